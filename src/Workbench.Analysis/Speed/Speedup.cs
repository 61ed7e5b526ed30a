using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Speed;

/// <summary>What stands beside a speed-up.</summary>
internal enum SpeedupSpread
{
    /// <summary>A 95% interval, from the problems or from the runs of the only one.</summary>
    Interval,

    /// <summary>The least and the greatest on problems that are too few for an interval.</summary>
    Range,
}

/// <summary>The factor by which an algorithm could be slowed and still be level with a rival.</summary>
/// <param name="Factor">Above 1 if it is the faster.</param>
/// <param name="Bounds">Null if the runs are too few.</param>
/// <param name="Spread">What the bounds are.</param>
/// <param name="Problems">Those that have a speed-up.</param>
internal sealed record Speedup(
    double Factor,
    Interval<double>? Bounds,
    SpeedupSpread Spread,
    IReadOnlyList<ProblemAnalysis> Problems
)
{
    public bool LeavesOutOne => Bounds is { Low: > 1 } or { High: < 1 };

    /// <summary>Whether one side may be called the faster.</summary>
    public bool IsClear => LeavesOutOne && IsBorneOut();

    /// <summary>
    /// Whether the runs bear out a range, which on two problems leaves out 1 half the time by chance.
    /// </summary>
    public Func<bool> IsBorneOut { private get; init; } = () => true;

    /// <summary>From the rival's side.</summary>
    public Speedup Reversed =>
        this with
        {
            Factor = 1 / Factor,
            Bounds = Bounds is var (low, high) ? new(1 / high, 1 / low) : null,
        };

    /// <param name="logs">The logarithms of the factors on at least one problem.</param>
    public static Speedup Across(IReadOnlyList<(ProblemAnalysis Problem, double Log)> logs)
    {
        var functions = logs.GroupBy(each => each.Problem.Function, each => each.Log)
            .Select(own => own.Average())
            .ToList();
        var (estimate, interval) = HodgesLehmann.Of(functions);
        var spanned = functions.Count > 1 ? functions : [.. logs.Select(each => each.Log)];
        var (low, high) = interval ?? new(spanned.Min(), spanned.Max());
        return new(
            Math.Exp(estimate),
            spanned.Count > 1 ? new(Math.Exp(low), Math.Exp(high)) : null,
            interval is null ? SpeedupSpread.Range : SpeedupSpread.Interval,
            [.. logs.Select(each => each.Problem)]
        );
    }
}
