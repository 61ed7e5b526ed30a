using Workbench.Analysis.Comparisons;

namespace Workbench.Analysis.Conclusions;

/// <summary>An algorithm that is significantly better than a rival in some parts of a facet.</summary>
/// <param name="Algorithm">Its label.</param>
/// <param name="Rival">The rival's.</param>
/// <param name="Won">The names of those parts.</param>
/// <param name="Lost">Those of the parts in which it is significantly worse.</param>
internal sealed record PairInParts(
    string Algorithm,
    string Rival,
    IReadOnlyList<string> Won,
    IReadOnlyList<string> Lost
);

/// <summary>How an answer varies with the budget, the suite or the dimension.</summary>
internal sealed class FacetFinding
{
    private readonly Conclusion main;

    public FacetFinding(Facet facet, Conclusion main)
    {
        this.main = main;
        Kind = facet.Kind;
        Parts =
        [
            .. from part in facet.Parts
            let conclusion = Conclusion.Of(part.Scope.Leading)
            where conclusion is not null
            select (part.Name, conclusion),
        ];
    }

    public FacetKind Kind { get; }

    /// <summary>Those in which at least two algorithms are ranked.</summary>
    public IReadOnlyList<(string Name, Conclusion Conclusion)> Parts { get; }

    /// <summary>The parts that each algorithm leads, of those in which it also beats some rival.</summary>
    public ILookup<string, string> Leaders =>
        Parts
            .Where(part =>
                part.Conclusion.Ranking.Order is var order
                && order.Skip(1).Any(rival => part.Conclusion.Beats(order[0], rival))
            )
            .ToLookup(part => part.Conclusion.Ranking.Order[0], part => part.Name);

    /// <summary>
    /// A significant result in each direction, for the subject or between two leaders; null if there is none.
    /// </summary>
    public PairInParts? Reversal()
    {
        var leaders = Parts.Select(part => part.Conclusion.Ranking.Order[0]).Distinct().ToList();
        var ofLeaders = leaders.SelectMany(leader => leaders.Except([leader]), PairOf);
        var ofSubject = main.Rivals.Select(rival => PairOf(main.Subject, rival));
        var searched =
            !main.IsChosen ? ofLeaders.Concat(ofSubject)
            : Kind == FacetKind.Dimension ? ofSubject
            : ofSubject.Concat(ofLeaders);
        return searched.FirstOrDefault(pair => pair is { Won.Count: > 0, Lost.Count: > 0 });
    }

    /// <summary>
    /// The first result over all problems that is significant in only some of the parts; null if none is.
    /// </summary>
    public PairInParts? Limit()
    {
        var results = main
            .Beaten.Select(rival => PairOf(main.Subject, rival))
            .Concat(main.Victors.Select(rival => PairOf(rival, main.Subject)));
        return results.FirstOrDefault(pair => pair.Won.Count > 0 && pair.Won.Count < Parts.Count);
    }

    /// <summary>The first result in some parts that all problems together do not show; null if there is none.</summary>
    public PairInParts? Hidden()
    {
        var pairs = main.Level.SelectMany(rival => new[] { (main.Subject, rival), (rival, main.Subject) });
        return pairs
            .Select(pair => new PairInParts(pair.Item1, pair.Item2, Surely(pair.Item1, pair.Item2), []))
            .FirstOrDefault(pair => pair.Won.Count > 0);

        // Each part is another chance of a false win.
        List<string> Surely(string winner, string loser) =>
            [
                .. Parts
                    .Where(part =>
                        part.Conclusion.Beats(winner, loser)
                        && part.Conclusion.Pairs[winner, loser].PHolm * Parts.Count < main.Contest.Rules.Alpha
                    )
                    .Select(part => part.Name),
            ];
    }

    private PairInParts PairOf(string algorithm, string rival) =>
        new(algorithm, rival, Where(algorithm, rival), Where(rival, algorithm));

    private List<string> Where(string winner, string loser) =>
        [.. Parts.Where(part => part.Conclusion.Beats(winner, loser)).Select(part => part.Name)];
}
