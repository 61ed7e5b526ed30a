using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Protocols;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;

namespace Workbench.Analysis.Tests;

/// <summary>The competitions' scores against their published results, and against examples worked by hand.</summary>
public sealed class CompetitionTests
{
    [Fact]
    public void The_field_of_2022_gets_its_published_scores()
    {
        var results = new Synthetic();
        foreach (var rows in Rows("cec2022_trials.csv").GroupBy(row => (Id: row[1], Dimension: (int)Number(row[2]))))
        {
            var (id, dimension) = rows.Key;
            results.With(Synthetic.Problem(id, dimension) with { Budget = null });
            foreach (var row in rows)
                results.Run(row[0], id, Number(row[4]), trial => trial with { StatedSolvedAt = (long)Number(row[5]) });
        }
        var competition = Judge(results, "cec2022");

        var expected = Rows("cec2022_expected.csv")
            .ToDictionary(row => (row[0], row[1], row[2]), row => Number(row[3]));
        Assert.Equal(24, competition.Fields.Count);
        Assert.All(competition.Fields, field =>
            Assert.Equal(
                field.Entrants.Select(runs =>
                    expected[(runs.Algorithm, field.Problem.Objective, $"{field.Dimension}")]
                ),
                CompetitionScores.RanksOfRuns(field)
            )
        );
        Assert.Equal(92239, Score(competition, "cec2022-10d", "EA4eig"));
        Assert.Equal(92239 + 94139.5, Score(competition, "cec2022", "EA4eig"));
        Assert.Equal(95230.5 + 86685, Score(competition, "cec2022", "NL-SHADE-LBC"));
        Assert.Equal(80283 + 75188.5, Score(competition, "cec2022", "NL-SHADE-RSP-MID"));
        Assert.Empty(competition.Departures(PrintedNames.Labels));
    }

    [Fact]
    public void The_traces_of_2024_get_their_U_scores_by_both_rules_and_the_score_of_2026()
    {
        var results = new Synthetic();
        foreach (var rows in Rows("cec2024_traces.csv").GroupBy(row => row[1]))
        {
            results.With(Synthetic.Problem(rows.Key, 30) with { Budget = 300_000 });
            foreach (var run in rows.GroupBy(row => (Algorithm: row[0], Run: row[3])))
            {
                var trace = run.Select(row => new TracePoint((long)Number(row[4]), Number(row[5])));
                results.Traced(run.Key.Algorithm, rows.Key, 300_000, [.. trace]);
            }
        }
        var competition = Judge(results, "cec2024");

        var expected = Rows("cec2024_expected.csv").ToLookup(row => row[1]);
        Assert.Equal(3, competition.Fields.Count);
        Assert.All(competition.Fields, field =>
        {
            var (shared, byScript) = CompetitionScores.UScores(field);
            Assert.Equal(expected[field.Problem.Objective].Select(row => Number(row[3])), byScript);
            Assert.Equal(expected[field.Problem.Objective].Select(row => Number(row[4])), shared);
            var (accuracy, speed) = CompetitionScores.AccuracyAndSpeed(field);
            Assert.Equal(expected[field.Problem.Objective].Select(row => Number(row[5])), accuracy);
            Assert.Equal(expected[field.Problem.Objective].Select(row => Number(row[6])), speed);
        });
        Assert.Equal(112.5, Score(competition, "cec2024", "L-SRTDE"));
        Assert.Equal(125, Score(competition, "cec2024-script", "L-SRTDE"));
        Assert.Equal(112.5, Score(Judge(results, "cec2025"), "cec2025", "L-SRTDE"));
        Assert.Equal(155 + 142.5, Score(Judge(results, "cec2026"), "cec2026", "L-SRTDE"));
    }

    [Fact]
    public void The_means_of_2017_get_their_scores()
    {
        // Each mean stands in as one run, which would count as 0 if it were below 1e-8. The scores have no unit.
        const double Scale = 1L << 40;
        var results = new Synthetic();
        foreach (var rows in Rows("cec2017_means.csv").GroupBy(row => (Id: row[1], Dimension: (int)Number(row[2]))))
        {
            results.With(Synthetic.Problem(rows.Key.Id, rows.Key.Dimension));
            foreach (var row in rows)
                results.Runs(row[0], rows.Key.Id, Scale * Number(row[3]));
        }
        var competition = Judge(results, "cec2017");

        string[] parts = ["se", "sr", "score1", "score2"];
        Assert.All(Rows("cec2017_expected.csv"), row =>
        {
            foreach (var (k, part) in parts.Index())
            {
                var expected = Number(row[1 + k]) * (part == "se" ? Scale : 1);
                Assert.Equal(1, Score(competition, $"cec2017-{part}", row[0]) / expected, tolerance: 1e-7);
            }
        });
    }

    [Theory]
    [InlineData("cec2017", 10, 30, 84.783, 95.238, 51.605)]
    [InlineData("cec2020", 5, 10, 100, 74.405, 51.563)]
    public void Errors_and_ranks_give_the_worked_scores(string name, int low, int high, double a, double b, double c)
    {
        double[][] means =
        [
            [0, 4, 1, 20],
            [0, 2, 5, 10],
            [3, 6, 2, 30],
        ];
        double[][] bests =
        [
            [0, 1, 0.5, 10],
            [0, 2, 2, 5],
            [0, 4, 1, 20],
        ];
        var results = new Synthetic();
        for (var p = 0; p < 4; p++)
        {
            results.With(Synthetic.Problem($"f{p % 2}", p < 2 ? low : high));
            for (var k = 0; k < 3; k++)
                results.Runs($"A{k}", $"f{p % 2}", bests[k][p], 2 * means[k][p] - bests[k][p]);
        }

        Assert.Equal([a, b, c], Judge(results, name).Scores[0].Values, (x, y) => Math.Abs(x - y) < 6e-4);
    }

    [Fact]
    public void The_script_of_2024_ignores_a_target_that_is_reached_at_the_last_checkpoint()
    {
        // The target is 3. A reaches it in the end, exactly; B's first run does too, and ends lower.
        var results = new Synthetic()
            .With(Synthetic.Problem("f") with { Budget = 1000 })
            .Traced("A", "f", 1000, [new(1, 9), new(1000, 3)])
            .Traced("B", "f", 1000, [new(1, 9), new(1000, 1)])
            .Traced("C", "f", 1000, [new(1, 5)]);

        var (shared, byScript) = CompetitionScores.UScores(Judge(results, "cec2024").Fields[0]);

        Assert.Equal([1.5, 1.5, 0], shared);
        Assert.Equal([1, 2, 0], byScript);
    }

    [Fact]
    public void A_score_sees_digits_that_the_tests_round_away_and_keeps_its_own_precision()
    {
        var results = new Synthetic { Precision = 0.1 }
            .Runs("A", "f", 229.28438270000001, 0.01)
            .Runs("B", "f", 229.2843827000001, 0.02);

        Assert.Equal([3, 1], Judge(results, "cec2022").Scores[0].Values);
    }

    [Theory]
    [InlineData("cec2017"), InlineData("cec2020"), InlineData("cec2022"), InlineData("cec2024"), InlineData("cec2026")]
    public void An_algorithm_whose_runs_fail_comes_last(string name)
    {
        var results = new Synthetic().Failed("A", "f").Traced("B", "f", 100, [new(1, 1e9)]);

        var competition = Judge(results, name);

        Assert.Equal([1, 0], competition.ByScore);
        Assert.All(competition.Scores.SelectMany(score => score.Values), value => Assert.False(double.IsNaN(value)));
        Assert.Contains(competition.ScoreNotes(PrintedNames.Labels), note =>
            note.StartsWith("Some runs of A have no result", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Final_errors_alone_give_no_U_score()
    {
        var competition = Judge(new Synthetic().Runs("A", "f", 1).Runs("B", "f", 2), "cec2024");

        Assert.Empty(competition.Scores);
        Assert.Contains("A and B came without", Assert.Single(competition.ScoreNotes(PrintedNames.Labels)));
    }

    [Theory]
    [InlineData("cec2022"), InlineData("cec2024")]
    public void Every_pair_of_rival_runs_gives_out_one_point(string name)
    {
        var random = new Random(16);
        var results = new Synthetic();
        for (var run = 0; run < 4 * 7; run++)
            results.Traced($"A{run % 4}", "f", 100, [new(1, 9), new(random.Next(2, 9), random.Next(3))]);

        Assert.Equal(7 * 7 * 4 * 3 / 2, Judge(results, name).Scores[0].Values.Sum());
    }

    [Fact]
    public void Success_performance_is_the_mean_of_the_successes_over_their_share()
    {
        var results = new Synthetic()
            .Traced("A", "f", 100, [new(1, 8), new(20, 1e-4), new(90, 0)])
            .Traced("A", "f", 100, [new(5, 6), new(40, 1e-5)])
            .Traced("A", "f", 100, [new(1, 2e-4)])
            .Infeasible("A", "f", 0, 1);

        var record = ConstrainedRecord.Of(Judge(results, "cec2006").Fields[0].Entrants[0]);

        Assert.Equal((0.75, 0.5, 60), (record.FeasibleRate, record.SuccessRate, record.SuccessPerformance));
        Assert.Equal((20, 30, 40, 30), (record.Best, record.Median, record.Worst, record.Mean));
        Assert.Equal(Math.Sqrt(200), record.StandardDeviation.Value, 1e-12);
    }

    [Fact]
    public void The_errors_of_2006_have_no_floor_and_infeasible_runs_follow_by_their_mean_violation()
    {
        // Two inequalities and two equalities. By Workbench's own violation, the last run would come before the third.
        (double Value, double Violation, double[] Constraints)[] runs =
        [
            (10 - 1e-10, 0, [-1, 0, 1e-4, 0]),
            (13, 0, [-1, -1, 0, 0]),
            (4, 2.025, [2, 0.02, 0, -5.1e-3]),
            (5, 9, [9, -1, 0, 0]),
            (6, 2.02495, [2.02, 0, 2.575e-3, 2.575e-3]),
        ];
        var results = new Synthetic().With(
            Synthetic.Problem("f", optimum: 10) with
            {
                Budget = 20_000,
                Constrained = true,
                Settings = [new("constraints", "2 inequalities, 2 equalities"), new("tolerance", "0.0001")],
            }
        );
        foreach (var (value, violation, constraints) in runs)
        {
            results.Run("A", "f", value, trial => trial with { Violation = violation });
            Milestone early = new(5000, value + 100, [value, -1, 0, 0]);
            results.Detailed(TrialDetail.Empty with { Constraints = constraints, Milestones = [early] });
        }

        var competition = Judge(results, "cec2006");
        var rows = ConstrainedErrors
            .Of(competition.Fields[0].Entrants[0], competition.Rules.MilestonesIn(20_000))
            .ToList();

        Assert.Equal([5000, 20_000], rows.Select(row => row.Evaluations));
        Assert.Equal(
            (94, 96, 103, 1.5),
            (rows[0].Best.Error, rows[0].Median.Error, rows[0].Worst.Error, rows[0].Median.MeanViolation)
        );
        var last = rows[1];
        Assert.Equal([-1e-10, 3, -6, -4, -5], last.Runs.Select(run => Math.Round(run.Error.Value, 12)));
        Assert.Equal([0, 0, 3, 3, 1], last.Runs.Select(run => run.Violations.Length));
        Assert.Equal([1, 2, 3], new[] { 1, 0.01, 0.0001 }.Select(last.Median.ViolatedByMoreThan));
        Assert.Equal(2.0251 / 4, last.Median.MeanViolation.Value, 1e-12);
        Assert.Equal(-2.4, last.Mean.Value, 1e-9);
    }

    [Fact]
    public void Without_milestones_a_run_is_known_only_where_it_was_feasible()
    {
        var results = new Synthetic()
            .Traced("A", "f", 100, [new(1, 8), new(20, 1)])
            .Traced("A", "f", 100, [new(50, 2)]);
        var runs = Judge(results, "cec2006").Fields[0].Entrants[0];

        var early = ConstrainedErrors.Of(runs, [10]).First();

        Assert.Equal((8, null, null), (early.Best.Error, early.Worst.Error, early.Mean));
        Assert.True(runs.LacksMilestone(10));
    }

    [Fact]
    public void Complexity_is_relative_to_the_loop_or_else_to_the_evaluations()
    {
        DimensionTimings[] timed = [new(10, [0.1, 0.2], new Dictionary<string, double[]> { ["A"] = [0.3, 0.5] })];

        Assert.Equal(12.5, Complexity.Of(new([0.02], timed), ["A"]).Single().Ratio.Value, 1e-12);
        Assert.Equal(5 / 3.0, Complexity.Of(new([], timed), ["A"]).Single().Ratio.Value, 1e-12);
    }

    [Fact]
    public void The_checkpoints_of_2022_are_the_published_ones()
    {
        Assert.Equal(
            [200, 316, 502, 796, 1261, 2000, 3169, 5023, 7962, 12619, 20000, 31697, 50237, 79621, 126191, 200000],
            CheckpointRule.Powers.In(10, 200_000)
        );
        Assert.Equal(
            [125, 2500, 50_000, 1_000_000],
            CheckpointRule.Powers.In(20, 1_000_000).Where((_, k) => k % 5 == 0)
        );
    }

    private static CompetitionAnalysis Judge(Synthetic synthetic, string protocol)
    {
        var results = synthetic.Build();
        var experiment = results.Experiment with { Competition = new CompetitionEntry(protocol) };
        return CompetitionAnalysis.Of(ExperimentAnalysis.Of(results with { Experiment = experiment }));
    }

    private static double Score(CompetitionAnalysis competition, string score, string algorithm)
    {
        var place = competition.Fields[0].Entrants.ToList().FindIndex(runs => runs.Algorithm == algorithm);
        return competition.Scores.Single(column => column.Name == score).Values[place];
    }

    private static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(Repository.Reference($"scores/{file}")).Skip(1).Select(line => line.Split(','));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
