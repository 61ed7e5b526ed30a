using System.Collections.Concurrent;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>Some algorithms compared over some problems, in one order of runs.</summary>
internal sealed class Contest
{
    private readonly IReadOnlyList<string> algorithms;
    private readonly Lazy<Ranking?> ranking;
    private readonly Lazy<PairwiseTests?> pairs;
    private readonly ConcurrentDictionary<(string, string), Duel> duels = new();
    private readonly ConcurrentDictionary<(string, string), Tally> tallies = new();

    public Contest(
        IReadOnlyList<string> algorithms,
        IReadOnlyList<ProblemAnalysis> problems,
        RunOrder order,
        TestRules rules
    )
    {
        this.algorithms = algorithms;
        Problems = problems;
        Order = order;
        Rules = rules;
        ranking = new(() => Ranking.Of(algorithms, problems, order));
        pairs = new(() => Ranking is null ? null : new PairwiseTests(Ranking, rules));
    }

    public IReadOnlyList<ProblemAnalysis> Problems { get; }
    public RunOrder Order { get; }
    public TestRules Rules { get; }

    /// <summary>Null if no problem was run by all the algorithms.</summary>
    public Ranking? Ranking => ranking.Value;

    /// <summary>Null when <see cref="Ranking"/> is.</summary>
    public PairwiseTests? Pairs => pairs.Value;

    /// <summary>Null for an algorithm and itself, and for two that share no problem.</summary>
    public Duel? Duel(string algorithm, string rival)
    {
        if (algorithm == rival)
            return null;
        var duel = duels.GetOrAdd((algorithm, rival), _ => new Duel(algorithm, rival, Problems, Order, Rules));
        return duel.Comparisons.Count > 0 ? duel : null;
    }

    /// <summary>
    /// The counts of a <see cref="Duel"/>. Its tests are not kept, as those of all pairs would fill the memory.
    /// </summary>
    public Tally TallyOf(string algorithm, string rival)
    {
        if (string.CompareOrdinal(algorithm, rival) > 0)
            return TallyOf(rival, algorithm).Reversed;
        return tallies.GetOrAdd((algorithm, rival), _ => new Duel(algorithm, rival, Problems, Order, Rules).Tally);
    }

    /// <summary>A ranking for each class of function; none unless the problems fall in at least two.</summary>
    public IReadOnlyList<(string Group, Ranking Ranking)> ByGroup()
    {
        var groups = (Ranking?.Problems ?? []).GroupBy(problem => problem.Record.Group ?? "other").ToList();
        return groups.Count < 2 ? [] : [.. groups.Select(group => (group.Key, Ranking.Of(algorithms, group, Order)!))];
    }
}
