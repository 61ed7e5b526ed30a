using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Cluster;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Cli.Commands;

internal sealed class MergeCommand(MergeShards merge, Terminal terminal) : ICommand
{
    private readonly Argument<string[]> folders = new("DIR")
    {
        Description = "Folders that shards were run into, or single shards' folders",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> output = new("--out")
    {
        Description = "Where results go [default: DIR, if there is one]",
        HelpName = "DIR",
    };
    private readonly Option<bool> noReport = new("--no-report")
    {
        Description = "Write the store and the CSV files, but no PDF",
    };

    public Command Define()
    {
        var command = new Command("merge", "Join shards, write the results and the report, and name what is missing")
        {
            folders,
            output,
            noReport,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var sources = CommonOptions.Paths(args, folders);
        var target = args.GetValue(output)
            ?? (sources is [var only] ? only : null)
            ?? throw new InputException(null, null, "say with --out where the merged results go");

        var merged = merge.Execute(sources, target, !args.GetValue(noReport), count =>
            terminal.Error.WriteLine($"Merged {Phrases.Count(count, "trial")}.")
        );
        return merged.Publication is { } publication
            ? PublicationNotice.Show(publication, terminal, () => ShowGaps(merged))
            : ShowGaps(merged);
    }

    private int ShowGaps(MergeOutcome merged)
    {
        var exitCode = FailureNotice.Show(merged.Trials, replay: null, terminal);
        MissingNotice.Show(merged, terminal);
        return merged.Missing.Count == 0 ? exitCode : ExitCode.Failures;
    }
}
