using System.Collections.Concurrent;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>
/// The algorithms' win shares on each function, and their Friedman ranks. A function that is several problems counts
/// once, with its A12 averaged over them.
/// </summary>
internal sealed class Ranking
{
    private readonly Dictionary<string, int> columns;
    private readonly (double MeanRank, double WinShare)[] totals;
    private readonly ConcurrentDictionary<string, Interval<double>?> intervals = new();

    private Ranking(IReadOnlyList<string> algorithms, IReadOnlyList<ProblemAnalysis> problems, RunOrder order)
    {
        Algorithms = algorithms;
        Problems = problems;
        RunOrder = order;
        columns = algorithms.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Objectives = [.. problems.GroupBy(problem => problem.Function).Select(group => group.ToArray())];

        var shares = Objectives.Select(WinSharesOn).ToList();
        Rows = shares.ConvertAll(RanksOfShares);
        totals = new (double, double)[algorithms.Count];
        for (var j = 0; j < totals.Length; j++)
            totals[j] = (Rows.Average(row => row.Ranks[j]), Rounding.Share(shares.Average(row => row[j])));
        Order = [.. algorithms.OrderByDescending(WinShare).ThenBy(MeanRank)];
        ByMeanRank = [.. Order.OrderBy(MeanRank)];
    }

    /// <summary>Labels, in manifest order.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>Those that every one of the algorithms has run.</summary>
    public IReadOnlyList<ProblemAnalysis> Problems { get; }

    /// <summary>The pieces of evidence: <see cref="Problems"/>, grouped by function.</summary>
    public IReadOnlyList<ProblemAnalysis[]> Objectives { get; }

    public RunOrder RunOrder { get; }

    /// <summary>For each objective, the ranks of the algorithms.</summary>
    public IReadOnlyList<MidRanks> Rows { get; }

    /// <summary>Labels, best first by mean win share, which depends less on the field than mean rank does.</summary>
    public IReadOnlyList<string> Order { get; }

    /// <summary>Labels, best first.</summary>
    public IReadOnlyList<string> ByMeanRank { get; }

    /// <summary>Null if the algorithms share no problem.</summary>
    public static Ranking? Of(IReadOnlyList<string> algorithms, IEnumerable<ProblemAnalysis> problems, RunOrder order)
    {
        var shared = problems
            .Where(problem => algorithms.All(algorithm => problem.Find(algorithm) is not null))
            .ToList();
        return shared.Count > 0 && algorithms.Count > 0 ? new Ranking(algorithms, shared, order) : null;
    }

    /// <summary>The largest win share has rank 1.</summary>
    public static MidRanks RanksOfShares(IEnumerable<double> shares) =>
        MidRanks.Of(shares.Select(share => -Rounding.Share(share)));

    public bool Has(string algorithm) => columns.ContainsKey(algorithm);

    public double MeanRank(string algorithm) => totals[columns[algorithm]].MeanRank;

    public bool HasBestMeanRank(string algorithm) => MeanRank(algorithm) == MeanRank(ByMeanRank[0]);

    /// <summary>The chance that its run beats a rival's, averaged over the rivals and the objectives.</summary>
    public double WinShare(string algorithm) => totals[columns[algorithm]].WinShare;

    public double[] RanksOf(string algorithm) => [.. Rows.Select(row => row.Ranks[columns[algorithm]])];

    /// <summary>On each objective, A12 − ½: above 0 where the algorithm is the better.</summary>
    public double[] Advantages(string algorithm, string rival)
    {
        var advantages = new double[Objectives.Count];
        foreach (var (i, problems) in Objectives.Index())
            advantages[i] = Rounding.Share(problems.Average(at => at.In(RunOrder).A12(algorithm, rival)) - 0.5);
        return advantages;
    }

    /// <summary>Of the mean rank, from resampling the objectives.</summary>
    public Interval<double>? IntervalOf(string algorithm) =>
        intervals.GetOrAdd(algorithm, label => Bootstrap.Mean(RanksOf(label)));

    /// <summary>Averaged over the problems with a known optimum.</summary>
    public double SolvedShare(string algorithm) =>
        Problems
            .Where(problem => problem.Scoring.UsesErrors)
            .Average(problem => (double)problem[algorithm].Solved / problem[algorithm].Runs);

    /// <summary>Of all its runs.</summary>
    public double FailedShare(string algorithm) =>
        (double)Problems.Sum(problem => problem[algorithm].Failed) / Problems.Sum(problem => problem[algorithm].Runs);

    /// <summary>Averaged over the problems with constraints.</summary>
    public double FeasibleShare(string algorithm) =>
        Problems
            .Where(problem => problem.Record.Constrained)
            .Average(problem => (double)problem[algorithm].Losses.Length / problem[algorithm].Runs);

    private double[] WinSharesOn(ProblemAnalysis[] problems)
    {
        var shares = Array.ConvertAll(problems, problem => problem.In(RunOrder).WinShares(Algorithms));
        return [.. Algorithms.Select((_, j) => shares.Average(row => row[j]))];
    }
}
