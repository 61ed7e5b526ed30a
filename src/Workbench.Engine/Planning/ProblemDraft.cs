using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;

namespace Workbench.Engine.Planning;

/// <summary>
/// An objective in one dimension, named but not yet built: enough to count the trials before any work is done.
/// </summary>
/// <param name="Entry">Where the manifest asks for it.</param>
/// <param name="Objective">Which of that entry's objectives it is.</param>
/// <param name="Dimension">Its number of variables.</param>
/// <param name="Instances">Their numbers.</param>
internal sealed record ProblemDraft(
    ObjectiveEntry Entry,
    NamedObjective Objective,
    int Dimension,
    IReadOnlyList<int> Instances
)
{
    /// <summary>Set if it is one of the same objective's several budgets.</summary>
    public BudgetStep? Step { get; init; }

    public string Label => Step?.Label ?? Objective.Label;

    /// <summary>Expands wildcards, sweeps, dimensions and budgets, in manifest order.</summary>
    public static IReadOnlyList<ProblemDraft> Expand(Definition definition, Catalogue catalogue, Faults faults)
    {
        List<ProblemDraft> drafts = [];
        var labelLines = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);

        var instances = 0L;
        foreach (var draft in DraftsOf(definition, catalogue, faults))
        {
            var line = draft.Entry.Line;
            instances += draft.Instances.Count;
            if (instances > Limits.ProblemInstances)
            {
                faults.Add(
                    line,
                    $"more than {Limits.ProblemInstances} problem instances, which is the limit; split the manifest"
                );
                return [];
            }

            var name = $"{draft.Dimension} {draft.Label}";
            if (labelLines.TryAdd(name, line))
                drafts.Add(draft);
            else
                faults.Add(
                    line,
                    $"two objectives have the label {Spelling.Quote(draft.Label)}, "
                        + $"the first on line {labelLines[name]}; give one a 'label'"
                );
        }
        return drafts;
    }

    private static IEnumerable<ProblemDraft> DraftsOf(Definition definition, Catalogue catalogue, Faults faults)
    {
        foreach (var entry in ProtocolPlanner.Objectives(definition))
        {
            foreach (var objective in entry.Expand(definition, catalogue, faults))
            {
                foreach (var dimension in DimensionsOf(entry, objective, definition))
                {
                    foreach (var step in StepsOf(entry, objective, definition))
                        yield return new ProblemDraft(entry, objective, dimension, entry.Instances ?? [1])
                        {
                            Step = step,
                        };
                }
            }
        }
    }

    private static IEnumerable<BudgetStep?> StepsOf(
        ObjectiveEntry entry,
        NamedObjective objective,
        Definition definition
    ) =>
        entry.Budget is null && definition.Budgets.Count > 1
            ? definition.Budgets.Select(
                BudgetStep? (budget) => new(objective.Label, budget.Factor, budget.TimesDimension)
            )
            : [null];

    private static IReadOnlyList<int> DimensionsOf(
        ObjectiveEntry entry,
        NamedObjective objective,
        Definition definition
    )
    {
        if ((entry.Space.Dimension ?? objective.FixedDimension) is { } settled)
            return [settled];
        if (entry.Dimensions is { } own)
            return own;
        if (definition.Dimensions is { } asked)
            return
            [
                .. asked.Where(dimension => definition.Competition?.LeavesOut(objective.Spec.Id, dimension) != true),
            ];
        if (definition.Start is { } start)
            return [start.Value[0].Length];
        if ((entry.Guess ?? definition.Guess) is { } guess)
            return [guess.Value.Length];
        return [objective.UsualDimension ?? entry.DefaultDimension()];
    }
}
