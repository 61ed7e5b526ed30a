using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>The course of the runs on one problem.</summary>
internal sealed class ProblemTraces
{
    private readonly Dictionary<string, SampleTraces> samples = [];
    private readonly Dictionary<string, int> columns;
    private readonly double[][] sharesOverTime;

    public ProblemTraces(ProblemAnalysis problem, ResultSet results)
    {
        var goal = problem.Scoring.SolvedError;
        var checkpoints = Checkpoints.UpTo(problem.Horizon);
        long[] moments = [.. Checkpoints.Percents.Select(percent => Checkpoints.AtPercent(problem.Horizon, percent))];
        Dictionary<Sample, double[][]> losses = [];
        foreach (var sample in problem.Samples)
        {
            var runs = sample
                .Trials.Select(trial => new RunTrace(trial, results.DetailOf(trial), problem, goal))
                .ToList();
            // A run that saw only infinite values may have no trace; that is a result, not a gap in the data.
            if (runs.Count(run => !run.IsEmpty) < sample.Losses.Count(loss => loss < double.PositiveInfinity))
                continue;
            samples[sample.Algorithm] = new SampleTraces(runs, checkpoints, problem);
            losses[sample] = [.. runs.Select(run => run.LossesAt(moments))];
        }

        var traced = problem.Samples.Where(losses.ContainsKey).ToList();
        var labels = traced.ConvertAll(sample => sample.Algorithm);
        var order = results.Experiment.Report.Order;
        columns = labels.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        sharesOverTime = [.. moments.Select((_, moment) => OrderedAt(moment).WinShares(labels))];

        OrderedRuns OrderedAt(int moment) =>
            moment == moments.Length - 1 ? problem.In(order) : new(traced, sample => StandingsAt(sample, moment));

        Standing[] StandingsAt(Sample sample, int moment)
        {
            var standings = new Standing[sample.Runs];
            for (var run = 0; run < standings.Length; run++)
            {
                var score = new Score(Outcome.Feasible, problem.Scoring.Floored(losses[sample][run][moment]));
                var solvedAt =
                    order == RunOrder.Convergence && problem.HasSolvingTimes && score.Loss == 0
                        ? sample.SolvedAt[run]
                        : null;
                standings[run] = problem.Scoring.StandingOf(score) with { ReachedAt = solvedAt ?? 0 };
            }
            return standings;
        }
    }

    /// <summary>Null where the algorithm has no runs, or its runs have no traces.</summary>
    public SampleTraces? Find(string algorithm) => samples.GetValueOrDefault(algorithm);

    /// <summary>In the leading order, at one of <see cref="Checkpoints.Percents"/>.</summary>
    public double WinShareAt(int moment, string algorithm) => sharesOverTime[moment][columns[algorithm]];
}
