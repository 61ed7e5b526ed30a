using Workbench.Core.Text;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;

namespace Workbench.Engine.Planning;

/// <summary>
/// An objective in one dimension, named but not yet built: enough to count the trials before any work is done.
/// </summary>
/// <param name="Entry">Where the manifest asks for it.</param>
/// <param name="Objective">Which of that entry's objectives it is.</param>
/// <param name="Dimension">Its number of variables.</param>
internal sealed record ProblemDraft(ObjectiveEntry Entry, NamedObjective Objective, int Dimension)
{
    public string Label => Objective.Label;
    public IReadOnlyList<int> Instances => Entry.Instances;

    /// <summary>Expands wildcards, sweeps and dimensions, in manifest order.</summary>
    public static IReadOnlyList<ProblemDraft> Expand(Manifest manifest, Catalogue catalogue, Faults faults)
    {
        List<ProblemDraft> drafts = [];
        var labelLines = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);

        var instances = 0L;
        foreach (var draft in DraftsOf(manifest, catalogue, faults))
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

    private static IEnumerable<ProblemDraft> DraftsOf(Manifest manifest, Catalogue catalogue, Faults faults)
    {
        foreach (var entry in manifest.Objectives)
        {
            foreach (var objective in entry.Expand(manifest, catalogue, faults))
            {
                foreach (var dimension in DimensionsOf(entry, objective, manifest))
                    yield return new ProblemDraft(entry, objective, dimension);
            }
        }
    }

    private static IReadOnlyList<int> DimensionsOf(ObjectiveEntry entry, NamedObjective objective, Manifest manifest)
    {
        if ((entry.Box?.Value.Dimension ?? objective.FixedDimension) is { } settled)
            return [settled];
        if (entry.Dimensions is { } own)
            return own;
        if (manifest.Dimensions is { } asked)
            return [.. asked.Where(dimension => manifest.Competition?.LeavesOut(objective.Spec.Id, dimension) != true)];
        if (manifest.Start is { } start)
            return [start.Value[0].Length];
        if ((entry.Guess ?? manifest.Guess) is { } guess)
            return [guess.Value.Length];
        return [entry.DefaultDimension()];
    }
}
