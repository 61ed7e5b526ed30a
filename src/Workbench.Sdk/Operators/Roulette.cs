using System.Numerics;
using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;

namespace Workbench.Sdk;

/// <summary>
/// Draws indices with probabilities in proportion to their weights. Set the weights once, and spin as often as you
/// like.
/// </summary>
public sealed class Roulette
{
    private const int LongestCounted = 32;

    // A block may read a few numbers past the end.
    private double[] cumulative = [];
    private int count;

    /// <summary>
    /// Lays out the wheel. Weights are at least 0. If some are infinite, those share it; if all are 0, all do.
    /// </summary>
    /// <param name="weights">One for each index.</param>
    /// <param name="except">
    /// An index that is never drawn, such as the member that looks for a mate; -1 for none.
    /// </param>
    public void SetWeights(ReadOnlySpan<double> weights, int except = -1)
    {
        if (Narrator.IsOn && Narrator.SetWeights(this, weights, except))
            return;
        count = weights.Length;
        if (cumulative.Length < count + Lanes.Count)
            cumulative = new double[count + Lanes.Count];

        var wheel = cumulative.AsSpan(0, weights.Length);
        var skips = (uint)except < (uint)weights.Length;
        var sum = Accumulate(skips ? weights[..except] : weights, wheel, 0);
        if (skips)
        {
            wheel[except] = sum;
            sum = Accumulate(weights[(except + 1)..], wheel[(except + 1)..], sum);
        }
        if (sum is not (> 1e-290 and < double.PositiveInfinity) || !NoneIsNegative(weights))
            SetUnusualWeights(weights, except, sum);
    }

    /// <summary>The chance that a spin gives index i.</summary>
    public double Probability(int i) =>
        (cumulative.AsSpan(0, count)[i] - (i > 0 ? cumulative[i - 1] : 0)) / cumulative[count - 1];

    /// <summary>Draws one index.</summary>
    public int Spin(RandomSource random) => At(random.Uniform());

    /// <summary>The index under a pointer in [0, 1), for stochastic universal sampling.</summary>
    public int At(double position)
    {
        if (Narrator.IsOn && Narrator.At(this, position) is { } narrated)
            return narrated;
        var total = cumulative.AsSpan(0, count)[^1];
        var mark = position * total;
        if (mark >= total)
            mark = Math.BitDecrement(total);
        return CountUpTo(mark);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Accumulate(ReadOnlySpan<double> weights, Span<double> sums, double sum)
    {
        sums = sums[..weights.Length];
        for (var i = 0; i < weights.Length; i++)
        {
            sum += weights[i];
            sums[i] = sum;
        }
        return sum;
    }

    private static bool NoneIsNegative(ReadOnlySpan<double> weights)
    {
        // Too few for a block get the closer look in any case.
        if (weights.Length < Lanes.Count)
            return false;
        var last = weights.Length - Lanes.Count;
        var allowed = Lanes.Load(weights[last..]) >= 0;
        for (var j = 0; j < last; j += Lanes.Count)
            allowed &= Lanes.Load(weights[j..]) >= 0;
        return allowed.All;
    }

    /// <summary>How many of the rising sums, but for the last, are at most the mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountUpTo(double mark)
    {
        // Each halving waits for the last, so a short stretch is counted instead.
        var wheel = cumulative.AsSpan();
        var first = 0;
        var length = count;
        for (; length > LongestCounted; length -= length / 2)
            first += (wheel[first + length / 2 - 1] <= mark ? 1 : 0) * (length / 2);
        var below = 0ul;
        for (var j = 0; j < length; j += Lanes.Count)
            below |= (ulong)(Lanes.Load(wheel[(first + j)..]) <= mark).Bits << j;
        return first + BitOperations.PopCount(below & ((1ul << (length - 1)) - 1));
    }

    private void SetUnusualWeights(ReadOnlySpan<double> weights, int except, double sum)
    {
        var largest = 0.0;
        for (var i = 0; i < count; i++)
        {
            var weight = i == except ? 0 : weights[i];
            if (!(weight >= 0))
                throw new ArgumentException(
                    FormattableString.Invariant($"roulette weight {i} is {weight}; weights must be at least 0")
                );
            largest = weight > largest ? weight : largest;
        }
        if (sum is > 1e-290 and < double.PositiveInfinity)
            return;

        // The sum has vanished or overflowed, so the weights are taken as shares of the largest.
        sum = 0;
        for (var i = 0; i < count; i++)
        {
            if (i != except)
                sum += weights[i] == largest ? 1 : weights[i] / largest;
            cumulative[i] = sum;
        }
        if (sum == 0)
            throw new ArgumentException("the roulette has no index to draw");
    }
}
