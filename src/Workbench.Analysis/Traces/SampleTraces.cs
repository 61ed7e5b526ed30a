using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>
/// The quartiles of the runs' best losses after so many evaluations; infinite where too few have a feasible point.
/// </summary>
internal readonly record struct ProgressPoint(long Evaluations, double Lower, double Median, double Upper);

/// <summary>What is kept of the traces of one algorithm on one problem.</summary>
internal sealed class SampleTraces
{
    public SampleTraces(IReadOnlyList<RunTrace> runs, long[] checkpoints, ProblemAnalysis problem)
    {
        var losses = runs.Select(run => run.LossesAt(checkpoints)).ToArray();
        var last = runs.Max(run => run.Spent);
        var column = new double[runs.Count];
        List<ProgressPoint> convergence = [];
        for (var i = 0; i < checkpoints.Length && (i == 0 || checkpoints[i - 1] < last); i++)
        {
            for (var run = 0; run < column.Length; run++)
                column[run] = problem.Scoring.Floored(losses[run][i]);
            Array.Sort(column);
            convergence.Add(
                new ProgressPoint(
                    Math.Min(checkpoints[i], last),
                    Descriptive.Quantile(column, 0.25),
                    Descriptive.Quantile(column, 0.5),
                    Descriptive.Quantile(column, 0.75)
                )
            );
        }
        Convergence = [.. convergence];
        Runtimes = problem.Scoring.UsesErrors ? new Runtimes(runs, checkpoints) : null;
        Series =
        [
            .. runs.SelectMany(run => run.Series, (run, series) => (run.Spent, Series: series))
                .GroupBy(entry => entry.Series.Name, (name, group) => (Name: name, Runs: group.ToArray()))
                .Select(group => new MedianSeries(
                    group.Name,
                    [
                        .. Checkpoints.SeriesPercents.Select(percent =>
                            MedianAt(group.Runs, percent / 100 * problem.Horizon, runs.Count)
                        ),
                    ]
                )),
        ];
    }

    /// <summary>Up to the end of the longest run. A run that stopped earlier keeps its last loss.</summary>
    public ProgressPoint[] Convergence { get; }

    /// <summary>Null where no optimum is known.</summary>
    public Runtimes? Runtimes { get; }
    public IReadOnlyList<MedianSeries> Series { get; }

    public double MedianLossAt(long evaluations) =>
        Convergence.LastOrDefault(point => point.Evaluations <= evaluations, Convergence[0]).Median;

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

/// <summary>
/// A recorded quantity at <see cref="Checkpoints.SeriesPercents"/>: the median of the runs under way, NaN if under half
/// are.
/// </summary>
internal sealed record MedianSeries(string Name, double[] Values)
{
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
}
