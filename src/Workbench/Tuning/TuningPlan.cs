using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;

namespace Workbench.Tuning;

/// <summary>A manifest's tuning, checked and expanded. The experiment that is to follow is checked too.</summary>
internal sealed record TuningPlan(
    Definition Definition,
    IReadOnlyList<Tunable> Algorithms,
    TrainingSet Training,
    IReadOnlyList<ProblemRecord> TestProblems
)
{
    public int Runs => Definition.Tuning.Runs.Value;
    public RunOrder RankBy => Definition.Tuning.RankBy ?? Definition.Report.RankBy ?? RunOrder.Convergence;

    /// <exception cref="InputException">The manifest has faults, or nothing to tune.</exception>
    public static TuningPlan Of(Definition definition, Catalogue catalogue, PlanningOptions? options = null)
    {
        var faults = new Faults(definition.FilePath, definition.Errors);
        if (faults.All.Count == 0 && definition.Algorithms.All(entry => entry.Tune is null))
            faults.Add(
                null,
                "no algorithm has 'tune'; add 'tune: all' to one, or ranges, as in tune: { cr: { from: 0, to: 1 } }"
            );
        var untuned = definition with { Algorithms = [.. definition.Algorithms.Select(Untuned)] };
        var test = Planned(untuned, catalogue, options, faults)?.Experiment.Problems ?? [];
        var training = Planned(ForTraining(untuned), catalogue, options, faults);
        List<int> dimensions =
        [
            .. test.Concat(training?.Experiment.Problems ?? []).Select(problem => problem.Dimension).Distinct(),
        ];

        var algorithms = definition
            .Algorithms.SelectMany((_, place) => Expand(definition, place, catalogue, dimensions, faults))
            .ToList();
        faults.ThrowIfAny();
        return new TuningPlan(definition, algorithms, new TrainingSet(training!), test);
    }

    // Whether a tuned part is on, and so can be ablated, is known only after the tuning.
    private static AlgorithmEntry Untuned(AlgorithmEntry entry)
    {
        var tuned = entry.Tune?.Parameters.Select(parameter => parameter.Range.Name) ?? [];
        var parts = entry.Ablate.ExceptBy(tuned, part => part.Name, StringComparer.OrdinalIgnoreCase);
        return entry with
        {
            Tune = null,
            Ablate = [.. parts],
            AblatesPresetAt = entry.Tune is null ? entry.AblatesPresetAt : null,
        };
    }

    private static Definition ForTraining(Definition definition) =>
        definition with
        {
            Runs = 1,
            Objectives = definition.Tuning.Objectives ?? definition.Objectives,
            Dimensions = definition.Tuning.Dimensions ?? definition.Dimensions,
            Budgets = definition.Tuning.Budget is { } budget ? [budget] : definition.Budgets,
        };

    private static Plan? Planned(Definition definition, Catalogue catalogue, PlanningOptions? options, Faults faults)
    {
        try
        {
            return Planner.Plan(definition, catalogue, options);
        }
        catch (InputException e)
        {
            foreach (var error in e.Errors)
                faults.Add(error);
            return null;
        }
    }

    private static IEnumerable<Tunable> Expand(
        Definition definition,
        int place,
        Catalogue catalogue,
        List<int> dimensions,
        Faults faults
    )
    {
        var entry = definition.Algorithms[place];
        if (entry.Tune is not { } tune)
            yield break;
        foreach (var named in entry.Expand(definition, catalogue, faults))
        {
            named.SweepOf(entry.Ablate);
            if (entry.AblatesPresetAt is { } line && named.DeparturesFromPreset(line) is null)
                faults.Add(line, AblationPlanner.NoPreset);
            foreach (var (given, swept) in named.Sweep.Combinations().Take(Limits.Algorithms))
            {
                var label = Sweep.Label(named.Name, swept);
                var record = named.Configure(label, given, dimensions).Record;
                var type = entry is PluginAlgorithmEntry ? catalogue.Algorithm(record.Id) : null;
                var parameters = type is null
                    ? TuneRanges.OfProgram(tune, given, faults)
                    : TuneRanges.OfPlugin(type, tune, given, parameter => named.ValueOf(parameter.Name, given), faults);
                foreach (var both in swept.IntersectBy(parameters.Select(one => one.Name), one => one.Name))
                    faults.Add(tune.Line, $"tune: {both.Name} is also swept under 'parameters'; keep one of the two");

                yield return new Tunable
                {
                    Label = label,
                    Place = place,
                    Entry = entry is PluginAlgorithmEntry plugin
                        ? plugin with
                        {
                            Id = plugin.Id with { Value = record.Id },
                        }
                        : entry,
                    Given = given,
                    Parameters = parameters,
                    Defaults = [.. parameters.Select(one => named.ValueOf(one.Name, given))],
                    HasEffect = (name, all) =>
                        type?.Parameters.First(one => one.Name == name)
                            .HasEffect(other => named.ValueOf(other.Name, all)) != false,
                    Definition = definition,
                    Catalogue = catalogue,
                    Dimensions = dimensions,
                };
            }
        }
    }
}
