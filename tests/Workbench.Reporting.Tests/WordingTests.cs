using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Layout;

namespace Workbench.Reporting.Tests;

public class WordingTests
{
    [Fact]
    public void The_report_owns_up_to_all_that_went_wrong_and_shows_no_infeasible_value()
    {
        var analysis = Tools.Analyse("extremes");
        var failed = analysis.Results.Trials.First(trial => trial.Status == TrialStatus.Failed);
        var text = Tools.TextOf(Paginator.Lay(Report.Compose(analysis)).Canvases);
        Assert.All(
            new[]
            {
                "4 trials failed, on fragile",
                "2 trials timed out",
                "It broke.",
                $"workbench run \"my race.yaml\" --trial {failed.Slot.Code()} --in-process",
                "A is an adaptation: its results are not those of the published algorithm.",
                "126 evaluations in 18 runs gave NaN",
                "Constraint checks",
                "9,872",
                "no known optimum: best values are shown",
                "Feasible",
                "5/8",
                "6059.722",
            },
            expected => Assert.Contains(expected, text)
        );
        Assert.DoesNotMatch(@"9876|9\.8[78]\d*×|−6059", text);
    }

    [Fact]
    public void Warnings_that_do_not_fit_on_the_first_page_stand_after_it()
    {
        string[] notes = [.. Enumerable.Range(0, 80).Select(i => $"Note number {i}.")];
        var results = Scenarios.Changed(Scenarios.All["imported"](), experiment => experiment with { Notes = notes });
        var pages = Paginator.Lay(Report.Compose(ExperimentAnalysis.Of(results)));
        Assert.Contains("more warnings", Tools.TextOf(pages.Canvases[0]));
        Assert.All(notes, note => Assert.Contains(note, Tools.TextOf(pages.Canvases)));
        Assert.Contains("Left out for want of traces: de/best/2/bin.", Tools.TextOf(pages.Canvases));
    }

    [Fact]
    public void The_console_summary_is_aligned_plain_text()
    {
        using var output = new StringWriter { NewLine = "\n" };
        ConsoleSummary.Write(
            new Synthetic().Runs("base", "f", 6, 7, 8, 9).Runs("new\u001Bidea", "f", 1e-5, 1e-5, 1e-5, 2e-5).Analyse(),
            output
        );
        Assert.Equal(
            """
            new idea ends significantly better than base on f.

            2-D, 1 problem
                                Against new idea ..........
                           Win                                Median
              Algorithm  share  Result                   p     error  Solved
              new idea    1.00                               1.00e-5      0%
              base        0.00  worse than new idea  0.029      7.50      0%
              The win share is the chance that a run beats a rival's. Tests are at the 5% level: p has Holm's
              correction. Solved runs have an error of 1e-8 or less.

            """,
            output.ToString()
        );
    }

    [Theory, InlineData(8, true), InlineData(30, false)]
    public void The_console_says_why_a_small_p_may_not_count(int problems, bool isOverruled)
    {
        // A always beats B, while C is first and last in turn. Friedman's test needs more problems to see that.
        var results = new Synthetic();
        for (var k = 0; k < problems; k++)
            results.Runs("A", $"f{k}", 2).Runs("B", $"f{k}", 3).Runs("C", $"f{k}", k % 2 == 0 ? 1 : 4);
        using var output = new StringWriter();

        ConsoleSummary.Write(results.Analyse(), output);

        Assert.Equal(isOverruled, output.ToString().Contains("Friedman", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0.012345, "0.0123")]
    [InlineData(-1234.5, "−1234")]
    [InlineData(9.999e-4, "1.00×10⁻³")]
    [InlineData(99.99, "100")]
    [InlineData(1.5e308, "1.50×10³⁰⁸")]
    public void Numbers_keep_their_digits(double value, string text) =>
        Assert.Equal(text, NumberText.Significant(value));

    [Fact]
    public void Rounding_never_crosses_a_line_that_matters() =>
        Assert.Equal(
            ["0.04999", "0.050", "99%", "1%"],
            [
                NumberText.P(0.04999, 0.05),
                NumberText.P(0.05, 0.05),
                NumberText.Percent(0.999),
                NumberText.Percent(0.001),
            ]
        );
}
