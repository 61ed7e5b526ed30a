using System.Numerics;

namespace Workbench.Core.Suites;

/// <summary>When a competition's result files record a run's error.</summary>
internal enum CheckpointRule
{
    /// <summary>It has no such files.</summary>
    None,

    /// <summary>At 1% of the budget and at each tenth.</summary>
    Tenths,

    /// <summary>At 1, 2, 3 and 5% of the budget and at each tenth.</summary>
    Percentages,

    /// <summary>At floor(D^(k/5 − 3)·budget), for k from 0 to 15.</summary>
    Powers,

    /// <summary>At each thousandth of the budget.</summary>
    Thousandths,
}

internal static class CheckpointRules
{
    /// <summary>Whether every trace is exact at these checkpoints, whatever protocol it was run under.</summary>
    public static bool IsAlwaysTraced(this CheckpointRule rule) =>
        rule is not (CheckpointRule.Powers or CheckpointRule.Thousandths);

    /// <summary>The counts of evaluations, in order. A small budget repeats some.</summary>
    public static long[] In(this CheckpointRule rule, int dimension, long budget)
    {
        var tenths = Enumerable.Range(1, 10).Select(k => 10 * k);
        var counts = rule switch
        {
            CheckpointRule.Tenths => Shares([1, .. tenths], 100),
            CheckpointRule.Percentages => Shares([1, 2, 3, 5, .. tenths], 100),
            CheckpointRule.Powers => Enumerable.Range(0, 16).Select(k => PowerShare(budget, dimension, 15 - k)),
            CheckpointRule.Thousandths => Shares(Enumerable.Range(1, 1000), 1000),
            _ => [],
        };
        return [.. counts.Select(count => Math.Max(1, count))];

        IEnumerable<long> Shares(IEnumerable<int> parts, int whole) =>
            parts.Select(part => (long)((Int128)budget * part / whole));
    }

    // floor(budget / D^(fifths/5)), by bisection in whole numbers: a rounded power can fall just short of a whole one.
    private static long PowerShare(long budget, int dimension, int fifths)
    {
        var limit = BigInteger.Pow(budget, 5) / BigInteger.Pow(dimension, fifths);
        var low = 0L;
        var high = budget;
        while (low < high)
        {
            var middle = high - (high - low) / 2;
            if (BigInteger.Pow(middle, 5) <= limit)
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }
}
