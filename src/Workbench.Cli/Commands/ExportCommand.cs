using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Text;
using Workbench.Exporting;

namespace Workbench.Cli.Commands;

internal sealed class ExportCommand(ExportResults export, Terminal terminal) : ICommand
{
    private readonly Argument<string[]> folders = CommonOptions.Folders();
    private readonly Option<string> format = new("--format")
    {
        Description = Exporters.Names,
        HelpName = "F",
        Required = true,
    };
    private readonly Option<string> output = new("--out")
    {
        Description = "The folder for the files",
        HelpName = "PATH",
        Required = true,
    };
    private readonly ViewpointOptions viewpoint = new();
    private readonly ViewOptions view = new();

    public Command Define()
    {
        var command = new Command(
            "export",
            "Write results as CSV, LaTeX tables, figures, logs for IOHprofiler and COCO, or a competition's files"
        )
        {
            folders,
            format,
            output,
        };
        view.AddTo(command);
        viewpoint.AddTo(command);
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var target = args.GetRequiredValue(output);
        var (files, warnings) = export.Execute(
            CommonOptions.Paths(args, folders),
            args.GetRequiredValue(format),
            target,
            viewpoint.Read(args),
            view.Read(args)
        );
        foreach (var warning in warnings)
            terminal.Warn(warning);
        terminal.Out.WriteLine($"Wrote {Phrases.Count(files.Count, "file")} to {target}");
        return ExitCode.Done;
    }
}
