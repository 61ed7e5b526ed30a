using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Publishing;
using Workbench.Viewing;

namespace Workbench.Cli.Commands;

internal sealed class ReportCommand(WriteReport report, BundledSets sets, Terminal terminal) : ICommand
{
    private readonly Argument<string[]> folders = CommonOptions.Folders();
    private readonly ViewpointOptions viewpoint = new();
    private readonly ViewOptions view = new(sets);
    private readonly Option<string> output = new("--out")
    {
        Description = "Where the report goes [default: DIR, for several reports/<A>+<B>, and for a view its views/]",
        HelpName = "DIR",
    };

    public Command Define()
    {
        var command = new Command("report", "Write a report from stored results, of one folder or several")
        {
            folders,
            output,
        };
        view.AddTo(command);
        viewpoint.AddTo(command);
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var publication = report.Execute(
            CommonOptions.Paths(args, folders),
            viewpoint.Read(args),
            view.Read(args),
            args.GetValue(output)
        );
        return PublicationNotice.Show(publication, terminal);
    }
}
