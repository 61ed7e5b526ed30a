using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Warnings;

namespace Workbench.Analysis.Tests;

public class WarningTests
{
    [Fact]
    public void A_sound_experiment_gets_no_warning() => Assert.Empty(Sound().Analyse().Warnings);

    [Fact]
    public void Too_few_runs_and_problems_say_how_many_it_takes()
    {
        var results = Synthetic.Table([
            [1, 2, 3],
            [2, 1, 3],
        ]);
        Warns(
            results,
            "Too few runs: with 1 a side, a test on a single problem cannot reach significance. With 2 problems in a "
                + "dimension it takes at least 5 runs"
        );
        Warns(
            results,
            "Too few problems: with 2 problems, a test across them cannot reach significance. With 3 algorithms it "
                + "takes at least 7."
        );
    }

    [Fact]
    public void Failed_infeasible_and_NaN_runs_are_counted()
    {
        var results = Sound()
            .Failed("B", "f")
            .Failed("B", "f", TrialStatus.Timeout)
            .Infeasible("A", "f", 1, 1)
            .Run("A", "f", 1, trial => trial with { NaNs = 1200 });
        Warns(results, "2 of 14 trials failed or timed out: B (2).");
        Warns(results, "1 run found no feasible point: A (1).");
        Warns(results, "1,200 evaluations in 1 run gave NaN, on f.");
    }

    [Fact]
    public void Constraint_checks_outside_the_budget_are_counted() =>
        Warns(
            Sound().Run("B", "f", 1, trial => trial with { ConstraintChecks = 1500 }),
            "B made 1,500 constraint checks"
        );

    [Fact]
    public void Problems_that_all_or_none_solve_are_normal()
    {
        var results = Sound().Runs("A", "easy", 0).Runs("B", "easy", 1e-9).Runs("A", "hard", 1).Runs("B", "hard", 2);
        Assert.DoesNotContain(results.Analyse().Warnings, warning => warning.Contains("solves"));
    }

    [Fact]
    public void Centred_optima_are_named() =>
        Warns(
            new Synthetic().With(Synthetic.Problem("f") with { OptimumAtCentre = true }).Runs("A", "f", 0),
            "Every optimum lies at the centre"
        );

    [Theory]
    [InlineData(false, 9.0, true)]
    [InlineData(true, 11.0, true)]
    [InlineData(false, 10 - 1e-12, false)]
    [InlineData(true, 9.0, false)]
    public void An_optimum_is_beaten_only_beyond_rounding(bool maximize, double value, bool beaten) =>
        Assert.Equal(
            beaten,
            new Synthetic()
                .With(Synthetic.Problem("f", optimum: 10) with { Maximize = maximize })
                .Runs("A", "f", value)
                .Analyse()
                .Warnings.Any(warning =>
                    warning.StartsWith("Runs beat the declared optimum of f", StringComparison.Ordinal)
                )
        );

    [Theory]
    [InlineData(5.0, true)]
    [InlineData(0.0, false)]
    public void A_short_run_means_unequal_budgets_only_if_it_is_unsolved(double error, bool unequal) =>
        Assert.Equal(
            unequal,
            new Synthetic()
                .With(Synthetic.Problem("f") with { Budget = null })
                .Run("A", "f", 1, trial => trial with { Evaluations = 100 })
                .Run("C", "f", error, trial => trial with { Evaluations = 10 })
                .Analyse()
                .Warnings.Any(warning => warning.Contains("unequal budgets"))
        );

    [Fact]
    public void A_reconstruction_is_not_the_published_algorithm() =>
        Warns(
            Sound()
                .With(
                    new AlgorithmRecord
                    {
                        Label = "C",
                        Id = "c",
                        Fidelity = AlgorithmFidelity.Reconstruction,
                    }
                )
                .Runs("C", "f", 1),
            "C is a reconstruction: its results are not those of the published algorithm."
        );

    [Fact]
    public void A_run_that_reaches_the_error_at_which_runs_stop_is_solved()
    {
        var results = new Synthetic().Runs("A", "f", 9e-5, 2e-4).Runs("B", "f", 1e-6).Build();

        var experiment = results.Experiment with { Protocol = AnyProtocol with { StopError = 1e-4 } };

        var problem = ExperimentAnalysis.Of(results with { Experiment = experiment }).Problems[0];
        Assert.Equal((1, 0.25), (problem["A"].Solved, problem.In(RunOrder.Final).A12("A", "B")));
    }

    [Fact]
    public void Missing_trials_are_counted() =>
        Assert.StartsWith(
            "The experiment is incomplete: it lacks 1 of 11 trials, of B.",
            ExperimentAnalysis.Of(Sound().Build() with { Missing = [new TrialSlot("B", "f", 2, 1, 6)] }).Warnings[0]
        );

    [Fact]
    public void Only_the_problems_that_are_not_tied_count_towards_a_test()
    {
        var rows = Enumerable.Range(0, 20).Select(i => new double[] { 1, i < 5 ? 2 : 1 });
        Warns(Synthetic.Table(rows), "Too few problems: with at most 5 of 20 problems not tied,");
    }

    [Fact]
    public void What_undoes_a_comparison_has_a_caveat_for_the_headline()
    {
        var results = new Synthetic().With(
            Synthetic.Problem("f") with
            {
                Settings = [ProblemRecord.Noise],
                Budget = null,
            }
        );
        for (var run = 0; run < 5; run++)
        {
            results.Traced("fixed seed", "f", 100, [new(1, 9), new(7, 3)]);
            results.Traced("short", "f", 5, [new(1, 9), new(2, run + 1)]);
            results.Traced("twin", "f", 5, [new(1, 9), new(2, run + 1)]);
        }
        Assert.Equal(
            [
                "The budgets are unequal: fixed seed used 20 times the evaluations of short.",
                "The values of f are noisy, so luck may decide there.",
                "All runs of fixed seed on a problem are identical, so they may be one run repeated.",
                "All runs of short and twin are identical.",
            ],
            ExperimentWarnings
                .Of(results.Analyse(), PrintedNames.Labels)
                .Select(warning => warning.Caveat)
                .OfType<string>()
        );
    }

    [Fact]
    public void Runs_that_reach_one_local_optimum_by_different_ways_are_no_copies()
    {
        var results = new Synthetic();
        for (var run = 0; run < 10; run++)
            results
                .Traced("A", "f", 100, [new(1, 9), new(7 + run, 3)])
                .Traced("B", "f", 100, [new(1, 9), new(8 + run, 3)]);
        Assert.All(ExperimentWarnings.Of(results.Analyse(), PrintedNames.Labels), warning =>
            Assert.Null(warning.Caveat)
        );
    }

    [Theory]
    [InlineData(1e-4, false)]
    [InlineData(5e-4, true)]
    [InlineData(1e-12, true)]
    public void A_precision_that_traces_do_not_record_is_warned_of(double precision, bool isCoarse)
    {
        var results = Sound().Build();
        var experiment = results.Experiment with { Precision = precision, Protocol = AnyProtocol };
        var warnings = ExperimentWarnings.Of(
            ExperimentAnalysis.Of(results with { Experiment = experiment }),
            PrintedNames.Labels
        );
        Assert.Equal(isCoarse, warnings.Any(warning => warning.Kind == WarningKind.CoarseSolvingTimes));
    }

    private static Protocol AnyProtocol =>
        new()
        {
            ManifestName = "",
            ManifestText = "",
            Seed = 1,
            Runs = 5,
            ToolVersion = "",
            Platform = "",
        };

    private static Synthetic Sound() =>
        new Synthetic().Solved("A", "f", 100).Runs("A", "f", 1, 2, 3, 4).Runs("B", "f", 5, 6, 7, 8, 9);

    private static void Warns(Synthetic results, string start) =>
        Assert.Contains(results.Analyse().Warnings, warning => warning.StartsWith(start, StringComparison.Ordinal));
}
