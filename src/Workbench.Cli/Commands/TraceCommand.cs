using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Text;
using Workbench.Watching;
using Workbench.Watching.Tracing;

namespace Workbench.Cli.Commands;

internal sealed class TraceCommand(TraceTrial trace, Terminal terminal) : ICommand
{
    private readonly TrialOptions trial = new("The algorithm [default: the first]");
    private readonly Option<int?> generations = new("--generations")
    {
        Description = "Generations to show [default: 2]",
        HelpName = "N",
    };
    private readonly Option<int?> from = new("--from")
    {
        Description = "The first generation to show [default: 1]",
        HelpName = "N",
    };
    private readonly Option<int?> digits = new("--digits")
    {
        Description = "Significant digits [default: 5]",
        HelpName = "N",
    };
    private readonly Option<int?> variables = new("--variables")
    {
        Description = "Variables to show of each point [default: 5]",
        HelpName = "N",
    };

    public Command Define()
    {
        var command = trial.Command(
            "trace",
            "Print some generations of one run as a hand calculation",
            generations,
            from,
            digits,
            variables
        );
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var request = new TraceRequest(
            trial.Manifest(args),
            trial.Choice(args),
            new Excerpt(
                First: CommonOptions.Within(args, from, 1, 1_000_000_000) ?? 1,
                Count: CommonOptions.Within(args, generations, 0, 1_000_000) ?? 2
            ),
            Digits: CommonOptions.Within(args, digits, 1, Notation.AllDigits) ?? 5,
            Variables: CommonOptions.Within(args, variables, 1, Limits.Dimension) ?? 5
        );
        var (result, problem) = trace.Execute(request, chosen => Print(TrialText.NameAndSeed(chosen)), Print);
        if (result.Best is not { } best)
        {
            terminal.Fail($"the trial failed: {result.Message}");
            return ExitCode.Failures;
        }

        Print("\nThe whole run\n=============\n");
        TextTable.Write(terminal.Out, TrialText.Rows(result, best, problem));
        return ExitCode.Done;
    }

    private void Print(string text) => terminal.Out.WriteLine(Terminal.Printable(text).ReplaceLineEndings());
}
