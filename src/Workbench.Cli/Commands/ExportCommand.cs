using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Text;
using Workbench.Exporting;
using Workbench.Viewing;

namespace Workbench.Cli.Commands;

internal sealed class ExportCommand(ExportResults export, BundledSets sets, Terminal terminal) : ICommand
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
    private readonly Option<string> manifest = new("--manifest")
    {
        Description =
            "Takes the style, tables, figures, labels and colours from this file [default: the one that was run]",
        HelpName = "FILE",
    };

    private readonly ViewpointOptions viewpoint = new();
    private readonly ViewOptions view = new(sets);

    public Command Define()
    {
        var command = new Command(
            "export",
            "Write a paper's tables and figures, CSV, logs for IOHprofiler and COCO, or a competition's files"
        )
        {
            folders,
            format,
            output,
            manifest,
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
            view.Read(args),
            args.GetValue(manifest)
        );
        foreach (var warning in warnings)
            terminal.Warn(warning);
        terminal.Out.WriteLine($"Wrote {Phrases.Count(files.Count, "file")} to {target}");
        return ExitCode.Done;
    }
}
