using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>The test of one algorithm against another on one problem.</summary>
internal sealed record Comparison(ProblemAnalysis Problem, double P, double PHolm, double A12, Verdict Verdict);

/// <summary>On how many problems an algorithm is significantly better than a rival, not different, and worse.</summary>
internal readonly record struct Tally(int Wins, int Ties, int Losses)
{
    public int Problems => Wins + Ties + Losses;
    public bool IsLevel => Wins + Losses == 0;
    public Tally Reversed => new(Losses, Ties, Wins);

    public static Tally operator +(Tally a, Tally b) => new(a.Wins + b.Wins, a.Ties + b.Ties, a.Losses + b.Losses);
}

/// <summary>
/// An algorithm against a rival on every problem that both have run. The problems of one dimension and budget are one
/// family for Holm's correction.
/// </summary>
internal sealed class Duel
{
    private readonly RunOrder order;
    private readonly TestRules rules;
    private readonly Dictionary<ProblemAnalysis, Comparison> byProblem;

    public Duel(string algorithm, string rival, IEnumerable<ProblemAnalysis> problems, RunOrder order, TestRules rules)
    {
        this.order = order;
        this.rules = rules;
        Algorithm = algorithm;
        Rival = rival;
        var shared = problems.Where(problem => problem.Find(algorithm) is not null && problem.Find(rival) is not null);
        var families = shared
            .GroupBy(problem => (problem.Record.Dimension, problem.Step))
            .Select(family => family.ToList())
            .ToList();
        Comparisons = [.. families.SelectMany(Compare)];
        byProblem = Comparisons.ToDictionary(comparison => comparison.Problem);
        FamilySize = rules.Correction == Correction.None ? 1 : families.Select(own => own.Count).DefaultIfEmpty().Min();
    }

    public string Algorithm { get; }
    public string Rival { get; }
    public IReadOnlyList<Comparison> Comparisons { get; }

    /// <summary>The fewest tests that any of them is corrected over.</summary>
    public int FamilySize { get; }

    public Tally Tally => TallyOf(Comparisons);

    /// <summary>False when the runs are too few to differ significantly on any problem.</summary>
    public bool CanReject =>
        byProblem.Keys.Any(problem =>
            RankSumTest.CanReject(problem[Algorithm].Runs, problem[Rival].Runs, FamilySize, rules.Alpha)
        );

    /// <summary>
    /// The p of "the two differ on no problem". Runs at several budgets share their seeds, so those are not combined
    /// as if they were independent.
    /// </summary>
    public double CombinedP
    {
        get
        {
            var budgets = Comparisons
                .GroupBy(comparison => comparison.Problem.Step, comparison => comparison.P)
                .ToList();
            return Math.Min(1, budgets.Count * budgets.Min(p => Significance.Combined([.. p])));
        }
    }

    public Comparison? On(ProblemAnalysis problem) => byProblem.GetValueOrDefault(problem);

    /// <summary>From resampling the runs.</summary>
    public Interval<double>? A12IntervalOn(ProblemAnalysis problem) => problem.In(order).A12Interval(Algorithm, Rival);

    public Tally TallyOn(IEnumerable<ProblemAnalysis> problems) =>
        TallyOf([.. problems.Select(On).OfType<Comparison>()]);

    private static Tally TallyOf(IReadOnlyList<Comparison> comparisons)
    {
        return new Tally(Count(Verdict.Better), Count(Verdict.Same), Count(Verdict.Worse));

        int Count(Verdict verdict) => comparisons.Count(comparison => comparison.Verdict == verdict);
    }

    private IEnumerable<Comparison> Compare(List<ProblemAnalysis> family)
    {
        var tests = family.ConvertAll(problem => problem.In(order).Test(Algorithm, Rival));
        var holm = Significance.Holm(tests.ConvertAll(test => test.P));
        foreach (var (i, (p, a12)) in tests.Index())
        {
            var decisive = rules.Correction == Correction.None ? p : holm[i];
            var verdict = Significance.Judge(decisive, Rounding.Share(a12 - 0.5), rules.Alpha);
            yield return new Comparison(family[i], p, holm[i], a12, verdict);
        }
    }
}
