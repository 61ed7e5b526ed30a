using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Comparisons;

/// <summary>The test of one algorithm against another across the problems.</summary>
/// <param name="P">Before correction.</param>
/// <param name="PHolm">After it.</param>
/// <param name="Verdict">From the first one's side.</param>
/// <param name="SignedRanks">Null where there is one problem, whose runs were tested.</param>
internal readonly record struct PairResult(double P, double PHolm, Verdict Verdict, SignedRankTest? SignedRanks)
{
    public PairResult Reversed =>
        this with
        {
            Verdict = Verdict.Reversed(),
            SignedRanks = SignedRanks is { } test
                ? test with
                {
                    Positive = test.Negative,
                    Negative = test.Positive,
                }
                : null,
        };
}

/// <summary>
/// Every two algorithms of a ranking tested against each other: by signed ranks of A12 − ½ over the objectives, or,
/// where there is only one problem, by rank sums of their runs. Holm's correction runs over all pairs, but a
/// candidate's tests are a family of their own.
/// </summary>
internal sealed class PairwiseTests
{
    private readonly Ranking ranking;
    private readonly TestRules rules;
    private readonly Dictionary<string, int> places;
    private readonly PairResult[,] results;
    private readonly List<(int A, int B)> family;

    public PairwiseTests(Ranking ranking, TestRules rules)
    {
        this.ranking = ranking;
        this.rules = rules;
        var count = ranking.ByMeanRank.Count;
        places = ranking.ByMeanRank.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        results = new PairResult[count, count];
        Candidate = ranking.ByMeanRank.FirstOrDefault(label => label == rules.Candidate);
        Omnibus = count > 2 && ranking.Rows.Count > 1 ? FriedmanTest.Of(ranking.Rows) : null;

        var all = AllPairs(count).ToList();
        PairCount = all.Count;
        family = all;
        Judge(all, isBarred: OmnibusForbids);
        if (Candidate is not null)
        {
            var place = places[Candidate];
            family = all.FindAll(pair => pair.A == place || pair.B == place);
            Judge(family, isBarred: false);
        }
    }

    /// <summary>The experiment's candidate, if it is in this ranking.</summary>
    public string? Candidate { get; }

    /// <summary>Null for one objective or fewer than three algorithms, where the pairwise tests stand alone.</summary>
    public FriedmanTest? Omnibus { get; }

    /// <summary>
    /// Whether the omnibus test found no difference, so that no pair but a candidate's counts as different.
    /// </summary>
    public bool OmnibusForbids => Omnibus?.P >= rules.Alpha;

    public bool UsesRuns => ranking.Problems.Count == 1;
    public int PairCount { get; }

    /// <summary>How many tests answer the experiment's question: the candidate's, or else those of all pairs.</summary>
    public int FamilySize => family.Count;

    /// <summary>Whether any of those tests is significant.</summary>
    public bool FindsDifference => family.Exists(pair => results[pair.A, pair.B].Verdict != Verdict.Same);

    /// <summary>
    /// The most untied objectives that any of those tests has, or runs a side if <see cref="UsesRuns"/>.
    /// </summary>
    public int Available =>
        UsesRuns
            ? ranking.Problems[0].Samples.Max(sample => sample.Runs)
            : family.Select(pair => results[pair.A, pair.B].SignedRanks!.Value.Untied).DefaultIfEmpty().Max();

    /// <summary>How many it takes for one of them to be significant.</summary>
    public int Needed =>
        UsesRuns
            ? RankSumTest.RunsNeeded(FamilySize, rules.Alpha)
            : SignedRankTest.PairsNeeded(FamilySize, rules.Alpha);

    /// <summary>Whether none of them is significant and, for want of problems or runs, none could have been.</summary>
    public bool Powerless => FamilySize > 0 && !FindsDifference && Available < Needed;

    public PairResult this[string algorithm, string rival] => results[places[algorithm], places[rival]];

    /// <summary>
    /// The bars of a critical-difference diagram: the longest stretches of the ranking in which no two differ.
    /// </summary>
    public IReadOnlyList<(int First, int Last)> Bars()
    {
        List<(int First, int Last)> bars = [];
        var last = 0;
        for (var first = 0; first < places.Count; first++)
        {
            last = Math.Max(last, first);
            while (last + 1 < places.Count && IsLikeAllFrom(first, last + 1))
                last++;
            if (last > first && (bars.Count == 0 || last > bars[^1].Last))
                bars.Add((first, last));
        }
        return bars;

        bool IsLikeAllFrom(int first, int next) =>
            Enumerable.Range(first, next - first).All(i => results[i, next].Verdict == Verdict.Same);
    }

    private static IEnumerable<(int A, int B)> AllPairs(int count)
    {
        for (var a = 0; a < count; a++)
        {
            for (var b = a + 1; b < count; b++)
                yield return (a, b);
        }
    }

    private void Judge(List<(int A, int B)> pairs, bool isBarred)
    {
        var tests = pairs.ConvertAll(pair => Test(ranking.ByMeanRank[pair.A], ranking.ByMeanRank[pair.B]));
        var holm = Significance.Holm(tests.ConvertAll(test => test.P));
        foreach (var (i, (a, b)) in pairs.Index())
        {
            var verdict = isBarred ? Verdict.Same : Significance.Judge(holm[i], tests[i].Advantage, rules.Alpha);
            results[a, b] = new PairResult(tests[i].P, holm[i], verdict, tests[i].SignedRanks);
            results[b, a] = results[a, b].Reversed;
        }
    }

    private (double P, double Advantage, SignedRankTest? SignedRanks) Test(string algorithm, string rival)
    {
        var advantages = ranking.Advantages(algorithm, rival);
        if (UsesRuns)
            return (ranking.Problems[0].In(ranking.RunOrder).Test(algorithm, rival).P, advantages[0], null);
        var test = SignedRankTest.Of(advantages);
        return (test.P, test.Positive - test.Negative, test);
    }
}
