using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Text;
using Workbench.Describing;

namespace Workbench.Cli.Commands;

internal sealed class EvaluateCommand(EvaluatePoints evaluate, Terminal terminal) : ICommand
{
    private readonly Argument<string> id = new("OBJECTIVE")
    {
        Description = "An objective from 'workbench list', or with --manifest a label",
    };
    private readonly Option<string> manifest = new("--manifest")
    {
        Description = "The manifest that defines it",
        HelpName = "FILE",
    };
    private readonly Option<int> instance = new("--instance")
    {
        Description = "Its instance",
        HelpName = "I",
        DefaultValueFactory = _ => 1,
    };
    private readonly Option<string> data = new("--data")
    {
        Description = "The folder of its data files",
        HelpName = "DIR",
    };
    private readonly Option<bool> violation = new("--violation")
    {
        Description = "Print the constraint violation after each value",
    };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();

    public Command Define()
    {
        var command = new Command(
            "evaluate",
            "Read a point a line from standard input, and print its value, without noise"
        )
        {
            id,
            manifest,
            instance,
            data,
            violation,
            plugins,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var request = new EvaluateRequest(
            args.GetRequiredValue(id),
            args.GetValue(instance),
            args.GetValue(data),
            args.GetValue(plugins) ?? [],
            args.GetValue(violation)
        )
        {
            Manifest = args.GetValue(manifest),
        };
        var lines = evaluate
            .Execute(request, Console.OpenStandardInput(), "standard input")
            .Select(point => Numbers.Format(point.Value) + (point.Violation is { } by ? $" {Numbers.Format(by)}" : ""));
        PipedLines.Print(lines, terminal.Out);
        return ExitCode.Done;
    }
}
