using MathNet.Numerics.Distributions;
using Workbench.Analysis.Statistics;

namespace Workbench.Tuning.Racing;

/// <summary>The tuner's random numbers.</summary>
internal sealed class Draws(long seed)
{
    private const int Steps = 1 << 30;

    private readonly SplitMix bits = new(unchecked((ulong)seed));

    public int Index(int count) => bits.Index(count);

    /// <summary>Between 0 and 1, and never either.</summary>
    public double Uniform() => (bits.Index(Steps) + 0.5) / Steps;

    /// <summary>An index, with a chance in proportion to its weight.</summary>
    public int Weighted(IReadOnlyList<double> weights)
    {
        var left = Uniform() * weights.Sum();
        for (var i = 0; i < weights.Count - 1; i++)
        {
            left -= weights[i];
            if (left < 0)
                return i;
        }
        return weights.Count - 1;
    }

    /// <summary>From a normal distribution that is truncated to [0, 1], where its mean lies.</summary>
    public double Near(double mean, double deviation)
    {
        var low = Normal.CDF(mean, deviation, 0);
        var high = Normal.CDF(mean, deviation, 1);
        return Math.Clamp(Normal.InvCDF(mean, deviation, low + Uniform() * (high - low)), 0, 1);
    }

    /// <summary>The numbers below the count, in random order.</summary>
    public int[] Shuffled(int count)
    {
        var order = Enumerable.Range(0, count).ToArray();
        for (var i = count - 1; i > 0; i--)
        {
            var j = Index(i + 1);
            (order[i], order[j]) = (order[j], order[i]);
        }
        return order;
    }
}
