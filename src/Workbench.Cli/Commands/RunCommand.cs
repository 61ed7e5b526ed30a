using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Cluster;
using Workbench.Cluster.Shards;
using Workbench.Cluster.Submitting;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Loading;
using Workbench.Running;
using Workbench.Store;

namespace Workbench.Cli.Commands;

internal sealed class RunCommand(
    RunExperiment run,
    RunShard runShard,
    PreviewRun preview,
    ReplayTrial replay,
    Terminal terminal
) : ICommand
{
    private readonly Argument<string> manifest = CommonOptions.Manifest();
    private readonly Option<string> output = new("--out")
    {
        Description = "Where results go [default: reports/<manifest's name>]",
        HelpName = "DIR",
    };
    private readonly Option<int?> workers = new("--workers")
    {
        Description = "Worker processes [default: one for each core]",
        HelpName = "N",
    };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();
    private readonly Option<bool> noReport = new("--no-report")
    {
        Description = "Write the store and the CSV files, but no PDF",
    };
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Check the manifest and say what would run; write nothing",
    };
    private readonly Option<bool> retryFailed = new("--retry-failed")
    {
        Description = "Run failed, timed-out and given-up trials again",
    };
    private readonly StoredWorkOptions storedWork = new();
    private readonly Option<bool> inProcess = new("--in-process")
    {
        Description = "Run trials in this process, for a debugger",
    };
    private readonly Option<string> trial = new("--trial")
    {
        Description = "Replay the one trial with this code; write nothing",
        HelpName = "CODE",
    };
    private readonly Option<string> shard = new("--shard")
    {
        Description = "Run one of N shares of the trials, for 'merge'",
        HelpName = "I/N",
    };

    // For the scripts that 'submit' writes: the folder with its copies of the manifest and the plugins.
    private readonly Option<string> pinned = new("--pinned") { Hidden = true };

    public Command Define()
    {
        var command = new Command(
            "run",
            "Run the trials that are missing, write the results and the report, and print the ranking"
        )
        {
            manifest,
            output,
            workers,
            plugins,
            noReport,
            dryRun,
            retryFailed,
            storedWork.KeepStored,
            storedWork.Reuse,
            storedWork.Confirm,
            inProcess,
            trial,
            shard,
            pinned,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var request = new RunRequest(new ManifestRequest(args.GetRequiredValue(manifest), args.GetValue(plugins) ?? []))
        {
            Output = args.GetValue(output),
            Workers = CommonOptions.Within(args, workers, 1, CommonOptions.MostWorkers),
            WithReport = !args.GetValue(noReport),
            RetryFailed = args.GetValue(retryFailed),
            KeepStored = storedWork.Keeps(args, dryRun, trial, shard),
            Reuse = args.GetValue(storedWork.Reuse) ?? [],
            Confirm = args.GetValue(storedWork.Confirm),
            InProcess = args.GetValue(inProcess),
        };
        Shard? part = args.GetValue(shard) is { } text ? Shard.Parse(text) : null;
        if (args.GetValue(dryRun))
            return Preview(request, part);
        if (args.GetValue(trial) is { } code)
            return Replay(request, code);
        if (part is { } own)
            return RunOneShard(request, own, args.GetValue(pinned) is { } folder ? new Submission(folder) : null);

        var (trials, publication) = run.Execute(request);
        return PublicationNotice.Show(publication, terminal, () =>
            FailureNotice.Show(trials, request.ReplayCommand, terminal)
        );
    }

    private int Preview(RunRequest request, Shard? part) =>
        DryRunNotice.Show(
            preview.Execute(
                request,
                part is { } own ? plan => new(own.Of(plan.Trials), own.FolderIn(request.Folder)) : null
            ),
            terminal.Out
        );

    private int Replay(RunRequest request, string code)
    {
        var (result, problem) = replay.Execute(request, code, found =>
            terminal.Error.WriteLine($"Replaying {TrialText.NameAndSeed(found)}.")
        );
        if (result.Best is not { } best)
        {
            terminal.Fail($"{result.Status.ToText()}: {result.Message}");
            return ExitCode.Failures;
        }
        TextTable.Write(terminal.Out, TrialText.Rows(result, best, problem), indent: "");
        return ExitCode.Done;
    }

    private int RunOneShard(RunRequest request, Shard own, Submission? submission)
    {
        var trials = runShard.Execute(request, own, submission);
        var merge = ShellWords.Join(["workbench", "merge", request.Folder]);
        terminal.Out.WriteLine($"Shard {own} is done.{(submission is null ? $" When all are: {merge}" : "")}");
        return FailureNotice.Show(trials, request.ReplayCommand, terminal);
    }
}
