using System.Text.RegularExpressions;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Prose;

namespace Workbench.Reporting.Tests;

public class HeadlineTests
{
    [Fact]
    public void A_clear_leader_is_called_significantly_better_and_its_losses_are_named()
    {
        var report = ReportOn(Race(12, problem => problem == 0 ? [20, 10, 1] : [40 + problem, 1, 90 + problem]));

        Assert.Equal(
            "B ends significantly better than A and C across the 12 problems.",
            Headline.Of(report).ToString()
        );
        Assert.Equal(
            "B loses significantly on f0 (to C).",
            Findings.Losses(report, report.Analysis.Overall).ToString()
        );
    }

    [Fact]
    public void Wins_and_losses_on_single_problems_are_not_called_a_tie() =>
        Assert.Equal(
            "Whether A ends better than B and C depends on the problem.",
            HeadlineOf(Race(10, problem => [.. Enumerable.Range(0, 3).Select(i => 1 + 10.0 * ((i + problem) % 3))]))
        );

    [Fact]
    public void A_leader_that_loses_a_test_is_said_to_lose_it() =>
        // A is just behind B on three problems in four, and B is last on the others.
        Assert.Equal(
            "A ends significantly better than C, D and E, and significantly worse than B, across the 40 problems.",
            HeadlineOf(Race(40, problem => problem < 10 ? [1, 5, 2, 3, 4] : [10, 1, 100, 200, 300]))
        );

    [Fact]
    public void With_a_candidate_the_headline_is_about_it()
    {
        var results = Race(12, problem => [1, 10 + problem % 2 * 9, 15, 50]);
        results.Candidate = "C";

        Assert.Equal(
            "C ends significantly better than D, and significantly worse than A, across the 12 problems. "
                + "Against B it depends on the problem: it is significantly better on 6 of these 12, and worse on 6.",
            HeadlineOf(results)
        );
    }

    [Fact]
    public void Many_rivals_are_counted() =>
        Assert.Equal(
            "A ends significantly better than all its 5 rivals across the 12 problems.",
            HeadlineOf(Race(12, _ => [1, 2, 3, 4, 5, 6]))
        );

    [Fact]
    public void With_too_few_problems_it_counts_the_tests_on_each()
    {
        Assert.Equal(
            "A ends significantly better than B and C on all 4 problems; too few to speak for other problems.",
            HeadlineOf(Race(4, _ => [1, 5, 9]))
        );
        Assert.Equal(
            "A ends significantly better than C on all 4 problems; too few to speak for other problems. "
                + "Against B it depends on the problem: it is significantly better on 2 of these 4, and worse on 1.",
            HeadlineOf(Race(4, problem => [3, new[] { 1, 3, 5, 5 }[problem], 9]))
        );
    }

    [Theory, InlineData(1), InlineData(2)]
    public void Too_little_data_gives_no_claim_at_all(int problems) =>
        Assert.Equal(
            "The tests find no difference in where A and B end: the runs are too few to show one.",
            HeadlineOf(Synthetic.Table(Enumerable.Repeat<double[]>([1, 2], problems)))
        );

    [Theory]
    [InlineData(
        RunOrder.Final,
        "B ends significantly better than A across the 8 problems, though on no single one. "
            + "On the way, within these 100 evaluations, B needs"
    )]
    [InlineData(
        RunOrder.Convergence,
        "By convergence, A is significantly better than B across the 8 problems, though on no single one. "
            + "But A ends significantly worse than B."
    )]
    internal void Ending_best_and_being_fast_are_told_apart(RunOrder order, string headline)
    {
        var results = new Synthetic { Options = new() { RankBy = order } };
        for (var i = 0; i < 8; i++)
        {
            results.Solved("A", $"f{i}", Enumerable.Range(10, 8));
            results.Traced("A", $"f{i}", 100, [new(1, 1)]).Traced("A", $"f{i}", 100, [new(1, 2)]);
            results.Solved("B", $"f{i}", Enumerable.Range(80, 10));
        }

        Assert.StartsWith(headline, HeadlineOf(results));
    }

    [Theory]
    [InlineData(12, 48, "A gets there with 4.0 times fewer evaluations (4.0 to 4.0), within a budget of 100.")]
    [InlineData(10, null, "B needs at least 5.2 times as many as A to do as well (5.2 to 5.2).")]
    [InlineData(2, null, "B needs more than 20 times as many as A to do as well (>20 to >20).")]
    public void Against_a_rival_that_has_stalled_the_speedup_is_a_bound(int timeOfA, int? timeOfB, string ending)
    {
        var results = new Synthetic();
        for (var i = 0; i < 8; i++)
        {
            results.Traced("A", $"f{i}", 100, [new(1, 9), new(timeOfA, 1)]);
            results.Traced("B", $"f{i}", 100, timeOfB is { } time ? [new(1, 9), new(time, 1)] : [new(1, 9)]);
        }

        Assert.EndsWith(ending, HeadlineOf(results));
    }

    [Theory]
    [InlineData(
        8,
        "It depends on the dimension: A ends significantly better than B in 2-D, and significantly worse in 5-D."
    )]
    [InlineData(6, "But in 2-D alone, A ends significantly better than B.")]
    public void It_depends_on_the_dimension_only_with_a_significant_result_each_way(int lostIn5D, string sentence)
    {
        var results = new Synthetic();
        for (var i = 0; i < 8; i++)
        {
            results.With(Synthetic.Problem($"f{i}", 2)).Runs("A", $"f{i}", 1).Runs("B", $"f{i}", 2);
            results.With(Synthetic.Problem($"f{i}", 5)).Runs("A", $"f{i}", i < lostIn5D ? 3 : 1).Runs("B", $"f{i}", 2);
        }

        Assert.Contains(sentence, Headline.Claims(ReportOn(results)).Select(claim => claim.ToString()));
        Assert.Equal(2, Headline.Claims(ReportOn(results)).Count);
    }

    [Fact]
    public void One_maximised_problem_is_judged_by_its_runs_in_the_users_sign()
    {
        var profit = Synthetic.Problem("profit", optimum: null) with { Maximize = true, Id = "formula" };
        var results = new Synthetic().With(profit);

        var report = ReportOn(results.Runs("A", "profit", 1, 2, 3, 4, 5).Runs("B", "profit", 6, 7, 8, 9, 10));

        Assert.Equal("B ends significantly better than A on profit.", Headline.Of(report).ToString());
        Assert.Equal("The best value found is 10 for profit.", Findings.Overall(report)[0].ToString());
    }

    [Theory]
    [InlineData(
        false,
        10,
        "B ends significantly better than A on f. As A used 10 times the evaluations of B, "
            + "this verdict is of the runs as they stood after 100 evaluations."
    )]
    [InlineData(
        true,
        10,
        "No winner can be named: A used 10 times the evaluations of B, and the longer runs cannot be cut short, "
            + "as A paces itself by the budget. To compare them, run all with a budget of 100 evaluations."
    )]
    [InlineData(null, 10, "No winner can be named: A used 10 times the evaluations of B, and it is not known")]
    [InlineData(true, 0.5, "B ends significantly better than A on f. The budgets are unequal, but no winner had the")]
    public void Unequal_budgets_crown_only_the_smaller_or_are_cut(bool? readsBudget, double endOfB, string headline)
    {
        var results = new Synthetic().With(Synthetic.Problem("f") with { Budget = null });
        for (var run = 0; run < 6; run++)
        {
            results.Run("A", "f", 1 + run / 8.0, trial => trial with { Evaluations = 1000, ReadBudget = readsBudget });
            results.Detailed(new([], [new(1, 50 + run), new(900, 1 + run / 8.0)], []));
            results.Traced("B", "f", 100, [new(1, 99), new(50, endOfB + run / 64.0)]);
        }

        Assert.StartsWith(headline, HeadlineOf(results));
    }

    [Theory]
    [InlineData(2, 1, 1, 12, false)]
    [InlineData(4, 1, 1, 8, false)]
    [InlineData(2, 12, 1, 3, false)]
    [InlineData(4, 9, 2, 3, false)]
    [InlineData(4, 9, 1, 3, true)]
    [InlineData(4, 4, 1, 8, false)]
    [InlineData(3, 2, 3, 8, true)]
    [Long]
    public void Copies_of_one_algorithm_are_told_apart_in_at_most_7_percent_of_1000_experiments(
        int copies,
        int objectives,
        int dimensions,
        int runs,
        bool hasCandidate
    )
    {
        var random = new Random(1);
        var claims = 0;
        for (var experiment = 0; experiment < 1000; experiment++)
        {
            var results = new Synthetic { Candidate = hasCandidate ? "copy0" : null };
            for (var problem = 0; problem < objectives * dimensions; problem++)
            {
                var objective = $"f{problem / dimensions}";
                var solvable = random.NextDouble();
                results.With(Synthetic.Problem(objective, 2 + problem % dimensions));
                for (var run = 0; run < copies * runs; run++)
                {
                    if (random.NextDouble() < solvable)
                        results.Solved($"copy{run % copies}", objective, random.Next(2, 100));
                    else
                        results.Runs($"copy{run % copies}", objective, random.Next(1, 20));
                }
            }
            var first = Headline.Claims(ReportOn(results))[0].ToString();
            claims += first.StartsWith("The tests find no", StringComparison.Ordinal) ? 0 : 1;
        }
        TestContext.Current.TestOutputHelper.WriteLine($"{claims} of 1,000 claim a difference");
        Assert.InRange(claims, 1, 70);
    }

    private static ReportContext ReportOn(Synthetic results) => new(results.Analyse());

    private static string HeadlineOf(Synthetic results) => Headline.Of(ReportOn(results)).ToString();

    /// <summary>Ten runs each of "A", "B", …, spread just above the levels given for each problem.</summary>
    private static Synthetic Race(int problems, Func<int, double[]> levels)
    {
        var results = new Synthetic();
        for (var problem = 0; problem < problems; problem++)
        {
            foreach (var (i, level) in levels(problem).Index())
                results.Runs(
                    $"{(char)('A' + i)}",
                    $"f{problem}",
                    Enumerable.Range(0, 10).Select(run => level + run / 16.0)
                );
        }
        return results;
    }
}
