using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Exploring;

namespace Workbench.Cli.Commands;

internal sealed class ExploreCommand(ExploreResults explore, Terminal terminal) : ICommand
{
    private readonly Argument<string[]> folders = CommonOptions.Folders();
    private readonly Option<int?> port = new("--port")
    {
        Description = "The port on this computer [default: any that is free]",
        HelpName = "N",
    };
    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only print the address" };
    private readonly ViewpointOptions viewpoint = new();

    public Command Define()
    {
        var command = new Command("explore", "Explore stored results in a browser") { folders, port, noBrowser };
        viewpoint.AddTo(command);
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var wanted = CommonOptions.Within(args, port, 0, ushort.MaxValue) ?? 0;
        explore.Execute(CommonOptions.Paths(args, folders), viewpoint.Read(args), wanted, address =>
        {
            terminal.Out.WriteLine(address);
            terminal.Inform("The results are at this address, for this computer only. Press Ctrl+C to end.");
            if (!args.GetValue(noBrowser))
                explore.OpenInBrowser(address);
        });
        return ExitCode.Done;
    }
}
