namespace Workbench.Core.Records;

/// <summary>The bulky part of a trial's result, read from the store only when it is needed.</summary>
/// <param name="BestPoint">Of a failed trial, the best so far. Empty if there is none, or it was not kept.</param>
/// <param name="Trace">
/// Improvements of the best feasible value, in order. It is thinned, but exact for the first and the last improvement,
/// for the first one at or below each target error 10^(k/5) from 1e2 to 1e-8, and for the best so far at each
/// evaluation floor(10^(k/20)), at 1, 2 and 3% of the budget and at each twentieth of it, and at a protocol's
/// checkpoints.
/// </param>
/// <param name="Series">"diversity", "np" and whatever the algorithm recorded, in some tens of generations.</param>
internal sealed record TrialDetail(double[] BestPoint, TracePoint[] Trace, IReadOnlyList<Series> Series)
{
    public static TrialDetail Empty { get; } = new([], [], []);

    /// <summary>
    /// The constraints' values at the best point, in their declared order; empty if none were stored.
    /// </summary>
    public double[] Constraints { get; init; } = [];

    /// <summary>
    /// Where its suite asks for them, and before the end of the trial. Releases up to 1.1.0 noted none.
    /// </summary>
    public IReadOnlyList<Milestone> Milestones { get; init; } = [];

    /// <summary>Its series, but for the host's own counts.</summary>
    public IReadOnlyList<Series> Recorded =>
        DeferredList.MadeFrom<Series, Series>([Series], () =>
            [.. Series.Where(series => series.Name is not (Records.Series.Generations or Records.Series.FailedPoints))]
        );

    /// <summary>Whether it has the same bits as a stored detail, in all that the stored one has.</summary>
    public bool Repeats(TrialDetail stored)
    {
        var comparable = this with
        {
            Milestones = stored.Milestones.Count == 0 ? [] : Milestones,
            Series = stored.Series.SequenceEqual(stored.Recorded) ? [.. Recorded] : Series,
        };
        return DetailBlobs.Encode(comparable).SequenceEqual(DetailBlobs.Encode(stored));
    }
}

/// <summary>The value and the constraints of the best point, feasible or not, after so many evaluations.</summary>
internal sealed record Milestone(long Evaluations, double Value, double[] Constraints);

/// <summary>A value, in the user's own sign, and the count of evaluations at which it was reached.</summary>
internal readonly record struct TracePoint(long Evaluations, double Value);

internal sealed record Series(string Name, TracePoint[] Points)
{
    public const string Diversity = "diversity";

    /// <summary>Names the count of complete generations. Releases up to 1.1.0 kept none.</summary>
    public const string Generations = "complete generations";

    /// <summary>Names the count of points at which a program crashed or hung, which has one entry.</summary>
    public const string FailedPoints = "points at which the program failed";
}
