using System.Collections.Concurrent;

namespace Workbench.Analysis.Statistics;

/// <summary>The centre of some values that goes with the signed-rank test, and its 95% interval.</summary>
/// <param name="Estimate">The median of the means of all pairs, each value with itself too.</param>
/// <param name="Interval">The centres that the exact test does not reject; null for too few values.</param>
internal sealed record HodgesLehmann(double Estimate, Interval<double>? Interval)
{
    public const int FewestValues = 6;

    // Beyond it the exact distribution is slow to find, and as good as normal.
    private const int LargestExact = 500;

    private static readonly ConcurrentDictionary<int, int> Tails = new();

    public static HodgesLehmann Of(IReadOnlyList<double> values)
    {
        var means = values.SelectMany((first, i) => values.Skip(i).Select(second => (first + second) / 2)).ToArray();
        Array.Sort(means);
        var tail = Tails.GetOrAdd(values.Count, Tail);
        return new(Descriptive.Quantile(means, 0.5), tail > 0 ? new(means[tail - 1], means[^tail]) : null);
    }

    /// <summary>How many of the smallest rank sums together have a chance of at most 2.5%.</summary>
    private static int Tail(int count)
    {
        var mean = count * (count + 1.0) / 4;
        if (count > LargestExact)
            return (int)(mean + 0.5 - 1.959964 * Math.Sqrt(mean * (2 * count + 1) / 6));

        var chances = new double[(int)mean + 1];
        chances[0] = 1;
        for (var rank = 1; rank <= count; rank++)
        {
            for (var sum = chances.Length - 1; sum >= 0; sum--)
                chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
        }
        var tail = 0;
        for (var below = chances[0]; below <= 0.025; below += chances[tail])
            tail++;
        return tail;
    }
}
