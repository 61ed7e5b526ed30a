using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Programs;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>
/// The parent's end of a worker process. Whatever happens to the process becomes the result of the trial that it was
/// on.
/// </summary>
internal sealed class WorkerProcess : IWorker
{
    // The worker keeps the timeout itself. We end only one that is so far past it that it must be stuck for good.
    private const int BackstopSeconds = 600;

    private readonly Process process;
    private readonly WorkerPipes pipes;
    private readonly BinaryWriter jobs;
    private readonly BinaryReader replies;
    private readonly WorkerErrorOutput errorOutput;
    private readonly WorkerOptions options;
    private readonly Timer backstop;
    private readonly CancellationTokenRegistration onCancel;
    private PlannedTrial? previous;
    private int secondsWaited;
    private volatile bool timedOut;

    /// <exception cref="WorkerStartException">It did not start, which no trial is to blame for.</exception>
    public WorkerProcess(WorkerCommand command, WorkerOptions options, CancellationToken cancel)
    {
        (process, pipes) = Start(command, options.MemoryMegabytes);
        jobs = new BinaryWriter(new BufferedStream(pipes.Jobs));
        replies = new BinaryReader(new BufferedStream(pipes.Replies, 64 * 1024));
        errorOutput = new WorkerErrorOutput(process.StandardError.BaseStream);
        this.options = options;

        // A timer makes up for no ticks that it missed, so this too leaves out the time for which we were stopped.
        var tick = options.Timeout is null ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(1);
        backstop = new Timer(_ => CountSecond(), null, tick, tick);
        onCancel = cancel.Register(Kill);
        try
        {
            WorkerMessages.ReadReady(replies);
        }
        catch (IOException)
        {
            var cause = ExplainExit().Message ?? "";
            Dispose();
            throw new WorkerStartException(cause);
        }
    }

    // A worker runs little code for a long time, so it is optimised at once. A small nursery keeps its memory flat.
    public static Dictionary<string, string> RuntimeSettings(int memoryMegabytes) =>
        new()
        {
            ["DOTNET_GCHeapHardLimit"] = ((long)memoryMegabytes << 20).ToString("X", CultureInfo.InvariantCulture),
            ["DOTNET_TieredCompilation"] = "0",
            ["DOTNET_GCgen0size"] = "1000000",
        };

    public void Send(IReadOnlyList<PlannedTrial> trials)
    {
        try
        {
            foreach (var trial in trials)
            {
                WorkerMessages.WriteJob(jobs, trial, previous, options);
                previous = trial;
            }
            jobs.Flush();
        }
        catch (IOException)
        {
            // It has died; Receive will say how.
        }
    }

    public TrialResult Receive()
    {
        var result = AwaitResult();
        if (result.Cause != TrialCause.OutOfMemory || !options.IsCappedByJob)
            return result;
        var share = Numbers.Format(options.MemoryMegabytes);
        return result with
        {
            Cause = TrialCause.Killed,
            Message = $"needed more than its worker's share of the job's memory, {share} MB",
        };
    }

    public void Dispose()
    {
        onCancel.Dispose();
        backstop.DisposeAsync().AsTask().Wait();
        Kill();
        process.WaitForExit();
        process.Dispose();
        pipes.Jobs.Dispose();
        pipes.Replies.Dispose();
    }

    private static (Process, WorkerPipes) Start(WorkerCommand command, int memoryMegabytes)
    {
        var start = new ProcessStartInfo(command.Program, [.. command.Arguments, Numbers.Format(memoryMegabytes)])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        foreach (var (name, value) in RuntimeSettings(memoryMegabytes))
            start.Environment[name] = value;
        try
        {
            return ThisSystem.Workers.Start(start);
        }
        catch (Win32Exception e)
        {
            throw new WorkerStartException(e.Message);
        }
    }

    private TrialResult AwaitResult()
    {
        Volatile.Write(ref secondsWaited, 0);
        try
        {
            var result = WorkerMessages.ReadResult(replies);
            return timedOut ? result with { NeedsNewWorker = true } : result;
        }
        catch (IOException)
        {
            return timedOut && options.Timeout is { } limit
                ? TrialResult.TimedOut(limit)
                : ExplainExit() with
                {
                    NeedsNewWorker = true,
                };
        }
    }

    private void CountSecond()
    {
        if (Interlocked.Increment(ref secondsWaited) < options.Timeout?.TotalSeconds + BackstopSeconds)
            return;
        timedOut = true;
        Kill();
    }

    private TrialResult ExplainExit()
    {
        var endedWithoutUs = process.WaitForExit(TimeSpan.FromSeconds(5));
        Kill();
        process.WaitForExit();
        return errorOutput.Announced()
            ?? TrialResult.Failed(errorOutput.Explain(process.ExitCode)) with
            {
                Cause = endedWithoutUs ? TrialResult.CauseOf(ExitCodes.CauseOf(process.ExitCode)) : TrialCause.None,
            };
    }

    private void Kill() => ThisSystem.Workers.Kill(process);
}

internal sealed class WorkerStartException(string cause) : Exception($"a worker process could not start: {cause}");
