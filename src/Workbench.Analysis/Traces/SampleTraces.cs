using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>
/// The quartiles of the runs' best losses after some effort; infinite where too few have a feasible point.
/// </summary>
internal readonly record struct ProgressPoint(long Effort, double Lower, double Median, double Upper)
{
    /// <param name="effort">The evaluations, or the generations.</param>
    /// <param name="losses">One for each run. They are sorted in place.</param>
    public static ProgressPoint Of(long effort, double[] losses)
    {
        Array.Sort(losses);
        return new(effort, Quartile(1), Quartile(2), Quartile(3));

        double Quartile(int number) => Descriptive.Quantile(losses, number / 4.0);
    }
}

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
            convergence.Add(ProgressPoint.Of(Math.Min(checkpoints[i], last), column));
        }
        Convergence = [.. convergence];
        Runtimes = problem.Scoring.UsesErrors ? new Runtimes(runs, checkpoints) : null;
        Series = MediansOf([.. runs.Select(run => (run.Spent, run.Series))], problem.Horizon);
    }

    /// <summary>Up to the end of the longest run. A run that stopped earlier keeps its last loss.</summary>
    public ProgressPoint[] Convergence { get; }

    /// <summary>Null where no optimum is known.</summary>
    public Runtimes? Runtimes { get; }
    public IReadOnlyList<MedianSeries> Series { get; }

    public double MedianLossAt(long evaluations) =>
        Convergence.LastOrDefault(point => point.Effort <= evaluations, Convergence[0]).Median;

    private static IReadOnlyList<MedianSeries> MediansOf(
        (long Spent, IReadOnlyList<Series> Series)[] runs,
        long horizon
    ) =>
        DeferredList.MadeFrom<Series, MedianSeries>(runs.Select(run => run.Series), () =>
            [
                .. runs.SelectMany(run => run.Series, (run, series) => (run.Spent, Series: series))
                    .GroupBy(entry => entry.Series.Name, (name, group) => (Name: name, Runs: group.ToArray()))
                    .Select(group => MedianSeries.Of(group.Name, group.Runs, horizon, runs.Length)),
            ]
        );
}
