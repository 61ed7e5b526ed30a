using MathNet.Numerics.Distributions;

namespace Workbench.Analysis.Statistics;

internal readonly record struct Interval<T>(T Low, T High);

/// <summary>95% percentile intervals. Each starts from the same seed, so it depends on its own data alone.</summary>
internal static class Bootstrap
{
    public const int Resamples = 2000;

    /// <summary>With fewer values there is no interval: it would cover far less than it claims.</summary>
    public const int FewestValues = 5;

    public static Interval<double>? Mean(IReadOnlyList<double> values)
    {
        if (values.Count < FewestValues)
            return null;
        var random = new SplitMix();
        var counts = new int[values.Count];
        return Percentiles(() =>
        {
            random.Resample(counts);
            var sum = 0.0;
            for (var i = 0; i < counts.Length; i++)
                sum += counts[i] * values[i];
            return sum / counts.Length;
        });
    }

    public static Interval<T>? Median<T>(T[] sorted, Func<T, T, T> midpoint)
        where T : IComparable<T>
    {
        if (sorted.Length < FewestValues)
            return null;
        var random = new SplitMix();
        var counts = new int[sorted.Length];
        return Percentiles(() =>
        {
            random.Resample(counts);
            var i = 0;
            var seen = counts[0];
            while (seen <= (sorted.Length - 1) / 2)
                seen += counts[++i];
            var lower = sorted[i];
            while (seen <= sorted.Length / 2)
                seen += counts[++i];
            return midpoint(lower, sorted[i]);
        });
    }

    /// <summary>For the mean A12 of some pairs of sorted samples, each of which is resampled on its own.</summary>
    public static Interval<double>? A12(IReadOnlyList<(int[] First, int[] Second)> strata)
    {
        if (strata.Any(stratum => Math.Min(stratum.First.Length, stratum.Second.Length) < FewestValues))
            return null;
        var random = new SplitMix();
        var draws = strata.Select(stratum => ResampledA12(stratum.First, stratum.Second, random)).ToArray();
        return Percentiles(() => draws.Average(draw => draw()));
    }

    /// <summary>For the median of values that each come from a run of one side and a run of the other.</summary>
    /// <param name="values">Equally many for each pair, with the second side's run changing fastest.</param>
    /// <param name="first">The first side's runs.</param>
    /// <param name="second">The second side's.</param>
    public static Interval<double>? MedianOfPairs(double[] values, int first, int second)
    {
        if (Math.Min(first, second) < FewestValues)
            return null;
        var each = values.Length / (first * second);
        var sorted = values.ToArray();
        var pairs = Enumerable.Range(0, values.Length).Select(place => place / each).ToArray();
        Array.Sort(sorted, pairs);
        var half = values.Length / 2;
        var inLowerHalf = new int[first * second];
        foreach (var pair in pairs.AsSpan(0, half))
            inLowerHalf[pair]++;

        var random = new SplitMix();
        var ofFirst = new int[first];
        var ofSecond = new int[second];
        var weights = new int[first * second];
        return Percentiles(Draw, ExpandedTail(Math.Min(first, second)));

        // A resample's median lies near the middle, so the search starts there.
        double Draw()
        {
            random.Resample(ofFirst);
            random.Resample(ofSecond);
            var below = 0;
            for (var a = 0; a < first; a++)
            {
                for (var b = 0; b < second; b++)
                {
                    weights[a * second + b] = ofFirst[a] * ofSecond[b];
                    below += ofFirst[a] * ofSecond[b] * inLowerHalf[a * second + b];
                }
            }
            var place = half;
            for (; below >= half; place--)
                below -= weights[pairs[place - 1]];
            for (; below + weights[pairs[place]] < half; place++)
                below += weights[pairs[place]];
            return sorted[place];
        }
    }

    /// <summary>
    /// Hesterberg's expanded percentiles (2015). With five runs a side, the plain ones miss in 9% of experiments.
    /// </summary>
    private static int ExpandedTail(int fewest)
    {
        var t = StudentT.InvCDF(0, 1, 2 * fewest - 2, 0.025);
        return (int)(Resamples * Normal.CDF(0, 1, t * Math.Sqrt(fewest / (fewest - 1.0))));
    }

    private static Func<double> ResampledA12(int[] first, int[] second, SplitMix random)
    {
        var smaller = Array.ConvertAll(first, place => second.Count(other => other < place));
        var notLarger = Array.ConvertAll(first, place => second.Count(other => other <= place));
        var counts = new int[first.Length];
        var drawnBefore = new int[second.Length + 1];
        return () =>
        {
            random.Resample(counts);
            random.Resample(drawnBefore.AsSpan(1));
            for (var j = 1; j < drawnBefore.Length; j++)
                drawnBefore[j] += drawnBefore[j - 1];
            var halfLosses = 0L;
            for (var i = 0; i < counts.Length; i++)
                halfLosses += (long)counts[i] * (drawnBefore[smaller[i]] + drawnBefore[notLarger[i]]);
            return 1 - halfLosses / (2.0 * first.Length * second.Length);
        };
    }

    private static Interval<T> Percentiles<T>(Func<T> resample, int tail = Resamples / 40)
        where T : IComparable<T>
    {
        var values = new T[Resamples];
        for (var i = 0; i < values.Length; i++)
            values[i] = resample();
        Array.Sort(values);
        return new Interval<T>(values[tail - 1], values[^tail]);
    }
}
