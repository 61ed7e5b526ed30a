using Workbench.Cluster.Shards;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Store;
using static System.FormattableString;

namespace Workbench.Cluster.Submitting;

/// <summary>
/// A batch script, its file name in the submission's folder, and the arguments that sbatch gets before its path.
/// </summary>
internal sealed record SlurmScript(string FileName, string Text, IReadOnlyList<string> Arguments);

/// <summary>
/// Writes the two jobs of a submission. No path stands in an #SBATCH line, and every path in a command is quoted.
/// </summary>
internal sealed class SlurmScripts(
    Submission submission,
    string manifest,
    string output,
    SlurmRequest request,
    int workers
)
{
    /// <summary>It stands for the output folder, so the queue itself says whether jobs are at work there.</summary>
    public static string JobName(string output)
    {
        var path = RealPath.Of(output);
        var name = string.Concat(
            Path.GetFileName(path).Take(24).Select(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.' ? c : '_')
        );
        return $"{name}-{Hashes.OfText(path)[..8]}".TrimStart('-', '.');
    }

    public static string MergeJobName(string output) => JobName(output) + "-merge";

    /// <summary>
    /// A word for bash, on one line: sbatch refuses CR LF, and reads lines of a script that bash takes for text.
    /// </summary>
    public static string Quote(string word)
    {
        if (
            word.Length > 0
            && word.All(c => char.IsAsciiLetterOrDigit(c) || c is '/' or '.' or '-' or '_' or '=' or ':')
        )
            return word;
        var escaped = word.Select(c =>
            c switch
            {
                '\'' => @"'\''",
                < ' ' => Invariant($@"'$'\x{(int)c:x2}''"),
                _ => c.ToString(),
            }
        );
        return $"'{string.Concat(escaped)}'";
    }

    /// <summary>A job array with a task for each of the shards.</summary>
    public SlurmScript Tasks(IReadOnlyList<Shard> shards)
    {
        var array =
            Sharding.Ranges(shards.Select(shard => shard.Number))
            + (request.Parallel is { } most ? Invariant($"%{most}") : "");
        var command =
            Words(["run", Path.GetFullPath(manifest), "--pinned", submission.Folder, "--out", Path.GetFullPath(output)])
            + Invariant($" --shard \"$SLURM_ARRAY_TASK_ID/{shards[0].Count}\" --workers {workers}")
            + (request.RetryFailed ? " --retry-failed" : "");
        string[] options = [$"--array={array}", Invariant($"--cpus-per-task={request.Cpus}")];
        return Script("tasks.sh", JobName(output), "shard-%a", options, command, []);
    }

    /// <summary>
    /// It runs however the tasks end: after one that failed, a job that asked for success would wait for ever.
    /// </summary>
    public SlurmScript Merge(string? afterJob)
    {
        var folder = Path.GetFullPath(output);
        var command = Words(["merge", folder, "--out", folder]) + (request.NoReport ? " --no-report" : "");
        string[] dependency = afterJob is null ? [] : [$"--dependency=afterany:{afterJob}"];
        return Script("merge.sh", MergeJobName(output), "merge", [], command, dependency);
    }

    private string Words(IEnumerable<string> arguments) =>
        string.Join(' ', submission.Tool.Concat(arguments).Select(Quote));

    // With exec, Slurm's signal at the time limit reaches the tool itself.
    private SlurmScript Script(
        string fileName,
        string jobName,
        string log,
        string[] options,
        string command,
        string[] arguments
    )
    {
        string[] directives =
        [
            $"--job-name={jobName}",
            "--nodes=1",
            "--ntasks=1",
            .. options,
            .. request.Resources.Select(given => given.Option),
        ];
        string[] lines =
        [
            "#!/usr/bin/env bash",
            .. directives.Select(directive => $"#SBATCH {directive}"),
            $"cd {Quote(Environment.CurrentDirectory)} || exit 2",
            $"exec {command}\n",
        ];

        // The name is repeated here, where neither the environment nor the user's own options can overrule it.
        return new SlurmScript(
            fileName,
            string.Join('\n', lines),
            [
                .. request.Extra,
                "--parsable",
                $"--job-name={jobName}",
                "--open-mode=append",
                $"--output={LogPattern(log)}",
                .. arguments,
            ]
        );
    }

    // Slurm expands % in a log's path, unless the path has a backslash: then it expands nothing, and the tasks must
    // share one log.
    private string LogPattern(string name)
    {
        var logs = submission.Logs;
        if (!logs.Contains('\\', StringComparison.Ordinal))
            return $"{logs.Replace("%", "%%", StringComparison.Ordinal)}/{name}.log";
        var sharedName = name.Replace("-%a", "s", StringComparison.Ordinal);
        return $"{logs.Replace(@"\", @"\\", StringComparison.Ordinal)}/{sharedName}.log";
    }
}
