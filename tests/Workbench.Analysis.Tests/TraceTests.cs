using CsCheck;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;

namespace Workbench.Analysis.Tests;

public class TraceTests
{
    [Fact]
    public void There_are_51_targets_from_1e2_to_1e_minus_8() =>
        Assert.Equal(
            (51, 1e2, 1.0, 1e-8),
            (Checkpoints.Targets.Count, Checkpoints.Targets[0], Checkpoints.Targets[10], Checkpoints.Targets[^1])
        );

    [Fact]
    public void Expected_running_time_charges_missed_and_failed_runs()
    {
        var runtimes = Of(
            new Synthetic()
                .Traced("A", "f", 100, [new(1, 500), new(10, 1), new(30, 0)])
                .Traced("A", "f", 80, [new(1, 50), new(20, 0.9)])
                .Failed("A", "f")
        ).Runtimes;
        Assert.Equal((2, (10 + 1 + 100) / 2.0), (runtimes.Successes[0], runtimes.Expected[0]));
        Assert.Equal((2, (10 + 20 + 100) / 2.0), (runtimes.Successes[10], runtimes.Expected[10]));
        Assert.Equal((1, 30 + 80 + 100.0), (runtimes.Successes[50], runtimes.Expected[50]));
    }

    [Fact]
    public void The_ECDF_and_the_medians_agree_with_a_count_at_every_evaluation() =>
        Gen.Double[0, 1]
            .Array[100]
            .Array[5]
            .Sample(
                draws =>
                {
                    // Each run is the running minimum of errors that tend to fall; it is stored as a maximisation of 7
                    // minus the error.
                    var errors = draws
                        .Select(run =>
                            run.Select(
                                    (_, t) =>
                                        Enumerable.Range(0, t + 1).Min(s => Math.Pow(10, 3 - 0.13 * s * run[s] + 1e-3))
                                )
                                .ToArray()
                        )
                        .ToList();
                    var results = new Synthetic().With(Synthetic.Problem("f", optimum: 7) with { Maximize = true });
                    foreach (var run in errors)
                        results.Traced(
                            "A",
                            "f",
                            100,
                            [
                                .. run.Select((error, t) => new TracePoint(t + 1, 7 - error))
                                    .DistinctBy(point => point.Value),
                            ]
                        );
                    double Share(long t) =>
                        errors
                            .SelectMany(_ => Checkpoints.Targets, (run, target) => run[t - 1] <= target ? 1.0 : 0)
                            .Average();

                    var traces = Overall(results.Analyse());
                    Assert.Equal(
                        Checkpoints.UpTo(100).Select(Share),
                        traces.Ecdf(traces.Problems, "A").Select(point => point.Share),
                        (a, b) => Math.Abs(a - b) < 1e-12
                    );
                    Assert.All(Of(results).Convergence, point =>
                        Assert.Equal(
                            errors.Select(run => run[point.Effort - 1]).Order().ElementAt(2) is >= 1e-8 and var median
                                ? median
                                : 0,
                            point.Median,
                            1e-12
                        )
                    );
                },
                seed: "0000000000aa",
                threads: 1,
                iter: 20
            );

    [Fact]
    public void The_lead_changes_hands_at_the_first_checkpoint_after_the_curves_cross()
    {
        var traces = Overall(
            new Synthetic()
                .Traced("hare", "f", 100, [new(1, 5)])
                .Traced("tortoise", "f", 100, [new(1, 9), new(42, 1)])
                .Analyse()
        );
        Assert.Equal(
            [(1, "hare"), (45, "tortoise")],
            traces.LeadChanges().Select(change => (change.Percent, change.Leaders.Single()))
        );
    }

    [Fact]
    public void An_algorithm_without_traces_is_left_out_but_one_that_always_fails_is_not()
    {
        var traces = Overall(
            new Synthetic().Traced("ours", "f", 100, [new(1, 0)]).Runs("table", "f", 0).Failed("broken", "f").Analyse()
        );
        Assert.Equal(["ours", "broken"], traces.Algorithms);
    }

    [Fact]
    public void A_log_of_errors_is_read_as_errors_beside_a_declared_optimum()
    {
        var analysis = new Synthetic()
            .With(Synthetic.Problem("f", optimum: 80))
            .Traced("A", "f", 100, [new(1, 50), new(9, 0.5)])
            .Build();
        var logged = ExperimentAnalysis.Of(analysis with { Trials = [analysis.Trials[0] with { Error = 0.5 }] });
        Assert.Equal(9, new TraceAnalysis(logged).Find(logged.Problems[0], "A").Runtimes.Expected[10]);
    }

    [Fact]
    public void A_series_is_the_median_of_the_runs_under_way()
    {
        var results = new Synthetic();
        foreach (var (spent, value) in new[] { (20, 1), (60, 2), (100, 6) })
            results.Traced("A", "f", spent, [new(1, 1)], new Series("F", [new(5, value)]));
        var values = Checkpoints.SeriesPercents.Zip(Of(results).Series[0].Values).ToDictionary();
        Assert.Equal([double.NaN, 2, 4, double.NaN], new[] { 1.0, 10, 50, 90 }.Select(percent => values[percent]));
    }

    [Fact]
    public void Ranks_read_only_the_traces_of_runs_that_end_level()
    {
        var results = new Synthetic().Solved("A", "f", 5, 6).Runs("A", "f", 1).Runs("B", "f", 2, 3).Build();
        var reads = 0;
        TrialDetail Counted(TrialRecord trial)
        {
            reads++;
            return results.DetailOf(trial);
        }

        var ranking = ExperimentAnalysis.Of(results with { DetailOf = Counted }).Convergence.Ranking;
        Assert.Equal(("A", 2), (ranking.Order[0], reads));
    }

    [Fact]
    public void A_run_that_gives_up_is_continued_by_restarts_until_the_budget_is_spent()
    {
        // Half of the runs give up after 30 evaluations, and half are solved after 20. So a run that gave up is solved
        // at 50 with chance 1/2 and at 80 with chance 1/4; 110 is beyond the budget.
        var results = new Synthetic().Traced("A", "f", 30, [new(1, 500)]).Traced("A", "f", 20, [new(20, 0)]);
        var runtimes = Of(results).Runtimes;
        Assert.Equal(0.5, runtimes.ShareReached(45));
        Assert.Equal(0.75, runtimes.ShareReached(50), 0.03);
        Assert.Equal(0.875, runtimes.ShareReached(100), 0.03);
        Assert.Equal(runtimes.ShareReached(80), Of(results).Runtimes.ShareReached(80));
        Assert.Equal((1, 50), (runtimes.Successes[^1], runtimes.Expected[^1]));
    }

    [Fact]
    public void A_run_that_spends_its_budget_or_fails_gets_no_restart()
    {
        var results = new Synthetic().Traced("A", "f", 100, [new(1, 500)]).Failed("A", "f").Solved("A", "f", 20);
        Assert.Equal(1 / 3.0, Of(results).Runtimes.ShareReached(100), 1e-12);
    }

    private static ScopeTraces Overall(ExperimentAnalysis analysis) => new TraceAnalysis(analysis).Of(analysis.Overall);

    private static SampleTraces Of(Synthetic results)
    {
        var analysis = results.Analyse();
        return new TraceAnalysis(analysis).Find(analysis.Problems[0], "A");
    }

    [Fact]
    public void Against_generations_a_run_stands_where_it_did_after_so_many()
    {
        // A generation costs 10 evaluations up to the fourth, and then 2.
        Series counts = new(Series.Generations, [new(10, 0), new(50, 4), new(62, 10)]);
        var analysis = new Synthetic()
            .Traced("A", "f", 62, [new(1, 9), new(21, 7), new(50, 5), new(53, 3), new(62, 1)], counts)
            .Analyse();

        var curve = GenerationCurve.Of(analysis.Problems[0]["A"], analysis.Problems[0], analysis.Results);

        Assert.Equal([9, 9, 7, 7, 5, 5, 3, 3, 3, 3, 1], curve.Select(point => point.Median));
    }

    [Fact]
    public void Exploration_is_a_share_of_each_runs_own_largest_diversity()
    {
        var results = new Synthetic();
        foreach (var size in (double[])[0.1, 0.2, 0.4])
            results.Traced(
                "A",
                "f",
                100,
                [new(1, 1)],
                new Series(Series.Diversity, [new(5, size / 2), new(10, size), new(50, size / 4)])
            );
        var analysis = results.Analyse();

        var shares = Checkpoints
            .SeriesPercents.Zip(Exploration.Of(analysis.Problems[0]["A"], analysis.Problems[0], analysis.Results))
            .ToDictionary();

        Assert.Equal([0.5, 1, 0.25], [shares[5], shares[10], shares[50]]);
    }
}
