using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Protocols;

/// <summary>An algorithm's runs on one problem after so many evaluations, as CEC 2006 tabulates them.</summary>
/// <param name="Evaluations">When they are looked at.</param>
/// <param name="Runs">
/// The feasible by their error, then the infeasible by their mean violation, then the unknown.
/// </param>
internal sealed record ConstrainedErrors(long Evaluations, IReadOnlyList<ConstrainedPoint> Runs)
{
    public ConstrainedPoint Best => Runs[0];

    /// <summary>Of two in the middle, the better.</summary>
    public ConstrainedPoint Median => Runs[(Runs.Count - 1) / 2];
    public ConstrainedPoint Worst => Runs[^1];

    /// <summary>Of all runs, feasible or not; null if one has no error.</summary>
    public double? Mean => Descriptive.Mean(Errors);
    public double? StandardDeviation => Descriptive.StandardDeviation(Errors);

    private double[] Errors => Runs.All(run => run.Error is not null) ? [.. Runs.Select(run => run.Error!.Value)] : [];

    /// <summary>
    /// At each of the competition's milestones that lies before the end of the budget, and at that end.
    /// </summary>
    public static IEnumerable<ConstrainedErrors> Of(EntrantRuns runs, IEnumerable<long> milestones) =>
        milestones
            .Where(milestone => milestone < runs.Budget)
            .Append(runs.Budget)
            .Select(evaluations => new ConstrainedErrors(evaluations, InOrder(runs.PointsAt(evaluations))));

    private static ConstrainedPoint[] InOrder(IEnumerable<ConstrainedPoint> runs) =>
        [
            .. runs.OrderBy(run => run.Error is null)
                .ThenBy(run => run.MeanViolation ?? double.PositiveInfinity)
                .ThenBy(run => run.Error),
        ];
}
