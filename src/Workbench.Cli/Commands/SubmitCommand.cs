using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Cluster;
using Workbench.Cluster.Submitting;
using Workbench.Core.Text;
using Workbench.Loading;
using Workbench.Running;
using static System.FormattableString;

namespace Workbench.Cli.Commands;

internal sealed class SubmitCommand(SubmitExperiment submit, Terminal terminal) : ICommand
{
    private readonly Argument<string> manifest = CommonOptions.Manifest();
    private readonly Option<string> output = Text(
        "--out",
        "DIR",
        "Where results go, on the shared file system [default: reports/<manifest's name>]"
    );
    private readonly Option<int?> shards = Count(
        "--shards",
        Invariant($"Tasks in the job array [default: {SlurmRequest.DefaultShards}]")
    );
    private readonly Option<int?> cpus = Count("--cpus", "Cores, and so workers, for each task [default: 1]");
    private readonly Option<int?> parallel = Count(
        "--parallel",
        "The most tasks to run at one time [default: no limit]"
    );
    private readonly Option<string> partition = Text("--partition", "NAME", "Slurm's partition");
    private readonly Option<string> account = Text("--account", "NAME", "The account to charge");
    private readonly Option<string> time = Text(
        "--time",
        "TIME",
        "Time limit of each task, such as 90 (minutes), 2:00:00 or 1-12"
    );
    private readonly Option<string> memory = new("--memory", "--mem")
    {
        Description = "Memory for each task, such as 4G",
        HelpName = "SIZE",
    };
    private readonly Option<string[]> extra = new("--sbatch")
    {
        Description = "Any other option for sbatch, as in --sbatch=--qos=long; may be repeated",
        HelpName = "OPTION",
    };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();
    private readonly Option<bool> noReport = new("--no-report")
    {
        Description = "Merge into the store and the CSV files, but write no PDF",
    };
    private readonly Option<bool> retryFailed = new("--retry-failed")
    {
        Description = "Run failed and timed-out trials again",
    };
    private readonly StoredWorkOptions storedWork = new();
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Print the scripts; write and send nothing",
    };

    public Command Define()
    {
        var command = new Command(
            "submit",
            "Run the trials that are missing on Slurm, then merge them and write the report"
        )
        {
            manifest,
            output,
            shards,
            cpus,
            parallel,
            partition,
            account,
            time,
            memory,
            extra,
            plugins,
            noReport,
            retryFailed,
            storedWork.KeepStored,
            storedWork.Reuse,
            storedWork.Confirm,
            dryRun,
        };
        command.SetAction(Execute);
        return command;
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static Option<int?> Count(string name, string description) =>
        new(name) { Description = description, HelpName = "N" };

    private int Execute(ParseResult args)
    {
        var request = new SlurmRequest
        {
            Shards = args.GetValue(shards),
            Cpus = args.GetValue(cpus) ?? 1,
            Parallel = args.GetValue(parallel),
            Partition = args.GetValue(partition),
            Account = args.GetValue(account),
            Time = args.GetValue(time),
            Memory = args.GetValue(memory),
            Extra = args.GetValue(extra) ?? [],
            RetryFailed = args.GetValue(retryFailed),
            NoReport = args.GetValue(noReport),
        };
        var source = new ManifestRequest(args.GetRequiredValue(manifest), args.GetValue(plugins) ?? []);
        var folder = args.GetValue(output) ?? RunFolder.For(source.Path);
        var work = new StoredWork(folder)
        {
            RetryFailed = request.RetryFailed,
            KeepStored = storedWork.Keeps(args, dryRun),
            Reuse = args.GetValue(storedWork.Reuse) ?? [],
            Confirm = args.GetValue(storedWork.Confirm),
        };
        if (args.GetValue(dryRun))
            Show(submit.Preview(source, work, request));
        else
            Show(submit.Execute(source, work, request), folder);
        return ExitCode.Done;
    }

    private void Show(SubmissionPreview preview)
    {
        var (workload, submission, scripts) = preview;
        foreach (var script in scripts)
        {
            string[] words = ["sbatch", .. script.Arguments, Path.Combine(submission.Folder, script.FileName)];
            terminal.Out.WriteLine($"# {string.Join(' ', words.Select(SlurmScripts.Quote))}\n{script.Text}");
        }
        terminal.Error.WriteLine($"Would submit {Describe(workload)}. Nothing was written.");
    }

    private void Show(SubmittedJobs sent, string folder)
    {
        terminal.Out.WriteLine($"Submitted {Describe(sent.Workload)}.");
        string[][] array = sent.ArrayJob is { } job
            ?
            [
                ["job array", job],
            ]
            : [];
        TextTable.Write(
            terminal.Out,
            [
                .. array,
                ["merge job", sent.MergeJob],
                ["logs", sent.Submission.Logs],
                ["progress", ShellWords.Join(["workbench", "status", folder])],
            ]
        );
    }

    private static string Describe(Workload workload) =>
        workload is { Pending: 0, Shards.Count: > 0 and var tasks }
            ? $"{Phrases.Count(tasks, "task")} to ask your code again: "
                + $"{Phrases.Count(workload.Stored, "trial")} already stored"
        : workload.Pending == 0 ? $"only the merge: {Phrases.Count(workload.Stored, "trial")} already stored"
        : $"{Phrases.Count(workload.Pending, "trial")} in {Phrases.Count(workload.Shards.Count, "task")}"
            + (workload.Stored > 0 ? Invariant($"; {workload.Stored:N0} already stored") : "");
}
