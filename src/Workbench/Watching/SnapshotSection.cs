using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Plotting;
using Workbench.Sdk.Hosting;
using Workbench.Sharing;
using Workbench.Watching.Filming;
using Workbench.Watching.Pictures;

namespace Workbench.Watching;

/// <summary>The report's snapshots: the first run of each objective, replayed.</summary>
internal static class SnapshotSection
{
    // A figure, or its close-up, costs about a third of a page and 100 kB.
    private const int MostFigures = 24,
        Grid = 97;

    /// <returns>No section unless the manifest asks for it.</returns>
    public static IReadOnlyList<Section> For(Plan plan, ResultSet results, IUserOutput output)
    {
        if (!plan.Experiment.Report.Includes("snapshots"))
            return [];

        if (plan.Definition.Rules.StopSeconds is not null)
        {
            output.Warn("no snapshots, as runs that the clock stops cannot be replayed");
            return [];
        }

        // A trial that crashed or hung its worker would do the same to this process.
        var succeeded = results
            .Trials.Where(trial => trial.Status == TrialStatus.Ok)
            .Select(trial => trial.Key)
            .ToHashSet();
        var scenes = new List<Scene>();
        var shown = 0;
        var wanted = 0;
        var lowest = plan
            .Experiment.Problems.GroupBy(problem => problem.Objective)
            .Select(forms => forms.MinBy(form => form.Dimension)!);
        foreach (var problem in lowest)
        {
            var all = new TrialChoice([], problem.Objective, problem.Dimension, null, null).Among(plan);
            var trials = all.Where(trial => succeeded.Contains(trial.Key)).Take(SeriesStyle.Distinct.Count).ToList();
            wanted += all.Count;
            if (trials.Count == 0 || shown + trials.Count > MostFigures)
                continue;
            try
            {
                scenes.Add(
                    SceneRecorder.Record(trials, grid: trials[0].Problem.Spec.Objective.IsExternal ? null : Grid)
                );
                shown += trials.Count;
            }
            catch (Exception e) when (e is InputException or TrialFailedException)
            {
                output.Warn($"no snapshots of {Spelling.Quote(problem.Objective)}: {e.Message}");
            }
        }
        var note =
            FormattableString.Invariant($"Shown are {shown} of {wanted} first runs: at most {MostFigures}, ")
            + "and none that failed. 'workbench visualize' draws any.";
        var shareable = new Shareable(plan.Experiment);
        return [Snapshots.Section(scenes.ConvertAll(scene => scene.As(shareable)), shown == wanted ? null : note)];
    }
}
