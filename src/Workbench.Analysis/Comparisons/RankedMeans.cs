using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Comparisons;

/// <summary>
/// What papers compute from a table of means, and a reviewer can compute again from it. The test of the means depends
/// on the objectives' units, so no verdict rests on any of this.
/// </summary>
internal sealed class RankedMeans
{
    private readonly List<string> algorithms;
    private readonly List<double[]> means;
    private readonly List<MidRanks> rows;

    /// <param name="ranking">Gives the algorithms, and the problems that all of them ran.</param>
    /// <param name="digitsOf">The significant digits with which a problem's means are printed.</param>
    public RankedMeans(Ranking ranking, Func<ProblemAnalysis, int> digitsOf)
    {
        algorithms = [.. ranking.Algorithms];
        means = [.. ranking.Problems.Select(problem => algorithms.Select(label => Printed(problem, label)).ToArray())];
        rows = means.ConvertAll(MidRanks.Of);

        // A mean that would need a failed or infeasible run ranks last.
        double Printed(ProblemAnalysis problem, string label) =>
            problem[label] is { AllFeasible: true, Mean: { } mean }
                ? Rounding.ToDigits(mean, digitsOf(problem))
                : double.PositiveInfinity;
    }

    /// <summary>Null for one problem or two algorithms.</summary>
    public FriedmanTest? Friedman => rows.Count > 1 && algorithms.Count > 2 ? FriedmanTest.Of(rows) : null;

    public double BestMeanRank => algorithms.Min(MeanRank);

    public double MeanRank(string algorithm)
    {
        var column = algorithms.IndexOf(algorithm);
        return rows.Average(row => row.Ranks[column]);
    }

    /// <summary>Positive differences are those in which the algorithm has the better mean.</summary>
    public SignedRankTest Test(string algorithm, string rival)
    {
        var own = algorithms.IndexOf(algorithm);
        var other = algorithms.IndexOf(rival);

        // Differences that are equal on paper must tie.
        return SignedRankTest.Of(
            means.Select(row => row[own] == row[other] ? 0 : Rounding.ToDigits(row[other] - row[own], 9))
        );
    }
}
