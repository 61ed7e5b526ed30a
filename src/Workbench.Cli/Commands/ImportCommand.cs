using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Files;
using Workbench.Importing;

namespace Workbench.Cli.Commands;

internal sealed class ImportCommand(ImportResults import, Terminal terminal) : ICommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "A log, a competition's result file or a table; or a folder, .zip or .tgz that holds them",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> output = new("--out") { Description = "Where the results go", HelpName = "DIR" };
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Print how the files are understood, and write nothing",
    };
    private readonly ReadingOptions reading = new();
    private readonly ViewpointOptions viewpoint = new();
    private readonly Option<bool> noReport = new("--no-report")
    {
        Description = "Write the store and the CSV files, but no PDF",
    };

    public Command Define()
    {
        var command = new Command("import", "Read the results of COCO, IOHprofiler, a competition or a spreadsheet")
        {
            paths,
            output,
            dryRun,
            noReport,
        };
        reading.AddTo(command);
        viewpoint.AddTo(command);
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var request = new ImportRequest(CommonOptions.Paths(args, paths))
        {
            Options = reading.Read(args),
            Viewpoint = viewpoint.Read(args),
            WithReport = !args.GetValue(noReport),
        };
        if (args.GetValue(dryRun))
        {
            ImportNotice.Show(import.DryRun(request), terminal.Out, isDryRun: true);
            return ExitCode.Done;
        }

        var folder = args.GetValue(output)
            ?? throw new InputException(null, null, "import needs --out DIR for the results, or --dry-run");
        var publication = import.Execute(request, folder, read =>
            ImportNotice.Show(read, terminal.Out, isDryRun: false)
        );
        return PublicationNotice.Show(publication, terminal);
    }
}
