using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Describing;
using Workbench.Engine.Plugins;
using Workbench.Loading;

namespace Workbench.Cli.Commands;

internal sealed class ListCommand(Loader loader, Terminal terminal) : ICommand
{
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, with every parameter" };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();

    public Command Define()
    {
        var command = new Command("list", "List the algorithms and objectives that are loaded") { json, plugins };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var catalogue = loader.Catalogue(args.GetValue(plugins) ?? []);
        if (args.GetValue(json))
            terminal.Out.WriteLine(CatalogueJson.Of(catalogue));
        else
            WriteText(catalogue);
        return ExitCode.Done;
    }

    private void WriteText(Catalogue catalogue)
    {
        TextTable.Write(
            terminal.Out,
            indent: "",
            rows:
            [
                ["ALGORITHM", "NAME", "FIDELITY", "FROM"],
                .. catalogue.Algorithms.Select(a =>
                    new[] { a.Id, a.Declared.Name, Fidelities.Brief(a), Source(a.Plugin) }
                ),
            ]
        );
        terminal.Out.WriteLine();
        foreach (var set in AlgorithmSets.Names(catalogue.Algorithms))
        {
            var members = Catalogue.Match(catalogue.Algorithms, set).Select(a => a.Id);
            terminal.Out.WriteLine($"'{set}' stands for {string.Join(", ", members)}.");
            terminal.Out.WriteLine();
        }
        TextTable.Write(
            terminal.Out,
            indent: "",
            rows:
            [
                ["OBJECTIVE", "NAME", "GROUP", "FROM"],
                .. catalogue.Objectives.Select(o =>
                    new[] { o.Id, o.Declared.Name, o.Declared.Group, Source(o.Plugin) }
                ),
            ]
        );
    }

    private static string Source(PluginFile plugin) => plugin.Bundled ? plugin.Name : plugin.GivenPath;
}
