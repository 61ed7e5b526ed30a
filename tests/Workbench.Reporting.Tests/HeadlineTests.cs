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
        Assert.Equal("B ranks first and is significantly better than every rival.", Headline.Of(report).ToString());
        Assert.Equal(["B loses significantly on f0 (to C)."], Findings.Overall(report).Select(text => text.ToString()));
    }

    [Fact]
    public void A_lead_that_may_be_chance_is_not_claimed()
    {
        var report = ReportOn(
            Race(10, problem => [.. Enumerable.Range(0, 3).Select(i => 1 + 10.0 * ((i + problem) % 3))])
        );
        Assert.Equal("No test separates A, B and C across the problems.", Headline.Of(report).ToString());
        Assert.Equal("A ranks first, but that may be chance.", Findings.Overall(report)[0].ToString());
    }

    [Fact]
    public void The_first_few_that_no_test_separates_are_named_together() =>
        Assert.Equal(
            "A and B lead, and no test separates them; both are significantly better than C.",
            HeadlineOf(Race(11, problem => [1 + problem % 2 * 9, 5, 50]))
        );

    [Fact]
    public void A_leader_that_loses_a_test_is_said_to_lose_it() =>
        // A is just behind B on three problems in four, and B is last on the others.
        Assert.Equal(
            "A ranks first, but is significantly worse than B; it is significantly better than C, D and E.",
            HeadlineOf(Race(40, problem => problem < 10 ? [1, 5, 2, 3, 4] : [10, 1, 100, 200, 300]))
        );

    [Fact]
    public void With_a_candidate_the_headline_is_about_it()
    {
        var results = Race(12, problem => [1, 10 + problem % 2 * 9, 15, 50]);
        results.Candidate = "C";
        Assert.Equal(
            "C is significantly better than D, significantly worse than A, and not significantly different from B.",
            HeadlineOf(results)
        );
    }

    [Fact]
    public void With_too_few_problems_it_counts_the_tests_on_each()
    {
        Assert.Equal(
            "A is better than every rival on all 4 problems, each significantly.",
            HeadlineOf(Race(4, _ => [1, 5, 9]))
        );
        Assert.Equal(
            "A is better than C on all 4 problems, each significantly; and significantly better than B on 2 of 4 "
                + "problems, and worse on 1.",
            HeadlineOf(Race(4, problem => [3, new[] { 1, 3, 5, 5 }[problem], 9]))
        );
    }

    [Fact]
    public void Too_little_data_gives_no_claim_at_all()
    {
        Assert.Equal(
            "No test separates A and B.",
            HeadlineOf(
                Synthetic.Table([
                    [1, 2],
                    [1, 2],
                ])
            )
        );
        Assert.Equal(
            "No test separates A and B: the runs are too few.",
            HeadlineOf(
                Synthetic.Table([
                    [1, 2],
                ])
            )
        );
    }

    [Theory]
    [InlineData(
        RunOrder.Convergence,
        "By convergence, A ranks first and is significantly better than B. "
            + "B ends with significantly smaller errors than A, but takes longer."
    )]
    [InlineData(
        RunOrder.Final,
        "By final error, B ranks first and is significantly better than A. "
            + "A converges significantly faster than B, but ends with larger errors."
    )]
    internal void Another_answer_by_the_other_order_comes_next(RunOrder order, string headline)
    {
        var results = new Synthetic { Options = new() { RankBy = order } };
        for (var i = 0; i < 8; i++)
        {
            results.Solved("A", $"f{i}", Enumerable.Range(10, 8)).Runs("A", $"f{i}", 1, 2);
            results.Solved("B", $"f{i}", Enumerable.Range(80, 10));
        }
        Assert.Equal(headline, HeadlineOf(results));
    }

    [Theory]
    [InlineData(
        8,
        " It depends on the dimension: A is significantly better than B in 2-D, and significantly worse in 5-D."
    )]
    [InlineData(6, "")]
    public void It_depends_on_the_dimension_only_with_a_significant_result_each_way(int lostIn5D, string ending)
    {
        var results = new Synthetic();
        for (var i = 0; i < 8; i++)
        {
            results.With(Synthetic.Problem($"f{i}", 2)).Runs("A", $"f{i}", 1).Runs("B", $"f{i}", 2);
            results.With(Synthetic.Problem($"f{i}", 5)).Runs("A", $"f{i}", i < lostIn5D ? 3 : 1).Runs("B", $"f{i}", 2);
        }
        Assert.Equal("No test separates A and B." + ending, HeadlineOf(results));
    }

    [Fact]
    public void One_maximised_problem_is_judged_by_its_runs_in_the_users_sign()
    {
        var results = new Synthetic().With(
            Synthetic.Problem("profit", optimum: null) with
            {
                Maximize = true,
                Id = "formula",
            }
        );
        var report = ReportOn(results.Runs("A", "profit", 1, 2, 3, 4, 5).Runs("B", "profit", 6, 7, 8, 9, 10));
        Assert.Equal("B ranks first and is significantly better than A.", Headline.Of(report).ToString());
        Assert.Equal("The best value found is 10 for profit.", Findings.Overall(report)[0].ToString());
    }

    [Theory]
    [InlineData(2, 1, 1, 12, false)]
    [InlineData(4, 1, 1, 8, false)]
    [InlineData(2, 12, 1, 3, false)]
    [InlineData(4, 9, 2, 3, false)]
    [InlineData(4, 9, 1, 3, true)]
    [InlineData(4, 4, 1, 8, false)]
    [InlineData(3, 2, 3, 8, true)]
    [Slow]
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
            claims += Regex.IsMatch(first, "^(No|By convergence, no) test separates") ? 0 : 1;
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
