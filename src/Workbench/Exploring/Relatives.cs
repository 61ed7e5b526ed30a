using Workbench.Core.Records;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>An algorithm's relatives: its parent, its ablated forms and its earlier versions.</summary>
internal static class Relatives
{
    /// <summary>The labels of the algorithm and then of its relatives.</summary>
    /// <param name="label">The algorithm's.</param>
    /// <param name="experiment">It has the earlier versions too.</param>
    public static List<string> Of(string label, Experiment experiment)
    {
        var own = experiment.Algorithms.First(algorithm => algorithm.Label == label);
        var others = experiment.Algorithms.Where(algorithm => algorithm.Label != label).ToList();
        return
        [
            label,
            .. others.Where(other => IsParent(other, own)).Take(1).Select(parent => parent.Label),
            .. others.Where(other => OwnerOf(other) == label).Select(relative => relative.Label),
        ];
    }

    /// <summary>The label of the algorithm that it is a form or an earlier version of; null if it is neither.</summary>
    public static string? OwnerOf(AlgorithmRecord algorithm) =>
        EarlierVersions.IsOne(algorithm) ? EarlierVersions.OwnerOf(algorithm.Label) : algorithm.Ablated?.Of;

    // A copy from 'workbench new' cites its original, and other parameters for an algorithm keep its id.
    private static bool IsParent(AlgorithmRecord other, AlgorithmRecord own) =>
        other.Ablated is null
        && (
            (other.Cites is not null && own.Cites == $"after {other.Cites}")
            || (other.Label == own.Id && other.Id == own.Id)
        );
}
