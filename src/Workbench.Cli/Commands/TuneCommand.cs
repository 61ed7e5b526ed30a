using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Text;
using Workbench.Loading;
using Workbench.Running;
using Workbench.Tuning;

namespace Workbench.Cli.Commands;

internal sealed class TuneCommand(TuneExperiment tune, Terminal terminal) : ICommand
{
    private readonly Argument<string> manifest = CommonOptions.Manifest();
    private readonly Option<string> output = new("--out")
    {
        Description = "The folder in whose tuning/ the runs are kept [default: reports/<manifest's name>]",
        HelpName = "DIR",
    };
    private readonly Option<int?> workers = new("--workers")
    {
        Description = "Worker processes [default: one for each core]",
        HelpName = "N",
    };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Check the manifest and say what would be tuned; write nothing",
    };
    private readonly Option<bool> retryFailed = new("--retry-failed")
    {
        Description = "Run failed and timed-out trials again",
    };

    public Command Define()
    {
        var command = new Command(
            "tune",
            "Race the settings of each algorithm that has 'tune', and write NAME.tuned.yaml"
        )
        {
            manifest,
            output,
            workers,
            plugins,
            dryRun,
            retryFailed,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var request = new RunRequest(new ManifestRequest(args.GetRequiredValue(manifest), args.GetValue(plugins) ?? []))
        {
            Output = args.GetValue(output),
            Workers = CommonOptions.Within(args, workers, 1, CommonOptions.MostWorkers),
            RetryFailed = args.GetValue(retryFailed),
        };
        if (args.GetValue(dryRun))
            terminal.Out.WriteLine(
                $"{Phrases.Count(tune.Plan(request, isPreview: true).Algorithms.Count, "algorithm")} to tune."
            );
        else
            Show(tune.Execute(request), request.Manifest.Plugins);
        return ExitCode.Done;
    }

    private void Show(TuningOutcome outcome, IReadOnlyList<string> extraPlugins)
    {
        foreach (var (algorithm, record) in outcome.Algorithms)
        {
            var effort = $"{Phrases.Count(record.Settings, "setting")} in {Phrases.Count(record.Runs, "run")}";
            terminal.Out.WriteLine(Terminal.Printable($"{algorithm.Label}: the best of {effort}"));
            var rows = record.Parameters.Select(
                (parameter, j) => new[] { parameter.Name, record.Best[j], $"started at {record.Start[j]}" }
            );
            TextTable.Write(terminal.Out, [.. rows], indent: "  ");
            terminal.Out.WriteLine();
        }
        string[] next = ["workbench", "run", outcome.Manifest, .. extraPlugins.SelectMany(AsOption)];
        terminal.Out.WriteLine($"Runs: {outcome.Table}");
        terminal.Out.WriteLine($"Next: {ShellWords.Join(next)}");

        static string[] AsOption(string plugin) => ["--plugins", plugin];
    }
}
