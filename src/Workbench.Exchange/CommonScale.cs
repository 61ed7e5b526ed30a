using Workbench.Core.Records;

namespace Workbench.Exchange;

/// <summary>
/// Puts trials from several sources on one problem's scale. Some sources hold errors in place of values, and some
/// values without errors; an optimum that another source knows makes up for either.
/// </summary>
internal sealed class CommonScale(ProblemRecord problem)
{
    private readonly Dictionary<int, double?> optima = OptimaOf(problem);

    /// <summary>True also if either is unknown. COCO's logs give an optimum 13 digits.</summary>
    public static bool Agree(double? one, double? other) =>
        one is not { } a || other is not { } b || Math.Abs(a - b) <= 1e-9 * Math.Max(1, Math.Abs(a));

    public static Dictionary<int, double?> OptimaOf(ProblemRecord problem) =>
        problem
            .Instances.DistinctBy(instance => instance.Number)
            .ToDictionary(instance => instance.Number, instance => instance.Optimum);

    public static TrialDetail Shifted(TrialDetail detail, double shift) =>
        shift == 0
            ? detail
            : detail with
            {
                Trace = Array.ConvertAll(detail.Trace, point => point with { Value = point.Value + shift }),
            };

    /// <param name="trial">The trial as its source has it.</param>
    /// <param name="ownOptimum">The optimum of its instance, as far as its source knows.</param>
    /// <returns>
    /// The trial, and what to add to its trace; null if the others have errors, and its own cannot be found.
    /// </returns>
    public (TrialRecord Trial, double Shift)? Of(TrialRecord trial, double? ownOptimum)
    {
        if (!trial.IsFeasible || !problem.OptimumKnown)
            return (trial, 0);
        var sign = problem.Maximize ? -1 : 1;
        var optimum = optima.GetValueOrDefault(trial.Slot.Instance);
        if (optimum is not { } known)
            return trial.Error is null ? null : (trial, 0);
        if (trial.Error is not { } error)
            return (trial with { Error = Math.Max(0, sign * (trial.Best!.Value - known)) }, 0);
        var holdsOnlyTheError = ownOptimum is null && trial.Best == error;
        return holdsOnlyTheError ? (trial with { Best = known + sign * error }, known) : (trial, 0);
    }
}
