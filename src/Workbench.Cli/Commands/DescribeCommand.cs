using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Describing;
using Workbench.Engine.Plugins;

namespace Workbench.Cli.Commands;

internal sealed class DescribeCommand(DescribeOffers describe, Terminal terminal) : ICommand
{
    private readonly Argument<string> id = new("ID")
    {
        Description = "An algorithm or objective from 'workbench list'",
    };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();

    public Command Define()
    {
        var command = new Command("describe", "Show an algorithm or objective: its parameters, citation and source")
        {
            id,
            plugins,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var matches = describe.Execute(args.GetRequiredValue(id), args.GetValue(plugins) ?? []);
        foreach (var (offer, facts) in matches)
        {
            terminal.Out.WriteLine((offer == matches[0].Offer ? "" : "\n") + offer.Id);
            TextTable.Write(terminal.Out, facts);
            if (offer.Parameters.Count == 0)
                continue;
            terminal.Out.WriteLine();
            TextTable.Write(
                terminal.Out,
                [
                    ["PARAMETER", "DEFAULT", "VALUES", "MEANING"],
                    .. offer.Parameters.Select(parameter =>
                        new[] { parameter.Name, parameter.Default, parameter.Allowed, MeaningOf(parameter) }
                    ),
                ]
            );
        }
        return ExitCode.Done;
    }

    private static string? MeaningOf(Parameter parameter) =>
        parameter.Dependencies.Count == 0 ? parameter.Summary : $"{parameter.Summary} (when {parameter.When})".Trim();
}
