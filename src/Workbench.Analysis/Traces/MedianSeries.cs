using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>
/// A recorded quantity at <see cref="Checkpoints.SeriesPercents"/>: the median of the runs under way, NaN if under half
/// are.
/// </summary>
internal sealed record MedianSeries(string Name, double[] Values)
{
    /// <param name="name">The quantity's.</param>
    /// <param name="runs">Those that recorded it, with the evaluations that each spent.</param>
    /// <param name="horizon">The budget.</param>
    /// <param name="allRuns">How many runs there are in all.</param>
    public static MedianSeries Of(string name, (long Spent, Series Series)[] runs, long horizon, int allRuns) =>
        new(name, [.. Checkpoints.SeriesPercents.Select(percent => MedianAt(runs, percent / 100 * horizon, allRuns))]);

    /// <summary>At each checkpoint, the median of those series that have a value there.</summary>
    public static double[] Across(IReadOnlyList<double[]> series)
    {
        var medians = new double[Checkpoints.SeriesPercents.Count];
        for (var i = 0; i < medians.Length; i++)
        {
            var values = series.Select(line => line[i]).Where(double.IsFinite).ToList();
            medians[i] = values.Count > 0 ? Descriptive.Median(values) : double.NaN;
        }
        return medians;
    }

    private static double MedianAt((long Spent, Series Series)[] runs, double evaluations, int allRuns)
    {
        List<double> values = new(runs.Length);
        foreach (var (spent, series) in runs)
        {
            if (spent >= evaluations && ValueAt(series.Points, evaluations) is var value && double.IsFinite(value))
                values.Add(value);
        }
        values.Sort();
        return 2 * values.Count >= allRuns ? Descriptive.Quantile([.. values], 0.5) : double.NaN;
    }

    // Positive values are interpolated geometrically, since diversity and step sizes fall by decades between samples.
    private static double ValueAt(TracePoint[] points, double evaluations)
    {
        var latest = points.Length - 1;
        while (latest >= 0 && points[latest].Evaluations > evaluations)
            latest--;
        if (latest < 0 || latest == points.Length - 1)
            return latest < 0 ? double.NaN : points[latest].Value;
        var (from, a) = points[latest];
        var (to, b) = points[latest + 1];
        var share = (evaluations - from) / (to - from);
        return a > 0 && b > 0 ? a * Math.Pow(b / a, share) : a + share * (b - a);
    }
}
