using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Reproducing;

namespace Workbench.Cli.Commands;

/// <summary>Runs a report's experiment again, or writes out the sources that it carries.</summary>
internal sealed class ReproduceCommand(ReproduceReport reproduce, Terminal terminal) : ICommand
{
    private readonly Argument<string> report = new("REPORT") { Description = "A report.pdf that Workbench wrote" };
    private readonly Option<int?> sample = new("--sample")
    {
        Description = "Run only this many trials, spread over the experiment",
        HelpName = "N",
    };
    private readonly Option<int?> workers = new("--workers")
    {
        Description = "Worker processes [default: one for each core]",
        HelpName = "N",
    };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();
    private readonly Option<string> data = new("--data")
    {
        Description = "The folder of the objectives' data files",
        HelpName = "DIR",
    };
    private readonly Option<int?> memory = new("--memory")
    {
        Description = "Allow a worker more memory than by default",
        HelpName = "MB",
    };
    private readonly Option<string[]> commands = new("--command")
    {
        Description =
            "Run this command, in the current folder, for the report's program with this label; may be repeated",
        HelpName = "[LABEL=]TEXT",
    };
    private readonly Option<string> extract = new("--extract")
    {
        Description = "Write the plugins' sources that the report carries into this folder, and run nothing",
        HelpName = "DIR",
    };

    public Command Define()
    {
        var command = new Command(
            "reproduce",
            "Run the experiment inside a report again, and say whether the numbers agree"
        )
        {
            report,
            sample,
            workers,
            plugins,
            data,
            commands,
            memory,
            extract,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        if (args.GetValue(extract) is { } folder)
            return Extract(args, folder);
        var request = new ReproduceRequest(args.GetRequiredValue(report))
        {
            Sample = CommonOptions.Within(args, sample, 1, int.MaxValue),
            Workers = CommonOptions.Within(args, workers, 1, CommonOptions.MostWorkers),
            MemoryMegabytes = CommonOptions.Within(args, memory, 128, 1 << 24),
            Plugins = args.GetValue(plugins) ?? [],
            DataFolder = args.GetValue(data),
            Commands = args.GetValue(commands) ?? [],
        };
        var outcome = reproduce.Execute(request);
        ReproductionNotice.Show(outcome, terminal.Out);
        return outcome.IsIdentical ? ExitCode.Done : ExitCode.Failures;
    }

    private int Extract(ParseResult args, string folder)
    {
        if (args.GetValue(plugins) is [_, ..])
            throw new InputException(null, null, "--extract runs nothing; read the files, then give --plugins alone");
        var path = args.GetRequiredValue(report);
        var files = ExtractSources.Execute(path, folder);
        List<string> next = ["workbench", "reproduce", path];
        foreach (var file in files)
        {
            terminal.Out.WriteLine($"Wrote {file}");
            next.AddRange("--plugins", file);
        }
        terminal.Out.WriteLine(
            $"A plugin runs with your permissions, so read it first. If you trust it:\n  {ShellWords.Join(next)}"
        );
        return ExitCode.Done;
    }
}
