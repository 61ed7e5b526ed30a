using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Protocols;

/// <summary>A run's best point at some moment, as CEC 2006 describes it.</summary>
/// <param name="Error">Its value less the best known one, without a floor; null if it has none on record.</param>
/// <param name="Violations">
/// Each g that is above 0 and each whole |h| that is above the tolerance; null if those of an infeasible point are not
/// on record.
/// </param>
/// <param name="MeanViolation">Their sum over the number of constraints.</param>
internal sealed record ConstrainedPoint(double? Error, double[]? Violations, double? MeanViolation)
{
    private static readonly ConstrainedPoint Unknown = new(null, null, null);

    /// <summary>Null if it has none on record.</summary>
    public double? Value { get; init; }

    public int? ViolatedByMoreThan(double amount) => Violations?.Count(violation => violation > amount);

    public static ConstrainedPoint Of(TrialRecord trial, TrialDetail detail, Scoring scoring, long evaluations)
    {
        if (trial.Status != TrialStatus.Ok)
            return Unknown;
        if (evaluations >= trial.Evaluations)
        {
            var error = ErrorOf(trial.Best) ?? trial.Error;
            return (trial.IsFeasible ? Feasible(error) : Judged(error, detail.Constraints, scoring.Problem)) with
            {
                Value = trial.Best,
            };
        }
        if (detail.Milestones.FirstOrDefault(noted => noted.Evaluations == evaluations) is { } milestone)
            return Judged(ErrorOf(milestone.Value), milestone.Constraints, scoring.Problem) with
            {
                Value = milestone.Value,
            };

        // A trace has only feasible points.
        var last = Array.FindLastIndex(detail.Trace, point => point.Evaluations <= evaluations);
        if (last < 0)
            return Unknown;
        var value = detail.Trace[last].Value;
        return Feasible(ErrorOf(value) ?? scoring.LossesOf(trial)(value)) with { Value = value };

        double? ErrorOf(double? value) =>
            (scoring.Problem.Maximize ? -1 : 1) * (value - scoring.DeclaredOptimum(trial));
    }

    private static ConstrainedPoint Feasible(double? error) => new(error, [], 0);

    private static ConstrainedPoint Judged(double? error, double[] constraints, ProblemRecord problem)
    {
        if (!problem.Constrained)
            return Feasible(error);
        if (problem.Equalities is not var (equalities, tolerance) || constraints.Length < Math.Max(1, equalities))
            return new(error, null, null);
        double[] violations =
        [
            .. constraints[..^equalities].Where(g => g > 0),
            .. constraints[^equalities..].Select(Math.Abs).Where(h => h > tolerance),
        ];
        return new(error, violations, violations.Sum() / constraints.Length);
    }
}
