using CsCheck;
using Microsoft.Data.Analysis;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Tests;

public class FinalScoreTests
{
    private static readonly double[] Thirty = [.. Enumerable.Range(1, 30).Select(i => (double)i)];

    [Fact]
    public void Equal_samples_give_p_1_and_the_verdict_same()
    {
        var tables = new Synthetic()
            .Runs("A", "f", Thirty)
            .Runs("B", "f", Thirty)
            .Runs("A", "zeros", new double[30])
            .Runs("B", "zeros", Thirty.Select(value => value * 1e-10))
            .Analyse()
            .Tables;
        Assert.Equal(
            [
                ["f", 2, "B", "A", 1.0, 1.0, 0.5, "same", 1.0, 1.0, 0.5, "same"],
                ["zeros", 2, "B", "A", 1.0, 1.0, 0.5, "same", 1.0, 1.0, 0.5, "same"],
            ],
            Rows(tables.Comparisons)
        );
        Assert.Equal(30 * 1e-10, Rows(tables.Trials)[^1][9]);
    }

    [Fact]
    public void The_direction_comes_from_ranks_and_not_from_means()
    {
        var tables = new Synthetic()
            .Runs("A", "f", Thirty.Select(value => value + 100))
            .Runs("B", "f", [.. Thirty[1..], 1e30])
            .Analyse()
            .Tables;
        Assert.Equal("better", tables.Comparisons["verdict"][0]);
    }

    [Fact]
    public void Holm_corrects_over_the_problems_of_one_algorithm_in_one_dimension()
    {
        var results = new Synthetic();
        foreach (var (objective, dimension) in new[] { ("f", 2), ("g", 2), ("f", 5) })
            results
                .With(Synthetic.Problem(objective, dimension))
                .Runs("A", objective, 5, 6, 7, 8)
                .Runs("B", objective, 1, 2, 3, 4)
                .Runs("C", objective, 9, 10, 11, 12);
        var rows = Rows(results.Analyse().Tables.Comparisons);
        Assert.Equal([4 / 70.0, 4 / 70.0, 4 / 70.0, 4 / 70.0, 2 / 70.0, 2 / 70.0], rows.Select(row => (double)row[5]));
        Assert.Equal(["same", "same", "same", "same", "better", "worse"], rows.Select(row => row[7]));
    }

    [Fact]
    public void Infeasible_runs_rank_behind_feasible_ones_and_failed_runs_last()
    {
        var analysis = new Synthetic()
            .Failed("failed", "f")
            .Infeasible("far", "f", -9, 2)
            .Infeasible("near", "f", 5, 1)
            .Runs("infinite", "f", double.PositiveInfinity)
            .Runs("poor", "f", 1e300)
            .Analyse();
        Assert.Equal(["poor", "infinite", "near", "far", "failed"], analysis.Final.Ranking.Order);
        Assert.Equal(["far", "f", 2, 1, null, null, null, null, null], Rows(analysis.Tables.Summary)[1]);
    }

    [Fact]
    public void A_failed_run_counts_in_the_median_and_leaves_no_mean() =>
        Assert.Equal(
            [
                ["A", "f", 2, 4, 1.0, 2.5, null, null, null],
            ],
            Rows(new Synthetic().Runs("A", "f", 1, 2, 3).Failed("A", "f").Analyse().Tables.Summary)
        );

    [Fact]
    public void A_maximisation_keeps_the_users_sign()
    {
        var analysis = new Synthetic()
            .With(Synthetic.Problem("profit", optimum: null) with { Maximize = true })
            .Runs("A", "profit", 1, 2, 3)
            .Runs("B", "profit", 10, 20, 30)
            .Analyse();
        Assert.Equal(["B", "profit", 2, 3, 30.0, 20.0, 20.0, 10.0, 10.0], Rows(analysis.Tables.Summary)[1]);
        Assert.Equal(
            [
                [2, "A", 2.0, 0.0, 2.0, 0.0],
                [2, "B", 1.0, 1.0, 1.0, 1.0],
            ],
            Rows(analysis.Tables.Ranks)
        );
        Assert.Equal(1.0, analysis.Tables.Comparisons["a12"][0]);
    }

    [Fact]
    public void A_problem_that_an_algorithm_lacks_is_compared_but_not_ranked()
    {
        var analysis = new Synthetic()
            .Runs("A", "f", 1)
            .Runs("B", "f", 2)
            .Runs("C", "f", 3)
            .Runs("A", "g", 9)
            .Runs("B", "g", 1)
            .Analyse();
        Assert.Equal([1.0, 2.0, 3.0], Rows(analysis.Tables.Ranks).Select(row => row[2]));
        Assert.Equal(3, analysis.Tables.Comparisons.Rows.Count);
        Assert.Contains("The ranking leaves out g, for want of runs of C.", analysis.Warnings);
    }

    [Fact]
    public void No_bar_joins_two_algorithms_that_the_tests_tell_apart()
    {
        var interleaved = 0;
        Gen.Select(Gen.Double[0, 1].Array[6], Gen.Int)
            .Sample(
                (offsets, seed) =>
                {
                    // Steady algorithms differ among themselves, while erratic ones between them differ from none.
                    var random = new Random(seed);
                    var contest = Synthetic
                        .Table(
                            Enumerable
                                .Range(0, 20)
                                .Select(_ =>
                                    offsets
                                        .Select(
                                            (offset, j) =>
                                                offset + (random.NextDouble() - 0.5) * (j % 2 == 0 ? 0.01 : 3)
                                        )
                                        .ToArray()
                                )
                        )
                        .Analyse()
                        .Final;
                    var order = contest.Ranking.Order;
                    var pairs = contest.Pairs;
                    var bars = contest.Pairs.Bars();
                    for (var first = 0; first < order.Count; first++)
                    {
                        for (var last = first + 1; last < order.Count; last++)
                        {
                            var stretch = order.Take(first..(last + 1)).ToList();
                            var alike = stretch.All(a => stretch.All(b => pairs[a, b].Verdict == Verdict.Same));
                            Assert.Equal(alike, bars.Any(bar => bar.First <= first && last <= bar.Last));
                            interleaved += !alike && pairs[order[first], order[last]].Verdict == Verdict.Same ? 1 : 0;
                        }
                    }
                },
                seed: "0000000000aa",
                threads: 1,
                iter: 60
            );
        Assert.True(interleaved > 0);
    }

    [Fact]
    public void Pairs_are_corrected_over_all_pairs()
    {
        var pairs = Synthetic
            .Table(Enumerable.Range(1, 8).Select(i => new double[] { i, 2 * i, 3 * i }))
            .Analyse()
            .Final.Pairs;
        Assert.Equal((3 * 2 / 256.0, Verdict.Better), (pairs["A", "C"].PHolm, pairs["A", "C"].Verdict));
        Assert.Equal(Verdict.Worse, pairs["C", "B"].Verdict);
    }

    [Fact]
    public void Groups_and_dimensions_are_ranked_apart()
    {
        var results = new Synthetic();
        foreach (
            var (objective, dimension, a) in new[]
            {
                ("f", 5, 3),
                ("g", 5, 3),
                ("f", 2, 1),
                ("g", 2, 3),
                ("only here", 2, 1),
            }
        )
            results
                .With(Synthetic.Problem(objective, dimension) with { Group = objective == "g" ? "hard" : "easy" })
                .Runs("A", objective, a)
                .Runs("B", objective, 2);
        var analysis = results.Analyse();
        Assert.Equal(
            [("easy", 1.0), ("hard", 2.0)],
            analysis.Dimensions[1].Leading.ByGroup().Select(entry => (entry.Group, entry.Ranking.MeanRank("A")))
        );
        Assert.Equal(
            [(2, 1.5), (5, 2.0)],
            Scaling.Of(analysis).Rankings.Select(entry => (entry.Dimension, entry.Ranking.MeanRank("A")))
        );
    }

    [Fact]
    public void A_sweep_is_ranked_among_its_own_members()
    {
        var results = new Synthetic().Runs("outsider", "f", 0);
        foreach (
            var (np, f, error) in new[] { ("100", "0.5", 4), ("100", "0.9", 2), ("20", "0.5", 1), ("20", "0.9", 3) }
        )
            results
                .With(
                    new AlgorithmRecord
                    {
                        Label = np + f,
                        Id = "de",
                        Sweep = new("de", [new("np", np), new("f", f)]),
                    }
                )
                .Runs(np + f, "f", error);
        var analysis = results.Analyse();
        var sweep = Assert.Single(Sweep.Of(analysis.Experiment, analysis.Parts));
        Assert.Equal(["20", "100"], sweep.Parameters[0].Values);
        Assert.Equal([3.0], sweep.RanksWith(new Setting("np", "100")));
        Assert.Equal([2.0], sweep.RanksWith(new("np", "100"), new("f", "0.9")));
    }

    private static object[][] Rows(DataFrame frame) => [.. frame.Rows.Select(row => row.ToArray())];
}
