using Workbench.Core.Records;

namespace Workbench.Analysis.Scores;

/// <summary>A run's scores on its way, rounded as they are compared, and when it first had each.</summary>
internal sealed class Course
{
    private Course(long[] times, double[] scores)
    {
        Times = times;
        Scores = scores;
    }

    /// <summary>Counts of evaluations, rising.</summary>
    public long[] Times { get; }

    /// <summary>Falling. A run that failed or stayed infeasible has none.</summary>
    public double[] Scores { get; }

    /// <summary>When it first had its final score.</summary>
    public long? End => Times is [.., var last] ? last : null;

    /// <returns>Null for a run with a result but no trace.</returns>
    public static Course? Of(TrialRecord trial, TracePoint[] trace, Scoring scoring)
    {
        var final = scoring.Of(trial);
        if (!final.IsFeasible || double.IsPositiveInfinity(final.Loss))
            return new Course([], []);
        if (trace.Length == 0)
            return null;

        var solvedAt = scoring.IsSolved(final) ? trial.StatedSolvedAt ?? scoring.SolvedAt(trial, trace) : null;
        var lossOf = scoring.LossesOf(trial);
        var times = new List<long>(trace.Length);
        var scores = new List<double>(trace.Length);
        foreach (var (evaluations, value) in trace)
        {
            if (evaluations >= solvedAt)
                break;
            Add(evaluations, scoring.Rounded(scoring.Floored(lossOf(value))));
        }
        if (solvedAt is { } at)
            Add(at, 0);
        return new Course([.. times], [.. scores]);

        void Add(long evaluations, double score)
        {
            if (!(score < (scores.Count > 0 ? scores[^1] : double.PositiveInfinity)))
                return;
            times.Add(Math.Max(1, evaluations));
            scores.Add(score);
        }
    }

    /// <summary>The place of the score that it has after so many evaluations; −1 if it has none yet.</summary>
    public int PlaceAt(long evaluations)
    {
        var place = Times.Length - 1;
        while (place >= 0 && Times[place] > evaluations)
            place--;
        return place;
    }
}
