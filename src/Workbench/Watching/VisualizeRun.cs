using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Publishing;
using Workbench.Reporting.Export;
using Workbench.Reporting.Plotting;
using Workbench.Sdk.Hosting;
using Workbench.Sharing;
using Workbench.Watching.Filming;
using Workbench.Watching.Pictures;

namespace Workbench.Watching;

/// <summary>A run, and how to draw it. What is null is chosen to suit.</summary>
internal sealed record VisualizeRequest(ManifestRequest Manifest, TrialChoice Choice)
{
    public string? Output { get; init; }

    /// <summary>Counted from 0.</summary>
    public (int, int)? Axes { get; init; }
    public int? Grid { get; init; }
    public bool? LogHeight { get; init; }
}

/// <summary>What was drawn, and the paths of its web page and its PDF.</summary>
internal sealed record DrawnRun(Scene Scene, string Page, string Pdf);

/// <summary>Replays one run of some algorithms, and draws it on its objective.</summary>
internal sealed class VisualizeRun(Loader loader, Outputs outputs, IUserOutput output)
{
    /// <exception cref="TrialFailedException">The objective is a program, and it failed on the grid.</exception>
    public DrawnRun Execute(VisualizeRequest request)
    {
        var plan = loader.PlanToReplay(request.Manifest);
        var trials = request.Choice.Among(plan);
        var most = SeriesStyle.Distinct.Count;
        if (trials.Count > most)
            output.Warn(
                $"showing the first {most} of {Phrases.Count(trials.Count, "algorithm")}; "
                    + "choose others with --algorithm"
            );

        foreach (var warning in MissingLetters.InPdf(plan.Experiment))
            output.Warn(warning);

        var scene = Record([.. trials.Take(most)], request);
        var folder = request.Output ?? RunFolder.For(plan.Definition.FilePath);
        var shareable = new Shareable(plan.Experiment);
        var experiment = shareable.Experiment;
        var shared = scene.As(shareable);
        var objective = shareable.Label(trials[0].Problem.Label);
        var name = NameFor(objective, experiment);
        var origin = new Origin("search", [Outputs.NameOf(plan.Experiment)]) { View = objective };
        var paths = outputs.Write(Outputs.At(folder), origin, drafts =>
        {
            drafts.Add(name + ".html", SearchPage.Of(shared, request.LogHeight, experiment, name + ".pdf"));
            drafts.Add(name + ".pdf", stream => new Snapshots(shared, request.LogHeight).Write(stream, experiment));
        });
        return new DrawnRun(scene, Page: paths[0], Pdf: paths[1]);
    }

    // Every objective gets its name, so that two whose labels differ only in their signs never share one.
    private static string NameFor(string objective, Experiment experiment)
    {
        var names = new FileNames();
        var labels = experiment.Problems.Select(problem => problem.Objective).Distinct();
        return labels.ToDictionary(label => label, label => names.Next($"search {label}"))[objective];
    }

    private static Scene Record(IReadOnlyList<PlannedTrial> trials, VisualizeRequest request)
    {
        try
        {
            return SceneRecorder.Record(trials, request.Axes, request.Grid);
        }
        catch (TrialFailedException e)
        {
            var objective = Spelling.Quote(trials[0].Problem.Label);
            throw new TrialFailedException($"the surface of {objective} cannot be sampled: {e.Message}", e.Cause);
        }
    }
}
