using System.ComponentModel;
using System.Diagnostics;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Programs;

namespace Workbench.Cluster.Submitting;

/// <summary>A job, or one task of an array, that Slurm has not finished with.</summary>
/// <param name="Id">The job's, or its array's.</param>
/// <param name="Task">The shard that it runs; null for the job that merges.</param>
/// <param name="State">Slurm's word in lower case, such as "pending" or "running".</param>
internal sealed record QueuedJob(string Id, int? Task, string State);

/// <summary>A job that Slurm has taken. The cluster is null unless Slurm named it, as under --clusters.</summary>
internal sealed record SentJob(string Id, string? Cluster);

/// <summary>Slurm's own commands, started without a shell.</summary>
internal static class Slurm
{
    /// <exception cref="InputException">This machine cannot submit jobs.</exception>
    public static void Require() => Find("sbatch");

    /// <summary>The arguments that send one of Slurm's commands to a cluster.</summary>
    public static string[] To(string? cluster) => cluster is null ? [] : [$"--clusters={cluster}"];

    /// <exception cref="InputException">Slurm refused it.</exception>
    public static SentJob Submit(string scriptPath, IEnumerable<string> arguments, SlurmRequest request)
    {
        // Inside a job, the variables of its memory would be handed on to the new one, which may not set the same.
        var overruling = request
            .Resources.Select(given => given.Variable)
            .Concat(["SBATCH_ARRAY_INX", "SBATCH_WAIT", "SLURM_MEM_PER_NODE", "SLURM_MEM_PER_CPU"])
            .ToHashSet();
        var answer = Run("sbatch", [.. arguments, scriptPath], overruling.Contains);

        // A site's wrapper may print a banner first. The answer is "id" or "id;cluster".
        return answer
            .Split('\n')
            .Select(line => line.Split(';', StringSplitOptions.TrimEntries))
            .Select(cells => new SentJob(cells[0], cells is [_, { Length: > 0 } cluster, ..] ? cluster : null))
            .LastOrDefault(job => job.Id.Length > 0 && job.Id.All(char.IsAsciiDigit))
            ?? throw new InputException(
                null,
                null,
                $"sbatch gave no job id, but {Spelling.Quote(answer.Trim())}; check the queue with squeue"
            );
    }

    public static void Cancel(SentJob job) =>
        Run("scancel", [.. To(job.Cluster), job.Id], name => name.StartsWith("SCANCEL_", StringComparison.Ordinal));

    /// <summary>The jobs that wait or run for an output folder.</summary>
    /// <exception cref="InputException">Slurm does not answer.</exception>
    public static List<QueuedJob> JobsOf(string output)
    {
        var names = $"--name={SlurmScripts.JobName(output)},{SlurmScripts.MergeJobName(output)}";
        var cluster = To(Submission.LastIn(output)?.Cluster);
        var answer = Run("squeue", [.. cluster, "--noheader", "--all", "--array", names, "--format=%F|%K|%T"], name =>
            name.StartsWith("SQUEUE_", StringComparison.Ordinal)
        );
        return
        [
            .. from line in answer.Split('\n')
            let cells = line.Split('|', StringSplitOptions.TrimEntries)
            where cells.Length == 3
            select new QueuedJob(cells[0], (int?)Numbers.Whole(cells[1]), cells[2].ToLowerInvariant()),
        ];
    }

    private static string Find(string program) =>
        CommandFiles.OnPath(program)
        ?? throw new InputException(
            null,
            null,
            $"{program} is not on PATH, so Slurm cannot be reached; "
                + "use a cluster's login node, or 'workbench run --shard I/N' under another scheduler"
        );

    private static string Run(string program, IEnumerable<string> arguments, Func<string, bool> isUnwantedVariable)
    {
        var start = new ProcessStartInfo(Find(program), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(isUnwantedVariable).ToList())
            start.Environment.Remove(name);
        try
        {
            using var process = Process.Start(start) ?? throw new Win32Exception();
            var answer = process.StandardOutput.ReadToEndAsync();
            var complaint = process.StandardError.ReadToEndAsync();
            process.WaitForExit();
            return process.ExitCode == 0
                ? answer.Result
                : throw new InputException(null, null, $"{program} failed: {complaint.Result.Trim()}");
        }
        catch (Win32Exception e)
        {
            throw new InputException(null, null, $"{program} could not start: {e.Message}");
        }
    }
}
