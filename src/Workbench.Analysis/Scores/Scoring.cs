using Workbench.Core.Records;

namespace Workbench.Analysis.Scores;

/// <summary>How one problem's results become scores, and how scores are shown again in the user's own terms.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="UsesErrors">False where no optimum is known: scores are then best values.</param>
/// <param name="Precision">Errors are compared as multiples of it.</param>
internal sealed record Scoring(ProblemRecord Problem, bool UsesErrors, double Precision)
{
    private double Sign => Problem.Maximize ? -1 : 1;

    /// <summary>Errors up to it count as 0.</summary>
    public double SolvedError { get; init; } = Precision;

    /// <summary>Whether the larger of two shown values is the better.</summary>
    public bool LargerIsBetter => Problem.Maximize && !UsesErrors;

    public Score Of(TrialRecord trial)
    {
        if (trial.Status != TrialStatus.Ok || (trial.Best ?? trial.Error) is not { } best)
            return new Score(Outcome.Failed, 0);
        if (!trial.IsFeasible)
            return new Score(Outcome.Infeasible, trial.Violation!.Value);
        if (HasReachedTarget(trial))
            return new Score(Outcome.Feasible, Floored(LossesOf(trial)(best)));
        return new Score(Outcome.Feasible, UsesErrors ? Floored(trial.Error!.Value) : Sign * best);
    }

    /// <summary>Whether <c>stop.value</c> ended it. How far it happened to overshoot must not count.</summary>
    public bool HasReachedTarget(TrialRecord trial) => trial.IsFeasible && Sign * trial.Best <= TargetLoss;

    // Where noise was found, no value ends a run.
    private double TargetLoss =>
        Problem is { Stop.Value: { } value, Conduct: not { IsNoisy: true } } ? Sign * value : double.NaN;

    /// <summary>Orders trials by all their digits, to find the very best.</summary>
    public (Outcome Outcome, double Loss, double Value) Unrounded(TrialRecord trial)
    {
        var (outcome, loss) = Of(trial);
        return (outcome, UsesErrors ? trial.Error ?? loss : loss, Sign * (trial.Best ?? 0));
    }

    /// <summary>The significant digits to which scores are rounded before they are compared.</summary>
    public int Digits { get; init; } = Rounding.MostDigits;

    public bool IsSolved(Score score) => UsesErrors && score.IsFeasible && score.Loss == 0;

    public double Floored(double loss) => UsesErrors && loss <= SolvedError ? 0 : loss;

    /// <summary>In the final order.</summary>
    public Standing StandingOf(Score score) =>
        score.Outcome switch
        {
            Outcome.Failed => new Standing(Tier.Failed, 0),
            Outcome.Infeasible => new Standing(Tier.Infeasible, Rounding.ToDigits(score.Loss, Rounding.MostDigits)),
            _ when IsSolved(score) => new Standing(Tier.Solved, 0),
            _ => new Standing(Tier.Feasible, Rounded(score.Loss)),
        };

    /// <summary>A loss as it is compared.</summary>
    public double Rounded(double loss) =>
        Rounding.ToDigits(UsesErrors && Precision > 0 ? Rounding.ToMultiple(loss, Precision) : loss, Digits);

    /// <summary>The evaluation at which a solved trial's trace first gets there; null if it does not say.</summary>
    public long? SolvedAt(TrialRecord trial, TracePoint[] trace)
    {
        // There the trace holds lucky draws.
        if (Problem.Conduct is { IsNoisy: true })
            return null;

        var lossOf = LossesOf(trial);
        // A value that was shifted to another optimum may have been rounded to just above the precision.
        var goal = Math.Max(SolvedError, trial.Best is { } best ? lossOf(best) : 0);
        var first = Array.FindIndex(trace, point => lossOf(point.Value) <= goal);
        return first < 0 ? null : Math.Max(1, trace[first].Evaluations);
    }

    // Adding 0 turns the −0 of a negated 0 back into 0.
    public double Shown(double loss) => (LargerIsBetter ? -loss : loss) + 0.0;

    /// <summary>Null for a score that is no result.</summary>
    public double? Shown(Score score) => score.IsFeasible ? Shown(score.Loss) : null;

    /// <summary>Turns the values of a feasible trial's trace into losses, not yet floored.</summary>
    public Func<double, double> LossesOf(TrialRecord trial)
    {
        if (!UsesErrors)
            return value => double.MaxNumber(Sign * value, TargetLoss);
        var optimum = OptimumOf(trial);
        var least = double.MaxNumber(0, TargetLoss - Sign * optimum);
        return value => Math.Max(least, Sign * (value - optimum));
    }

    /// <summary>Whether a trial is better than the declared optimum by more than rounding explains.</summary>
    public bool BeatsOptimum(TrialRecord trial) =>
        trial is { IsFeasible: true, Error: 0, Best: { } best }
        && DeclaredOptimum(trial) is { } optimum
        && Sign * (optimum - best) > Math.Max(Precision, 1e-9 * Math.Abs(optimum));

    public double? DeclaredOptimum(TrialRecord trial) =>
        Problem.Instances.FirstOrDefault(instance => instance.Number == trial.Slot.Instance)?.Optimum;

    // Some tools log errors in place of values, so in joined results the declared optimum need not fit every trial.
    private double OptimumOf(TrialRecord trial)
    {
        var declared = DeclaredOptimum(trial);
        if (trial is not { Best: { } best, Error: { } error } || !double.IsFinite(best))
            return declared ?? 0;
        return declared is { } optimum && Math.Max(0, Sign * (best - optimum)) == error ? optimum : best - Sign * error;
    }
}
