using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;

namespace Workbench.Viewing;

/// <summary>Finds the algorithms that a view names.</summary>
internal static class AlgorithmChoice
{
    public static IEqualityComparer<AlgorithmRecord> ByLabel { get; } =
        EqualityComparer<AlgorithmRecord>.Create(
            (a, b) => a?.Label == b?.Label,
            each => each.Label.GetHashCode(StringComparison.Ordinal)
        );

    /// <summary>Those with runs, and then those with published means.</summary>
    public static List<AlgorithmRecord> All(Experiment experiment)
    {
        var quoted = (experiment.Quoted ?? []).Select(mean => new AlgorithmRecord
        {
            Label = mean.Algorithm,
            Id = mean.Algorithm,
        });
        return [.. experiment.Algorithms.Union(quoted, ByLabel)];
    }

    /// <summary>
    /// In the order of the names. Ablated forms go with their algorithm, unless they are named to be ranked.
    /// </summary>
    public static List<AlgorithmRecord> Among(Experiment experiment, IReadOnlyList<string> names)
    {
        var all = All(experiment);
        if (names.Count == 0)
            return all;
        var named = names
            .SelectMany(name => Named(name, all))
            .Select(each => each with { Ablated = null })
            .Distinct(ByLabel)
            .ToList();
        var forms = all.Where(form => named.Exists(each => each.Label == form.Ablated?.Of));
        return [.. named.Union(forms, ByLabel)];
    }

    private static List<AlgorithmRecord> Named(string name, List<AlgorithmRecord> all)
    {
        if (AlgorithmLabels.Find(name, all) is { } label)
            return all.FindAll(each => each.Label == label);

        // An id stands for all the points of its sweep.
        var several = all.FindAll(each =>
            each.Ablated is null && (Ids.Matches(name, each.Label) || PaperNames.AreAlike(name, each.Id))
        );
        return several.Count > 0
            ? several
            : throw new InputException(null, null, $"--algorithms: {AlgorithmLabels.Complaint(name, all)}");
    }
}
