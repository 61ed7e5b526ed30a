using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Workbench.Analysis.Statistics;

namespace Workbench.Tuning.Racing;

/// <summary>The ranks of a race's settings within each instance so far, and the test of which are behind.</summary>
internal sealed class RaceTest(int settings)
{
    private double squaredRanks;
    private int instances;
    private int winsOfFirst;
    private int winsOfSecond;

    public double[] RankSums { get; } = new double[settings];

    /// <summary>Friedman's T, in Conover's form. It is NaN if all tie on every instance.</summary>
    public double Statistic
    {
        get
        {
            var expected = instances * (settings + 1) / 2.0;
            var spread = RankSums.Sum(sum => (sum - expected) * (sum - expected));
            return (settings - 1) * spread / (squaredRanks - expected * settings * (settings + 1) / 2);
        }
    }

    public double P =>
        double.IsFinite(Statistic) ? SpecialFunctions.GammaUpperRegularized((settings - 1) / 2.0, Statistic / 2) : 1;

    /// <summary>How far a rank sum may lie above the least.</summary>
    public double Margin
    {
        get
        {
            var freedom = (instances - 1.0) * (settings - 1);
            var residual = Math.Max(0, instances * squaredRanks - RankSums.Sum(sum => sum * sum));
            var t = StudentT.InvCDF(0, 1, freedom, 1 - Significance.UsualLevel / 2);
            return t * Math.Sqrt(2 * residual / freedom);
        }
    }

    /// <param name="costs">Of each setting on one more instance.</param>
    public void Add<T>(IEnumerable<T> costs)
        where T : IComparable<T>
    {
        var ranks = MidRanks.Of(costs).Ranks;
        instances++;
        foreach (var (i, rank) in ranks.Index())
        {
            RankSums[i] += rank;
            squaredRanks += rank * rank;
        }
        if (ranks is [var first, var second])
        {
            winsOfFirst += first < second ? 1 : 0;
            winsOfSecond += second < first ? 1 : 0;
        }
    }

    /// <summary>The places of the settings that are significantly behind the best.</summary>
    public List<int> Losers()
    {
        if (settings == 2)
            return LoserOfTwo();
        if (settings < 2 || P >= Significance.UsualLevel)
            return [];
        var limit = RankSums.Min() + Margin;
        return [.. Enumerable.Range(0, settings).Where(i => RankSums[i] > limit)];
    }

    // Runs have an order, but their differences no common unit. On ranks, the signed-rank test is the sign test.
    private List<int> LoserOfTwo()
    {
        var fewer = Math.Min(winsOfFirst, winsOfSecond);
        if (fewer > 0 && 2 * Binomial.CDF(0.5, winsOfFirst + winsOfSecond, fewer) >= Significance.UsualLevel)
            return [];
        return [winsOfSecond > winsOfFirst ? 0 : 1];
    }
}
