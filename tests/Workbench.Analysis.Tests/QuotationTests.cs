using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Tests;

public class QuotationTests
{
    [Fact]
    public void Welchs_test_agrees_with_the_t_distribution()
    {
        // With one and two degrees of freedom there are closed forms. The third is Simpson's rule on the density.
        Assert.Equal(1 - 2 / Math.PI * Math.Atan(3), WelchTest.P(new(3, Math.Sqrt(2), 2), new(0, 0, 30)), 1e-12);
        Assert.Equal(1 - 3 / Math.Sqrt(11), WelchTest.P(new(0, 1e200, 2), new(3e200, 1e200, 2)), 1e-12);
        Assert.Equal(0.0476813438414, WelchTest.P(new(2.1, 0.4, 30), new(5, 4, 10)), 1e-10);
        Assert.Equal(1, WelchTest.P(new(2, 0, 30), new(2, 0, 5)));
    }

    [Theory]
    [InlineData(true, 1, 0, 30, 1.0, "Better")]
    [InlineData(false, 590, 0, 30, 90.0, "Worse")]
    [InlineData(true, 10, 0.05, 30, 10.0, "Better")]
    [InlineData(true, 10, 0.5, 30, 10.0, "Same")]
    [InlineData(true, 1, 0, null, 1.0, "")]
    [InlineData(false, 1, 0, 30, null, "")]
    public void A_mean_is_tested_on_the_scale_of_the_runs(
        bool isError,
        double mean,
        double resolution,
        int? runs,
        double? loss,
        string verdict
    )
    {
        var results = new Synthetic()
            .With(Synthetic.Problem("f", optimum: 500))
            .Run("A", "f", 0, trial => trial with { Best = 510.39, Error = 10.39 })
            .Run("A", "f", 0, trial => trial with { Best = 510.4, Error = 10.4 })
            .Run("A", "f", 0, trial => trial with { Best = 510.41, Error = 10.41 })
            .Build();
        var quoted = new QuotedMean
        {
            Algorithm = "B",
            Objective = "f",
            Dimension = 2,
            Mean = mean,
            IsError = isError,
            Deviation = 0.01,
            Runs = runs,
            Resolution = resolution,
        };
        var analysis = ExperimentAnalysis.Of(
            results with
            {
                Experiment = results.Experiment with { Quoted = [quoted] },
            }
        );

        var quotation = Assert.Single(analysis.Quotations.All);
        Assert.Equal((loss, verdict), (quotation.Loss, $"{quotation.Verdict}"));
        Assert.Equal(["A"], analysis.Algorithms);
    }
}
