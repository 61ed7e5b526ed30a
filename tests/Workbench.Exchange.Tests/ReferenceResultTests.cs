using System.Globalization;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Exchange.Import;

namespace Workbench.Exchange.Tests;

/// <summary>Result files from public repositories, against the figures that a separate script took from them.</summary>
public sealed class ReferenceResultTests
{
    private const int UnstatedDimension = 7;

    [Theory]
    [InlineData("cec2013-matrix", "cec2013")]
    [InlineData("cec2020-matrix", "cec2020")]
    [InlineData("cec2021-matrix", "cec2021")]
    [InlineData("cec2024-matrix", "cec2024")]
    [InlineData("cecb-matrix", "cec2013")]
    [InlineData("cec2017real-milestones", "cec2017")]
    [InlineData("evolopy")]
    [InlineData("jmetal-indicators")]
    [InlineData("long-other-names")]
    [InlineData("long-plain-ok")]
    [InlineData("long-progress-rows")]
    [InlineData("mealpy-best-fit")]
    [InlineData("nevergrad")]
    [InlineData("coco-evospace")]
    [InlineData("ioh-legacy-pbo")]
    public void Each_folder_gives_its_runs_and_medians(string name, string suite = null)
    {
        var expected = Expected(name);
        var trials = ReadIn(name, suite, lacksDimension: expected[0].Dimension == UnstatedDimension).Trials;
        var samples = trials.ToLookup(trial => (trial.Slot.Algorithm, trial.Slot.Objective, trial.Slot.Dimension));
        Assert.Equal(expected.Count, samples.Count);
        foreach (var row in expected)
        {
            var runs = samples[(row.Algorithm, OurLabel(row.Objective), row.Dimension)].ToList();
            Assert.Equal((row, row.Runs), (row, runs.Count));
            var scores = runs.Select(trial => trial.Error ?? trial.Best).OfType<double>().Order().ToList();
            if (row.Median is { } median)
                Assert.Equal(
                    median,
                    (scores[(scores.Count - 1) / 2] + scores[scores.Count / 2]) / 2,
                    1e-12 * Math.Abs(median) + 1e-16
                );
            else
                Assert.Empty(scores);
        }
    }

    [Fact]
    public void A_list_of_final_errors_is_read_when_it_is_named()
    {
        var trials = ReadIn("cecb-matrix/cma-es-csa/N/N-5-D-10.txt").Trials;
        Assert.Equal(new TrialSlot("cma-es-csa", "F5", 10, 1, 51), trials[^1].Slot);
        Assert.Equal(5.40052269570879e-08, trials.Select(trial => trial.Error).Order().ElementAt(25));
    }

    [Fact]
    public void A_table_of_statistics_gives_means_and_no_runs()
    {
        var results = ReadIn("summary-suffixed");
        var expected = Expected("summary-suffixed");
        Assert.Empty(results.Trials);
        Assert.Equal(expected.Count, results.Experiment.Quoted.Count);
        foreach (var row in expected)
        {
            var mean = results.Experiment.Quoted.Single(mean =>
                (mean.Algorithm, mean.Objective) == (row.Algorithm, row.Objective)
            );
            Assert.Equal((row.Dimension, row.Runs, true), (mean.Dimension, mean.Runs.Value, mean.IsError));
            Assert.Equal(row.Median.Value, mean.Median.Value, 1e-12 * row.Median.Value + 1e-16);
        }
    }

    [Theory]
    [InlineData("mean-std-tables/summary_table_D10.csv", "cec2017", 45, "GA", "cec2017/f10", 6520, 4300.0)]
    [InlineData("mean-std-tables/2022 10.xlsx", "cec2022", 72, "AMCDE", "cec2022/f4", 2.26, 1.17)]
    [InlineData("evolopy/experiment.csv", "", 12, "CMAES", "F5", 317468499.24, null)]
    public void Published_means_are_quoted(
        string path,
        string suite,
        int count,
        string algorithm,
        string objective,
        double mean,
        double? deviation
    )
    {
        var results = ReadIn(
            path,
            suite is "" ? null : suite,
            lacksDimension: !path.Contains("D10", StringComparison.Ordinal)
        );
        Assert.Empty(results.Trials);
        Assert.Equal(count, results.Experiment.Quoted.Count);
        var quoted = results.Experiment.Quoted.Single(one => one.Algorithm == algorithm && one.Objective == objective);
        Assert.Equal((mean, deviation, suite is not ""), (quoted.Mean, quoted.Deviation, quoted.IsError));
    }

    [Fact]
    public void Of_jMetals_indicators_only_the_hypervolume_is_maximised() =>
        Assert.Equal(
            "ZDT1 HV",
            ReadIn("jmetal-indicators", lacksDimension: true)
                .Experiment.Problems.Single(problem => problem.Maximize)
                .Objective
        );

    // The script named Nevergrad's problems by all their settings, and we name them by those that differ.
    private static string OurLabel(string objective) =>
        objective.Split(' ') is ["sphere", var noise, var budget, "rotation=none"]
            ? $"sphere {budget} {noise.Replace("noise=0.0", "noise=0").Replace("noise", "noise_level")}"
            : objective;

    private static ResultSet ReadIn(string path, string suite = null, bool lacksDimension = false) =>
        ResultImport
            .Read(
                [Repository.Reference($"results/{path}")],
                new()
                {
                    Suite = suite is null ? null : Edition.Named(suite),
                    Columns = path is "long-plain-ok" ? [ColumnChoice.Parse("ignore=iterations")] : [],
                    Dimension = lacksDimension ? UnstatedDimension : null,
                }
            )
            .Results;

    private static List<Row> Expected(string name) =>
        [
            .. File.ReadLines(Repository.Reference($"results/{name}/expected.csv"))
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells => new Row(
                    cells[0],
                    cells[1],
                    (int?)Number(cells[2]) ?? UnstatedDimension,
                    (int)Number(cells[3]),
                    Number(cells[4])
                )),
        ];

    private static double? Number(string cell) => cell is "" ? null : double.Parse(cell, CultureInfo.InvariantCulture);

    private sealed record Row(string Algorithm, string Objective, int Dimension, int Runs, double? Median);
}
