using MathNet.Numerics.Statistics;

namespace Workbench.Analysis.Statistics;

/// <summary>The two values whose mean is the median of an even number of positive values.</summary>
internal static class MiddlePair
{
    // The leading bits of a positive number rise with it. These give 32 bins to each power of two from 2⁻³² to 2³².
    private const int Bins = 2048,
        LesserBits = 47,
        FirstBin = (1023 - 32) * 32;

    /// <summary>Counting them into bins leaves only a few to be ordered. The values are overwritten.</summary>
    public static (double Lower, double Upper) Of(Span<double> values)
    {
        Span<int> counts = stackalloc int[Bins];
        foreach (var value in values)
            counts[BinOf(value)]++;

        var half = values.Length / 2;
        var first = 0;
        var below = 0;
        while (below + counts[first] < half)
            below += counts[first++];
        var last = first;
        for (var upToLast = below + counts[first]; upToLast <= half; upToLast += counts[last])
            last++;

        var kept = 0;
        foreach (var value in values)
        {
            values[kept] = value;
            kept += (uint)(BinOf(value) - first) <= last - first ? 1 : 0;
        }

        var near = values[..kept].ToArray();
        return (
            ArrayStatistics.OrderStatisticInplace(near, half - below),
            ArrayStatistics.OrderStatisticInplace(near, half - below + 1)
        );
    }

    private static int BinOf(double value) =>
        Math.Min(Math.Max((int)(BitConverter.DoubleToInt64Bits(value) >> LesserBits) - FirstBin, 0), Bins - 1);
}
