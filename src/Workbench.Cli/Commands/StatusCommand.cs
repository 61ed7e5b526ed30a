using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Cluster;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Cli.Commands;

internal sealed class StatusCommand(ReadStatus readStatus, Terminal terminal) : ICommand
{
    private const int MostShown = 32;

    private readonly Argument<string?> place = new("DIR")
    {
        Description = "An output folder, or a manifest that uses its default one [default: every folder in reports]",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "The output folder, if a manifest is named",
        HelpName = "DIR",
    };

    public Command Define()
    {
        var command = new Command("status", "Show how far a submission, a set of shards or a run has come")
        {
            place,
            output,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        foreach (var news in readStatus.Execute(args.GetValue(place), args.GetValue(output)))
            Show(news);
        return ExitCode.Done;
    }

    private void Show(FolderNews news)
    {
        var (folder, status, _, _) = news;
        var percent = 100L * status.Finished / Math.Max(1, status.Trials);
        var finished = Invariant(
            $"{status.Finished:N0} of {Phrases.Count(status.Trials, "trial")} finished ({percent}%)"
        );
        terminal.Out.WriteLine(Terminal.Printable($"{folder}: {finished}{Failures(status.Failed)}"));

        // Of many shards, those that need attention come first.
        var shown = status
            .Shards.OrderBy(shard => Urgency(shard.State))
            .Take(MostShown)
            .OrderBy(shard => shard.Shard.Number);
        var rows = shown.Select(shard =>
            new[]
            {
                $"shard {shard.Shard}",
                shard.StateName,
                shard.Progress is { } progress
                    ? Invariant($"{progress.Finished:N0} of {progress.Trials:N0}{Failures(progress.Failed)}")
                    : "",
            }
        );
        TextTable.Write(
            terminal.Out,
            rows.Concat(status.Jobs.Where(job => job.Task is null).Select(job => new[] { "merge", job.State, "" }))
        );
        var states = status
            .Shards.CountBy(shard => shard.StateName)
            .Select(state => Invariant($"{state.Value:N0} {state.Key}"));
        if (status.Shards.Count > MostShown)
            terminal.Out.WriteLine($"  in all: {string.Join(", ", states)}");
        terminal.Out.WriteLine(Terminal.Printable(Advice(news)));
    }

    private static string Failures(int failed) => failed > 0 ? Invariant($", {failed:N0} failed") : "";

    private static int Urgency(ShardState state) =>
        state switch
        {
            ShardState.Stopped => 0,
            ShardState.Running => 1,
            ShardState.Done => 3,
            _ => 2,
        };

    private static string Advice(FolderNews news)
    {
        var (folder, status, logFolder, report) = news;
        var logs = logFolder is null ? "" : $" Logs: {logFolder}";
        var jobs = status.Jobs.Select(job => job.Id).Distinct().Order(StringComparer.Ordinal);
        return status switch
        {
            { Jobs.Count: > 0 } => $"Slurm jobs: {string.Join(' ', jobs)}.{logs}",
            { IsActive: true } => "Still running.",
            _ when status.Finished < status.Trials =>
                $"Nothing is running. Submit or run again: only what is missing will run.{logs}",
            { IsMerged: false } => $"Not merged yet: {ShellWords.Join(["workbench", "merge", folder])}",
            _ => report is not null
                ? $"Report: {report}"
                : $"No report yet: {ShellWords.Join(["workbench", "report", folder])}",
        };
    }
}
