using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>
/// Exploration as papers on metaheuristics measure it: a run's diversity as a share of the largest that it had.
/// </summary>
internal static class Exploration
{
    /// <summary>From 0 to 1, at <see cref="Checkpoints.SeriesPercents"/>; null if no run had any diversity.</summary>
    public static double[]? Of(Sample sample, ProblemAnalysis problem, ResultSet results)
    {
        (long, Series)[] runs =
        [
            .. from trial in sample.Trials
            where trial.Status == TrialStatus.Ok
            from series in results.DetailOf(trial).Series
            where series.Name == Series.Diversity && series.Points.Any(point => point.Value > 0)
            select (trial.Evaluations, AsShares(series)),
        ];
        return runs.Length == 0 ? null : MedianSeries.Of(Series.Diversity, runs, problem.Horizon, sample.Runs).Values;
    }

    private static Series AsShares(Series series)
    {
        var largest = series.Points.Max(point => point.Value);
        return series with
        {
            Points = Array.ConvertAll(series.Points, point => point with { Value = point.Value / largest }),
        };
    }
}
