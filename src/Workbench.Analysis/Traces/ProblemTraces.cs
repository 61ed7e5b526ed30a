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
        var goal = Math.Max(results.Experiment.Precision, results.Experiment.Protocol?.StopError ?? 0);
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
        var order = problem.Effective(results.Experiment.Report.RankBy);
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
                standings[run] = problem.Scoring.StandingOf(
                    score,
                    order == RunOrder.Final ? 0 : sample.SolvedAt[run] ?? 0
                );
            }
            return standings;
        }
    }

    /// <summary>Null where the algorithm has no runs, or its runs have no traces.</summary>
    public SampleTraces? Find(string algorithm) => samples.GetValueOrDefault(algorithm);

    /// <summary>
    /// The ranks by win share in the leading order, had the runs ended at one of <see cref="Checkpoints.Percents"/>.
    /// </summary>
    public MidRanks RanksAt(int moment, IEnumerable<string> algorithms) =>
        Ranking.RanksOfShares(algorithms.Select(label => sharesOverTime[moment][columns[label]]));
}
