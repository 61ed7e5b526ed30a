using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Workbench.Core.Systems;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>The life of a worker process: it reads jobs from one pipe, and answers each on another.</summary>
internal static class WorkerMain
{
    /// <summary>What a worker prints before it ends itself for passing the memory cap.</summary>
    public const string MemoryMark = "workbench: memory cap passed";

    private const int SpecsKept = 256;

    public static int Run(int memoryMegabytes)
    {
        var pipes = ThisSystem.Workers.Enter();
        var input = new BinaryReader(new BufferedStream(pipes.Jobs));
        var output = new BinaryWriter(new BufferedStream(pipes.Replies, 64 * 1024));
        Isolate();

        // A thread of its own reads, so that the parent's death is noticed even while a plugin hangs.
        var jobs = new BlockingCollection<Job>();
        new Thread(() => ReadUntilParentEnds(input, jobs)) { IsBackground = true }.Start();
        new Thread(() => WatchMemory(memoryMegabytes)) { IsBackground = true }.Start();
        WorkerMessages.WriteReady(output);

        var executor = new TrialExecutor();
        var replying = new Lock();
        Thread? watchdog = null;
        var problems = new Dictionary<string, ProblemSpec?>();
        AlgorithmSpec? algorithm = null;
        ProblemSpec? problem = null;
        foreach (var job in jobs.GetConsumingEnumerable())
        {
            if (job.Algorithm.Length > 0)
                algorithm = SpecJson.Read<AlgorithmSpec>(job.Algorithm);
            if (problems.Count >= SpecsKept)
                problems.Clear();
            if (job.Problem.Length > 0 && !problems.TryGetValue(job.Problem, out problem))
            {
                problem = SpecJson.Read<ProblemSpec>(job.Problem);
                problems[job.Problem] = problem;
            }
            ArgumentNullException.ThrowIfNull(algorithm);
            ArgumentNullException.ThrowIfNull(problem);

            if (job.Timeout is { } limit && watchdog is null)
            {
                watchdog = new Thread(() => WatchTime(executor, limit, output, replying)) { IsBackground = true };
                watchdog.Start();
            }

            try
            {
                var result = executor.TryRun(algorithm, problem, job.Seed, job.Journal);
                lock (replying)
                    WorkerMessages.WriteResult(output, result);
            }
            catch (StalePlanException e)
            {
                WorkerMessages.WriteStale(output, e.Message);
            }
        }
        return 0;
    }

    private static void Isolate()
    {
        Console.SetOut(TextWriter.Null);
        Console.SetIn(TextReader.Null);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

        // They were meant for this process, not for a user's program that it starts.
        foreach (var name in WorkerProcess.RuntimeSettings(0).Keys)
            Environment.SetEnvironmentVariable(name, null);
    }

    private static void ReadUntilParentEnds(BinaryReader input, BlockingCollection<Job> jobs)
    {
        try
        {
            while (true)
                jobs.Add(WorkerMessages.ReadJob(input));
        }
        catch (IOException)
        {
            EndWithChildren();
        }
    }

    // A trial that ends once the lock is ours never gets to reply, so a result that we cut short cannot pass for one.
    private static void WatchTime(TrialExecutor executor, TimeSpan limit, BinaryWriter output, Lock replying)
    {
        var watchdog = new Watchdog(executor, limit);
        while (true)
        {
            var trial = watchdog.AwaitOverrun();
            lock (replying)
            {
                if (trial != executor.Running)
                    continue;
                WorkerMessages.WriteResult(output, watchdog.End(trial));

                // The parent now ends this process, with all that it started.
                Thread.Sleep(Timeout.Infinite);
            }
        }
    }

    // The runtime enforces the cap on managed memory; this catches native memory, with room for the runtime's own.
    private static void WatchMemory(int megabytes)
    {
        while (Environment.WorkingSet < ((long)megabytes + JobMemory.RuntimeMegabytes) << 20)
            Thread.Sleep(100);
        Console.OpenStandardError().Write(System.Text.Encoding.UTF8.GetBytes(MemoryMark));
        EndWithChildren();
    }

    private static void EndWithChildren() => ThisSystem.Workers.Kill(Process.GetCurrentProcess());
}
