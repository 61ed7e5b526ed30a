using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Data;

namespace Workbench.Cli.Commands;

internal sealed class DataCommand(FetchData fetch, AddData add, DataHome home, Terminal terminal) : ICommand
{
    private readonly Argument<string> suite = new("SUITE") { Description = "Its name, such as cec2017" };
    private readonly Argument<string> path = new("PATH") { Description = "A ZIP archive, or a folder" };
    private readonly Option<string> mirror = new("--from")
    {
        Description = "The address of another ZIP archive with the same files",
        HelpName = "URL",
    };

    public Command Define()
    {
        var fetching = new Command("fetch", "Download a suite's data from its organisers") { suite, mirror };
        fetching.SetAction(Fetch);
        var adding = new Command("add", "Take the suites' data from an archive or folder that you have") { path };
        adding.SetAction(args => ShowAdded(add.Execute(args.GetRequiredValue(path))));
        var listing = new Command("list", "Show which suites' data is there, and check it");
        listing.SetAction(_ => List());
        return new Command("data", "Get the data files that the CEC suites need") { fetching, adding, listing };
    }

    private int Fetch(ParseResult args)
    {
        var state = fetch.Execute(FetchData.SuiteNamed(args.GetRequiredValue(suite)), args.GetValue(mirror), address =>
            terminal.Error.WriteLine($"Downloading {Terminal.Printable(address)}")
        );
        return ShowAdded([state]);
    }

    private int ShowAdded(IReadOnlyList<SuiteState> states)
    {
        foreach (var state in states)
        {
            terminal.Out.WriteLine($"{state.Suite.Name}: {Files(state)} in {Terminal.Printable(state.Folder)}");
            foreach (var note in state.Notes)
                terminal.Out.WriteLine($"  {note}");
        }
        return Warn(states);
    }

    private int List()
    {
        var states = DataSuites.All.Select(each => SuiteState.Of(each, home)).ToList();
        TextTable.Write(terminal.Out, states.Select(Row), indent: "");
        return Warn(states);

        static string[] Row(SuiteState state) =>
            state.Whole.Count + state.Damaged.Count == 0
                ? [state.Suite.Name, "missing", "", $"get it with 'workbench data fetch {state.Suite.Name}'"]
                : [state.Suite.Name, Files(state), $"D = {string.Join(", ", state.Dimensions)}", state.Folder];
    }

    private int Warn(IReadOnlyList<SuiteState> states)
    {
        foreach (var state in states)
        {
            var name = state.Suite.Name;
            foreach (var omission in state.Omissions)
                terminal.Warn($"{name}: {omission}");
            if (state.Overriding is { } folder)
                terminal.Warn($"{state.Suite.Variable} is set, so runs take the data of {name} from {folder}");
            if (state.Damaged.Count > 0)
                terminal.Warn(
                    $"{name}: the checksum of {Phrases.List(state.Damaged)} is wrong; "
                        + $"move that out of {state.Folder}, and run 'workbench data fetch {name}'"
                );
        }
        return states.Any(state => state.Damaged.Count + state.Omissions.Count > 0) ? ExitCode.Failures : ExitCode.Done;
    }

    private static string Files(SuiteState state) =>
        $"{(state.IsComplete ? "all" : $"{Phrases.Whole(state.Whole.Count)} of")} "
        + Phrases.Count(state.Suite.Files.Count, "file");
}
