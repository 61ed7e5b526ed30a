using Workbench.Core.Suites;

namespace Workbench.Analysis.Protocols;

/// <summary>The score of the competition on real-world problems, from 0 to 1. Lower is better.</summary>
internal static class AdjustedValues
{
    /// <summary>The total, and then its parts. Of a part of the suite, the weights still add up to 1.</summary>
    /// <param name="name">The protocol's.</param>
    /// <param name="problems">Each with every algorithm's record, which is null where it has no runs.</param>
    public static List<ScoreColumn> Of(string name, IReadOnlyList<(int Dimension, ValueRecord?[] Records)> problems)
    {
        var best = Weighted(record => record.Best);
        var mean = Weighted(record => record.Mean);
        var median = Weighted(record => record.Median);
        return
        [
            new(name, "Score", [.. best.Select((_, k) => 0.5 * best[k] + 0.3 * mean[k] + 0.2 * median[k])]),
            new($"{name}-best", "Best", best),
            new($"{name}-mean", "Mean", mean),
            new($"{name}-median", "Median", median),
        ];

        double[] Weighted(Func<ValueRecord, ValueAndViolation?> figure)
        {
            var sums = new double[problems[0].Records.Length];
            double allWeights = problems.Sum(problem => RealWorldSuite.SizeOf(problem.Dimension));
            foreach (var (dimension, records) in problems)
            {
                var normalised = Normalised([.. records.Select(record => record is null ? null : figure(record))]);
                for (var k = 0; k < sums.Length; k++)
                    sums[k] += RealWorldSuite.SizeOf(dimension) / allWeights * normalised[k];
            }
            return sums;
        }
    }

    /// <summary>
    /// An infeasible result stands behind the worst feasible one, by its violation. A missing one gets 1.
    /// </summary>
    public static double[] Normalised(ValueAndViolation?[] results)
    {
        var worstFeasible = results.Where(result => result?.Violation == 0).Max(result => result?.Value) ?? 0;
        var adjusted = Array.ConvertAll(results, result =>
            result?.Violation == 0 ? result?.Value : worstFeasible + result?.Violation
        );
        var least = adjusted.Min();
        var spread = adjusted.Max() - least;
        return Array.ConvertAll(adjusted, value => (spread > 0 ? (value - least) / spread : value - least) ?? 1);
    }
}
