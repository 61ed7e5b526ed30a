using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;

namespace Workbench.Viewing;

/// <summary>Finds the algorithms that a view names.</summary>
internal sealed class AlgorithmChoice(Experiment experiment, Func<string, IEnumerable<string>> membersOf, Blame blame)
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
    public List<AlgorithmRecord> Among(IReadOnlyList<string> names)
    {
        var all = All(experiment);
        if (names.Count == 0)
            return all;
        var named = names
            .SelectMany(name => all.Exists(each => each.Label == name) ? [name] : ViewItems.Of([name]))
            .SelectMany(name => Named(name, all))
            .Select(each => each with { Ablated = null })
            .Distinct(ByLabel)
            .ToList();
        var forms = all.Where(form => named.Exists(each => each.Label == form.Ablated?.Of));
        return [.. named.Union(forms, ByLabel)];
    }

    /// <summary>The label of the one that is named, or else of the experiment's own if that is chosen.</summary>
    public string? Candidate(string? name, List<AlgorithmRecord> chosen)
    {
        if (name is null)
            return chosen.Find(each => each.Label == experiment.Candidate)?.Label;
        return chosen.Find(each => each.PrintedName == name)?.Label
            ?? AlgorithmLabels.Find(name, chosen)
            ?? throw blame("candidate", AlgorithmLabels.Complaint(name, chosen));
    }

    private List<AlgorithmRecord> Named(string name, List<AlgorithmRecord> all)
    {
        if (all.Find(each => each.PrintedName == name) is { } printed)
            return [printed];
        if (AlgorithmLabels.Find(name, all) is { } label)
            return all.FindAll(each => each.Label == label);

        // An id, or the label of a sweep, stands for all its points.
        var full = all.FindAll(each => each.Ablated is null && !EarlierVersions.IsOne(each));
        var several = full.FindAll(each =>
            new[] { each.Label, each.PrintedName }.OfType<string>().Any(own => Ids.Matches(name, own))
            || new[] { each.Id, each.PrintedName, each.Sweep?.Group }
                .OfType<string>()
                .Any(own => PaperNames.AreAlike(name, own))
        );
        if (several.Count > 0)
            return several;

        var members = membersOf(name).ToHashSet();
        if (members.Count == 0)
            throw blame("algorithms", AlgorithmLabels.Complaint(name, all));
        return full.FindAll(each => members.Contains(each.Id)) is [_, ..] present
            ? present
            : throw blame("algorithms", $"these results have none of the set {Spelling.Quote(name)}; name others");
    }
}
