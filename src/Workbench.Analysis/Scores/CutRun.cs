using Workbench.Core.Records;

namespace Workbench.Analysis.Scores;

/// <summary>A run as it stood after some of its evaluations.</summary>
internal static class CutRun
{
    public static bool IsLonger(TrialRecord trial, long count) =>
        trial.Status == TrialStatus.Ok && trial.Evaluations > count;

    /// <summary>
    /// A trace has only feasible points. So a run that has none yet gets an infinite value, and where there are
    /// constraints an infinite violation.
    /// </summary>
    /// <returns>Null if its trace is missing, or holds only the lucky draws of a noisy problem.</returns>
    public static TrialRecord? Of(TrialRecord trial, TracePoint[] trace, long count, Scoring scoring)
    {
        var problem = scoring.Problem;
        if (problem.IsNoisy || (trace.Length == 0 && trial.IsFeasible && double.IsFinite(scoring.Of(trial).Loss)))
            return null;

        var soFar = Until(count, trace);
        var isInfeasible = soFar.Length == 0 && problem.Constrained;
        var best =
            soFar is [.., var last] ? last.Value
            : problem.Maximize ? double.NegativeInfinity
            : double.PositiveInfinity;
        return trial with
        {
            Evaluations = count,
            Best = best,
            Error = scoring.UsesErrors && !isInfeasible ? scoring.LossesOf(trial)(best) : null,
            Violation = isInfeasible ? double.PositiveInfinity : 0,
            StatedSolvedAt = trial.StatedSolvedAt <= count ? trial.StatedSolvedAt : null,
            CpuSeconds = null,
        };
    }

    /// <summary>The best point is known only if the run never improved on it.</summary>
    public static TrialDetail Of(TrialDetail detail, long count)
    {
        var trace = Until(count, detail.Trace);
        var isFinal = trace.Length > 0 && trace.Length == detail.Trace.Length;
        var series = DeferredList.MadeFrom<Series, Series>([detail.Series], () =>
            [.. detail.Series.Select(own => own with { Points = Until(count, own.Points) })]
        );
        return new TrialDetail(isFinal ? detail.BestPoint : [], trace, series)
        {
            Constraints = isFinal ? detail.Constraints : [],
        };
    }

    private static TracePoint[] Until(long count, TracePoint[] points)
    {
        var length = points.Length;
        while (length > 0 && points[length - 1].Evaluations > count)
            length--;
        return points[..length];
    }
}
