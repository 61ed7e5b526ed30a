using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Trials;

/// <summary>How a trial ended, as the process that ran it knows it: without its labels or key.</summary>
internal sealed record TrialResult(TrialStatus Status, string? Message)
{
    private const string PartialScore =
        "At the best points of some runs, fewer than half of the fresh evaluations gave NaN. "
        + "Their score is the mean of the others.";

    public static TrialResult OutOfMemory { get; } =
        Failed("used more memory than the cap; mend the leak, or raise 'memory' (in MB) in the manifest") with
        {
            Cause = TrialCause.OutOfMemory,
            NeedsNewWorker = true,
        };

    public TrialCause Cause { get; init; }
    public long Evaluations { get; init; }
    public double? Best { get; init; }
    public double? Error { get; init; }
    public double? Violation { get; init; }
    public long NaNs { get; init; }
    public TrialDetail Detail { get; init; } = TrialDetail.Empty;
    public bool IgnoredStop { get; init; }
    public double? CpuSeconds { get; init; }

    /// <inheritdoc cref="TrialRecord.ReadBudget"/>
    public bool? ReadBudget { get; init; }

    /// <summary>Only of a job that asks <see cref="Questions"/>.</summary>
    public Replies? Replies { get; init; }

    /// <summary>
    /// Whether the worker can no longer be trusted: an exception may have left a plugin's static state half changed.
    /// </summary>
    public bool NeedsNewWorker { get; init; }

    public static TrialResult Failed(string message) => new(TrialStatus.Failed, message);

    public static TrialResult TimedOut(TimeSpan limit) =>
        new(TrialStatus.Timeout, $"ran past the timeout of {Numbers.Format(limit.TotalSeconds)} s")
        {
            NeedsNewWorker = true,
        };

    public static TrialResult Failed(Exception thrown)
    {
        var cause = (PluginFault.Unwrap(thrown) as TrialFailedException)?.Cause ?? FailureCause.Other;
        return Failed(PluginFault.Describe(thrown)) with { Cause = CauseOf(cause) };
    }

    public static TrialCause CauseOf(FailureCause cause) =>
        cause switch
        {
            FailureCause.OutsideBox => TrialCause.OutsideBox,
            FailureCause.Terminated => TrialCause.Terminated,
            FailureCause.Killed => TrialCause.Killed,
            FailureCause.Overlap => TrialCause.Overlap,
            _ => TrialCause.None,
        };

    public static TrialResult Of(TrialOutcome outcome) =>
        new(TrialStatus.Ok, outcome.HasPartialScore ? PartialScore : null)
        {
            Evaluations = outcome.Evaluations,
            Best = outcome.Best,
            Error = outcome.Error,
            Violation = outcome.Violation,
            NaNs = outcome.NaNs,
            IgnoredStop = outcome.IgnoredStop,
            ReadBudget = outcome.ReadBudget,
            Detail = new TrialDetail(
                outcome.BestPoint,
                Points(outcome.Trace),
                [
                    .. outcome.Series.Select(s => new Series(s.Key, Points(s.Value))),
                    .. outcome.Generations.Count > 0
                        ? [new Series(Series.Generations, Points(outcome.Generations))]
                        : Array.Empty<Series>(),
                    .. outcome.FailedPoints > 0
                        ? [new Series(Series.FailedPoints, [new(outcome.Evaluations, outcome.FailedPoints)])]
                        : Array.Empty<Series>(),
                ]
            )
            {
                Constraints = outcome.Constraints,
                Milestones =
                [
                    .. outcome.Milestones.Select(at => new Milestone(at.Evaluations, at.Value, at.Constraints)),
                ],
            },
        };

    /// <summary>This failure, with how far the trial had come. It still has no <see cref="Best"/>.</summary>
    public TrialResult WithProgress(Referee referee) =>
        this with
        {
            Evaluations = referee.Evaluations,
            Detail =
                referee.Best < Fitness.Worst
                    ? new TrialDetail(referee.BestPoint.Span.ToArray(), Points(referee.Trace.Finish()), [])
                    {
                        Constraints = referee.BestConstraints,
                    }
                    : TrialDetail.Empty,
        };

    public TrialRecord ToRecord(PlannedTrial trial) =>
        new()
        {
            Key = trial.Key,
            Slot = trial.Slot,
            Seed = trial.Seed,
            ObjectiveVersion = trial.ObjectiveVersion,
            AlgorithmVersion = trial.AlgorithmVersion,
            Status = Status,
            Message = Message,
            Cause = Cause,
            CpuSeconds = CpuSeconds,
            ReadBudget = ReadBudget,
            Evaluations = Evaluations,
            Best = Best,
            Error = Error,
            Violation = Violation,
            NaNs = NaNs,
        };

    private static TracePoint[] Points(IReadOnlyList<Sample> samples)
    {
        var points = new TracePoint[samples.Count];
        for (var i = 0; i < points.Length; i++)
            points[i] = new TracePoint(samples[i].Evaluations, samples[i].Value);
        return points;
    }
}
