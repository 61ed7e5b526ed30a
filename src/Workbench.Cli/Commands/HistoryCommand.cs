using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Text;
using Workbench.History;
using Workbench.Reporting.Formatting;

namespace Workbench.Cli.Commands;

internal sealed class HistoryCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "The output folder of a run" };
    private readonly Option<string> candidate = new("--candidate")
    {
        Description = "The algorithm whose versions to list [default: the manifest's candidate]",
        HelpName = "LABEL",
    };

    public Command Define()
    {
        var command = new Command(
            "history",
            "List the versions of your algorithm that a folder has run, and how each fared"
        )
        {
            folder,
            candidate,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var history = ReadHistory.Execute(args.GetRequiredValue(folder), args.GetValue(candidate));
        var rivals = history.Rivals.Count > 0 ? $", against {Phrases.List(history.Rivals)}" : "";
        terminal.Out.WriteLine(Terminal.Printable($"The versions of {history.Label}{rivals}:\n"));
        TextTable.Write(
            terminal.Out,
            [
                ["", "", "", "against the rivals", "", "against the version before", ""],
                ["version", "planned (UTC)", "change", "win share", "speed-up", "win share", "speed-up"],
                .. history.Lines.Select(Row),
            ]
        );
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(
            "A win share above 0.5 and a speed-up above 1 favour the version. The folder's results are those of *."
        );
        if (history.Lines.Any(line => line.IsPartial))
            terminal.Out.WriteLine(
                "A partial version lacks some of today's trials, and is judged on those that it has."
            );
        if (history.OnOtherSeeds > 0)
            terminal.Out.WriteLine(
                $"Left out, as the manifest had another seed: {Phrases.Count(history.OnOtherSeeds, "earlier plan")}."
            );
        return ExitCode.Done;
    }

    private static string?[] Row(VersionLine line) =>
        [
            line.Name + (line.IsCurrent ? " *" : "") + (line.IsPartial ? " (partial)" : ""),
            line.Made[..16].Replace('T', ' '),
            line.Change,
            .. Cells(line.AgainstRivals),
            .. Cells(line.AgainstPrevious),
        ];

    private static string[] Cells(Showing? showing) =>
        showing is null
            ? ["", ""]
            :
            [
                NumberText.Fixed(showing.WinShare),
                showing.Speedup is null ? "none" : SpeedupText.InTable(showing.Speedup).Text,
            ];
}
