using CsCheck;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Tests;

/// <summary>The two orders of runs, and the rounding that decides their ties.</summary>
public class OrderTests
{
    [Fact]
    public void Win_shares_are_the_CEC_2022_score_but_for_scale()
    {
        // The score counts the pairs that an algorithm's runs win: 4.5, 4 and 3.5 of 8.
        var results = new Synthetic().With(Synthetic.Problem("f") with { Budget = 1000 });
        results.Solved("A", "f", 300).Runs("A", "f", 2).Solved("B", "f", 200).Runs("B", "f", 5);
        var analysis = results.Solved("C", "f", 700).Runs("C", "f", 2).Analyse();
        Assert.Equal(
            [4.5, 4, 3.5],
            analysis.Algorithms.Select(label => 8 * analysis.Convergence.Ranking.WinShare(label))
        );
        Assert.Equal([4.5, 3, 4.5], analysis.Algorithms.Select(label => 8 * analysis.Final.Ranking.WinShare(label)));
    }

    [Fact]
    public void A_run_is_solved_at_the_first_evaluation_at_or_below_the_precision()
    {
        var results = new Synthetic()
            .Traced("A", "f", 100, [new(1, 5), new(40, 1e-8), new(90, 0)])
            .Traced("A", "f", 100, [new(1, 5), new(70, 1.1e-8)])
            .Run("A", "f", 0, trial => trial with { StatedSolvedAt = 12 })
            .Runs("A", "f", 1e-8);
        var analysis = results.Analyse();
        Assert.Equal([40L, null, 12L, null], analysis.Tables.Trials["solved_at"].Cast<long?>());
        Assert.Equal(3, analysis.Problems[0]["A"].Solved);
    }

    [Fact]
    public void Where_a_solved_run_does_not_say_when_the_convergence_order_is_the_final_one()
    {
        var results = new Synthetic { Options = new() { RankBy = RunOrder.Convergence } };
        results.Solved("A", "timed", 5).Solved("B", "timed", 9);
        var analysis = results.Solved("A", "untimed", 5).Solved("B", "untimed", 9).Runs("B", "untimed", 0).Analyse();
        Assert.Equal([0.5, 0], analysis.Convergence.Ranking.Advantages("A", "B"));
        Assert.Contains(analysis.Warnings, text =>
            text.StartsWith("Runs of B do not say when", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void By_convergence_unsolved_runs_that_end_level_go_by_when_they_got_there()
    {
        var results = new Synthetic()
            .Traced("A", "f", 100, [new(1, 9), new(30, 5)])
            .Traced("B", "f", 100, [new(20, 5)]);

        var problem = results.Analyse().Problems[0];

        Assert.Equal(
            (0.5, 0),
            (problem.In(RunOrder.Final).A12("A", "B"), problem.In(RunOrder.Convergence).A12("A", "B"))
        );
    }

    [Theory]
    [InlineData(229.2843827084871, 229.28438270848756, 0.5)]
    [InlineData(99.99999999999997, 100.00000000000001, 0.5)]
    [InlineData(1e20, 1.0000000000001e20, 0.5)]
    [InlineData(1e20, 1.00000000001e20, 1)]
    [InlineData(2.9e-8, 3.1e-8, 0.5)]
    [InlineData(2e-8, 3e-8, 1)]
    [InlineData(9e-9, 1e-8, 0.5)]
    [InlineData(1e-8, 1.1e-8, 1)]
    [InlineData(1e308, double.MaxValue, 1)]
    public void Errors_are_compared_after_rounding(double first, double second, double a12)
    {
        var analysis = new Synthetic().Runs("A", "f", first).Runs("B", "f", second).Analyse();
        Assert.Equal(a12, analysis.Problems[0].In(RunOrder.Final).A12("A", "B"));
        Assert.Equal([first, second], analysis.Tables.Trials["error"].Cast<double>());
    }

    [Fact]
    public void Rounding_to_digits_keeps_the_order_and_agrees_with_printing() =>
        Gen.Select(
                Gen.OneOf(Gen.Double[-10, -1], Gen.Double[1, 10]),
                Gen.Double[0, 1e-6],
                Gen.Int[-307, 306],
                Gen.Int[3, 12]
            )
            .Sample(
                (mantissa, step, exponent, digits) =>
                {
                    var value = mantissa * Math.Pow(10, exponent);
                    var rounded = Rounding.ToDigits(value, digits);
                    Assert.True(rounded <= Rounding.ToDigits(value + step * Math.Abs(value), digits));
                    Assert.InRange(Rounding.DigitsOf(rounded), 1, digits);
                    Assert.Equal(value, rounded, 5.001 * Math.Pow(10, -digits) * Math.Abs(value));
                },
                seed: "0000000000aa",
                threads: 1,
                iter: 2000
            );

    [Theory]
    [InlineData(AlgorithmRecord.ImportedId, 20, 0.5)]
    [InlineData(AlgorithmRecord.ImportedId, 19, 1)]
    [InlineData("ours", 20, 1)]
    public void Scores_printed_with_few_digits_are_met_at_those_digits(string id, int scores, double a12)
    {
        var analysis = new Synthetic()
            .With(new AlgorithmRecord { Label = "published", Id = id })
            .Runs("published", "f", Enumerable.Repeat(229.284, scores))
            .Runs("mine", "f", 229.28438)
            .Analyse();
        Assert.Equal(a12, analysis.Problems[0].In(RunOrder.Final).A12("published", "mine"));
        Assert.Equal(a12 == 0.5, analysis.Warnings.Any(text => text.Contains("rounded to 6 digits")));
    }

    [Theory]
    [InlineData(5, Verdict.Better)]
    [InlineData(4, Verdict.Same)]
    internal void With_five_runs_on_each_instance_runs_meet_only_there(int runs, Verdict verdict)
    {
        var results = new Synthetic();
        for (results.Instance = 1; results.Instance <= 3; results.Instance++)
        {
            var scores = Enumerable.Range(1000 * results.Instance, runs).Select(score => (double)score).ToList();
            results.Runs("A", "f", scores).Runs("B", "f", scores.Select(score => score + 50));
        }
        var test = results.Analyse().Final.Duel("A", "B").Comparisons[0];
        Assert.Equal((verdict, runs == 5 ? 1 : 2 / 3.0), (test.Verdict, test.A12));
    }

    [Fact]
    public void One_function_in_many_dimensions_is_one_piece_of_evidence()
    {
        var results = new Synthetic();
        for (var dimension = 1; dimension <= 10; dimension++)
            results.With(Synthetic.Problem("f", dimension)).Runs("A", "f", 1).Runs("B", "f", dimension == 1 ? 0.5 : 2);
        var contest = results.Runs("A", "g", 2).Runs("B", "g", 1).Analyse().Final;
        Assert.Equal([0.4, -0.5], contest.Ranking.Advantages("A", "B"));
        Assert.Equal((1.5, 1.5), (contest.Ranking.MeanRank("A"), contest.Ranking.MeanRank("B")));
        Assert.Equal(["B", "A"], contest.Ranking.Order);
    }

    [Fact]
    public void A_candidates_tests_are_a_family_of_their_own_and_need_no_Friedman_test()
    {
        // C beats only A, on every problem; the others are first and last in turn.
        var results = Synthetic.Table(
            Enumerable.Range(0, 8).Select(i => new double[] { 5, i % 2 * 9, 4, 9 - i % 2 * 9 })
        );
        Assert.Equal(Verdict.Same, results.Analyse().Final.Pairs["C", "A"].Verdict);
        results.Candidate = "C";
        var pairs = results.Analyse().Final.Pairs;
        Assert.True(pairs.OmnibusForbids);
        Assert.Equal((3 * 2 / 256.0, Verdict.Better), (pairs["C", "A"].PHolm, pairs["C", "A"].Verdict));
    }

    [Theory]
    [InlineData(0.05, Correction.Holm, 0)]
    [InlineData(0.05, Correction.None, 2)]
    [InlineData(0.01, Correction.None, 0)]
    [InlineData(0.1, Correction.Holm, 2)]
    internal void The_level_and_the_correction_decide_the_signs(double alpha, Correction correction, int wins)
    {
        // Four runs a side that lie apart give p = 2/70.
        var results = new Synthetic
        {
            Options = new() { Alpha = alpha, Correction = correction },
        };
        foreach (var objective in new[] { "f", "g" })
            results.Runs("A", objective, 1, 2, 3, 4).Runs("B", objective, 5, 6, 7, 8);
        var analysis = results.Analyse();
        Assert.Equal(new Tally(wins, 2 - wins, 0), analysis.Final.TallyOf("A", "B"));
        Assert.Equal(4 / 70.0, analysis.Tables.Comparisons["p_holm"][0]);
    }
}
