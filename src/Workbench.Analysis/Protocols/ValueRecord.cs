using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Protocols;

/// <summary>A value f, and the mean violation v of its point.</summary>
internal readonly record struct ValueAndViolation(double Value, double Violation);

/// <summary>
/// An algorithm's final results on one problem, as the competition on real-world problems tabulates them. A figure is
/// null if it would need a run that failed.
/// </summary>
internal sealed record ValueRecord(ValueAndViolation? Best, ValueAndViolation? Median, ValueAndViolation? Mean)
{
    public ValueAndViolation? Worst { get; init; }
    public ValueAndViolation? StandardDeviation { get; init; }
    public double FeasibleRate { get; init; }

    /// <summary>Those of the median run; null if they are not on record.</summary>
    public double[]? MedianViolations { get; init; }

    public static ValueRecord Of(EntrantRuns runs)
    {
        // An imported run has no constraints on record, so the violation in its file is taken for v.
        var points = runs.PointsAt(long.MaxValue)
            .Zip(runs.Trials, (point, trial) => point with { MeanViolation = point.MeanViolation ?? trial.Violation })
            .OrderBy(point => point.Value is null)
            .ThenBy(point => point.MeanViolation)
            .ThenBy(point => point.Value)
            .ToList();
        var median = points[(points.Count - 1) / 2];
        return new(PairOf(points[0]), PairOf(median), OfAll(values => Descriptive.Mean(values)))
        {
            Worst = PairOf(points[^1]),
            StandardDeviation = OfAll(values => Descriptive.StandardDeviation(values)),
            FeasibleRate = (double)runs.Trials.Count(trial => trial.IsFeasible) / points.Count,
            MedianViolations = median.Violations,
        };

        ValueAndViolation? OfAll(Func<double[], double?> statistic) =>
            points[^1].Value is null
                ? null
                : Pair(
                    statistic([.. points.Select(point => point.Value!.Value)]),
                    statistic([.. points.Select(point => point.MeanViolation!.Value)])
                );
    }

    private static ValueAndViolation? PairOf(ConstrainedPoint point) => Pair(point.Value, point.MeanViolation);

    private static ValueAndViolation? Pair(double? value, double? violation) =>
        (value, violation) is ({ } f, { } v) && double.IsFinite(f) && double.IsFinite(v) ? new(f, v) : null;
}
