using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Watching;
using Workbench.Watching.Filming;
using Workbench.Watching.Pictures;

namespace Workbench.Cli.Commands;

internal sealed class VisualizeCommand(VisualizeRun visualize, Terminal terminal) : ICommand
{
    private readonly TrialOptions trial = new("An algorithm to show; may be repeated [default: all, side by side]");
    private readonly Option<string> output = new("--out")
    {
        Description = "Where the files go [default: reports/<manifest's name>]",
        HelpName = "DIR",
    };
    private readonly Option<string> axes = new("--axes")
    {
        Description = "The two variables to show [default: the first that are free]",
        HelpName = "I,J",
    };
    private readonly Option<string> height = new("--height")
    {
        Description = "The scale of heights [default: what suits]",
        HelpName = "linear|log",
    };
    private readonly Option<int?> grid = new("--grid")
    {
        Description = "Samples along each axis [default: 161; for a command, 41]",
        HelpName = "N",
    };

    public Command Define()
    {
        var command = trial.Command(
            "visualize",
            "Draw one run on its objective, in 3-D and as contours: a web page and a PDF",
            output,
            axes,
            height,
            grid
        );
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var request = new VisualizeRequest(trial.Manifest(args), trial.Choice(args))
        {
            Output = args.GetValue(output),
            Axes = Axes(args.GetValue(axes)),
            Grid = CommonOptions.Within(args, grid, 5, SceneRecorder.FinestGrid),
            LogHeight = IsLogScale(args.GetValue(height)),
        };
        var (scene, page, pdf) = visualize.Execute(request);
        Summarise(scene);
        terminal.Out.WriteLine($"\nPage: {page}\nSnapshots: {pdf}".ReplaceLineEndings());

        var failed = scene.Films.Select(film => film.Trial).Where(record => record.Status != TrialStatus.Ok).ToList();
        failed.ForEach(record => terminal.Fail($"{TrialText.Name(record.Slot)} failed: {record.Message}"));
        return failed.Count > 0 ? ExitCode.Failures : ExitCode.Done;
    }

    private void Summarise(Scene scene)
    {
        terminal.Out.WriteLine(Terminal.Printable($"{scene.Objective}: {SceneText.Trial(scene)}"));
        List<string[]> rows =
        [
            ["algorithm", "evaluations", "best"],
        ];
        foreach (var film in scene.Films)
        {
            var remark = film.Trial.Violation > 0 ? " (infeasible)" : "";
            var best = film.Trial.Best is { } value ? Numbers.Format(value) + remark : "failed";
            rows.Add([film.Trial.Slot.Algorithm, Numbers.Format(film.Frames[^1].Evaluations), best]);
        }
        TextTable.Write(terminal.Out, rows);
    }

    private static bool? IsLogScale(string? text) =>
        text?.ToLowerInvariant() switch
        {
            null => null,
            "log" => true,
            "linear" => false,
            var other => throw new InputException(
                null,
                null,
                $"--height: {Spelling.Quote(other)} is not a scale; use linear or log"
            ),
        };

    private static (int, int)? Axes(string? text)
    {
        if (text is null)
            return null;
        var numbers = text.Split(',').Select(part => Numbers.Whole(part.Trim().TrimStart('x', 'X')) ?? 0).ToArray();
        if (
            numbers is [>= 1 and <= int.MaxValue and var first, >= 1 and <= int.MaxValue and var second]
            && first != second
        )
            return ((int)first - 1, (int)second - 1);
        throw new InputException(null, null, "--axes needs two different variables, counted from 1, such as 1,3");
    }
}
