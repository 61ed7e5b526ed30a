using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>All that is loaded, in order of id, and a line for each thing that would not load.</summary>
internal sealed record Catalogue(
    IReadOnlyList<AlgorithmType> Algorithms,
    IReadOnlyList<ObjectiveType> Objectives,
    IReadOnlyList<InputError> Warnings,
    IReadOnlyList<Type> Undeclared
)
{
    /// <summary>The algorithms, then the objectives.</summary>
    public List<IOffer> Offers => [.. Algorithms, .. Objectives];

    public AlgorithmType? Algorithm(string id) =>
        Algorithms.FirstOrDefault(offer => offer.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    public ObjectiveType? Objective(string id) =>
        Objectives.FirstOrDefault(offer => offer.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

    /// <summary>The offer with this id, or else the only one whose id is spelt alike.</summary>
    public static T? Find<T>(IEnumerable<T> offers, string name)
        where T : class, IOffer => OfferNames.Among(name, offers) is [var only] ? only : null;

    public string UnknownAlgorithm(string id) =>
        (OtherAlgorithms.AdviceFor(id) ?? Unknown("algorithm", id, Algorithms))
        + MissingAttribute(typeof(IAlgorithm), "Algorithm", id);

    public string UnknownObjective(string id) =>
        Unknown("objective", id, Objectives) + MissingAttribute(typeof(Objective), "Objective", id);

    /// <summary>
    /// What an id, a wildcard, a set, a range or a group names. Wildcards leave out what has been withdrawn.
    /// </summary>
    public static IReadOnlyList<T> Match<T>(IEnumerable<T> offers, string pattern)
        where T : IOffer
    {
        if (Ids.IsWildcard(pattern))
            return
            [
                .. offers.Where(offer =>
                    Ids.Matches(pattern, offer.Id) && offer is not ObjectiveType { Declared.Withdrawn: true }
                ),
            ];
        if (AlgorithmSets.Members(offers, pattern) is { Count: > 0 } members)
            return members;

        // An algorithm and an objective may share an id.
        var named = OfferNames.Among(pattern, offers);
        if (named.Count == 0)
            return IdRange.Parse(pattern)?.Members(offers) ?? OfferNames.InGroup(pattern, offers);
        return named.DistinctBy(offer => offer.Id, StringComparer.OrdinalIgnoreCase).Count() == 1 ? named : [];
    }

    /// <summary>The complaint about an id, wildcard or range that names nothing.</summary>
    public static string Unknown(string kind, string id, IEnumerable<IOffer> offers)
    {
        const string Advice = "'workbench list' shows what is loaded, and 'plugins' or --plugins loads more";
        if (Ids.IsWildcard(id))
            return $"no {kind} matches {Spelling.Quote(id)}; {Advice}";
        if (IdRange.Parse(id) is { } range)
        {
            if (range.Members(offers).Count > 0)
                return $"{Spelling.Quote(id)} is a range; name one {kind}";
            if (range.Fault(offers) is { } fault)
                return $"the range {Spelling.Quote(id)} {fault}";
        }
        if (OfferNames.InGroup(id, offers).Count > 0)
            return $"{Spelling.Quote(id)} is a group; name one {kind}";
        var groups = offers.Select(OfferNames.GroupOf).OfType<string>().Distinct();
        var names = offers.Select(offer => offer.Id).Concat(AlgorithmSets.Names(offers)).Concat(groups);
        return $"unknown {kind} {Spelling.Quote(id)}; {IdHints.For(id, offers) ?? Spelling.Mend(id, names, Advice)}";
    }

    private string MissingAttribute(Type kind, string attribute, string id)
    {
        var likeliest = Undeclared
            .Where(type => type.IsAssignableTo(kind))
            .OrderBy(type => !type.Name.Equals(id, StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault();
        return likeliest is null || Ids.IsWildcard(id)
            ? ""
            : $" (the class {likeliest.Name} has no id: if you mean that, put [{attribute}(\"{id}\")] above it)";
    }
}
