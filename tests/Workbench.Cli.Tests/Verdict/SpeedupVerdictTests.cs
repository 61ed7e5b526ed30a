using static Workbench.Cli.Tests.Verdict.Verdicts;

namespace Workbench.Cli.Tests.Verdict;

/// <summary>Experiments in which one algorithm is the faster, whether or not it ends better.</summary>
[Slow]
public sealed class SpeedupVerdictTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    // Each rival wastes evaluations on purpose, by the factor in its label.
    [Theory]
    [InlineData("bbob", new[] { 1.013, 0.993, 1.047, 1.062, 1.035, 1.103, 1.26, 1.226, 1.326, 3.021, 2.927, 3.17 })]
    [InlineData("no-optimum", new[] { 1, 0.997, 1.007, 1.032, 1.014, 1.074, 1.225, 1.21, 1.246, 2.901, 2.872, 2.955 })]
    [Long]
    public void Waste_gives_the_speedups_that_were_computed_independently(string name, double[] expected)
    {
        File.Copy(Repository.Case("verdict/speed-up/Waste.cs"), tool.Folder.PathOf("Waste.cs"));
        tool.Write("m.yaml", "baseline: base\n" + File.ReadAllText(Repository.Case($"verdict/speed-up/{name}.yaml")));

        var verdicts = new Verdicts(tool, "out", tool.Run("run", "m.yaml", "--out=out", "--no-report").Expect(0).Out);

        Assert.Equal(
            expected,
            new[] { "x1.00", "x1.05", "x1.25", "x3" }.SelectMany(rival => verdicts.Speedup(rival, digits: 3))
        );
    }

    [Theory, InlineData("unknown", "3.2"), InlineData("declared", "3.3")]
    [Long]
    public void It_needs_no_optimum(string name, string factor) =>
        Assert.StartsWith(
            "The tests find no difference in where de/best/2/bin and lshade end. "
                + $"de/best/2/bin gets there with {factor} times fewer evaluations",
            Run($"no-optimum/{name}.yaml").Headline
        );

    [Fact]
    [Long]
    public void The_digits_of_an_optimum_change_no_winner()
    {
        var both = new[] { "paper", "all" }.Select(digits => Run($"rounded-optimum/{digits}-digits.yaml")).ToList();

        Assert.Single(both.Select(verdicts => verdicts.Headline.Split(" end. ")[0]).Distinct());
        Assert.All(both, verdicts => Assert.InRange(verdicts.Speedup("de/best/2/bin", digits: 2)[0], 0.95, 1));
    }

    [Fact]
    [Long]
    public void An_algorithm_may_end_better_and_be_slower_on_the_way()
    {
        var headline = Run("budget-reverses-speed/b10000.yaml").Headline;

        Assert.StartsWith("jso ends significantly better than de/rand/1/bin across the 24 problems", headline);
        Assert.Contains("within these 50,000 evaluations, jso needs 1.4 times as many as de/rand/1/bin", headline);
        Assert.EndsWith("jso paces itself by the budget.", headline);
    }

    [Fact]
    public void Where_nobody_solves_each_budget_has_a_verdict_and_a_cut_run_is_not_a_shorter_one()
    {
        var shorter = Run("smaller-budget-chart/30-percent.yaml");
        var summary = shorter.Table("summary");
        var manifest = File.ReadAllText(Repository.Case("verdict/nobody-solves/cec2017-short.yaml"));
        tool.Write("m.yaml", manifest.Replace("budget: 1000*D", "budget: [300*D, 1000*D]"));

        var outcome = tool.Run("run", "m.yaml", "--out", shorter.Folder).Expect(0);

        var both = new Verdicts(tool, shorter.Folder, outcome.Out);
        var pages = both.Pages();
        Assert.Contains("Running 1,160 trials; 1,160 already stored", outcome.Error);
        Assert.Matches(
            "The lead changes with the budget.*: pso-constriction leads at 300.*; jso leads at 1,000",
            both.Headline
        );
        Assert.Contains("jSO needs 4.3 times as many as PSO with constriction", pages[1]);
        Assert.Contains("would do otherwise in a run with a smaller budget", string.Concat(pages));
        Assert.DoesNotContain("No run solves", both.Text);
        var ranks = both.Table("ranks").Where(row => row["budget"] == "300*D");
        Assert.Equal(3.41, Number(ranks.Single(row => row["algorithm"] == "jade")["mean_rank"]), 0.005);
        Assert.Equal(
            summary.Select(row => row["mean"]),
            both.Table("summary").Where(row => row["budget"] == "300*D").Select(row => row["mean"])
        );
        Assert.EndsWith(",solved_at,budget", File.ReadLines(tool.Folder.PathOf($"{both.Folder}/trials.csv")).First());
    }

    [Fact]
    [Long]
    public void Each_suite_has_a_verdict_and_several_budgets_are_reproduced_and_imported_again()
    {
        tool.Write(
            "m.yaml",
            """
            runs: 5
            dimensions: [2]
            budget: [100, 1000]
            algorithms: [random, jade]
            objectives: [bbob/f1-f6, shifted/sphere, shifted/levy]
            """
        );

        var run = new Verdicts(tool, "out", tool.Run("run", "m.yaml", "--out=out").Expect(0).Out);
        tool.Run("import", "out/trials.csv", "--out=again", "--no-report").Expect(0);

        Assert.All(["On BBOB, 12 problems", "At 100 evaluations, 8 problems"], text => Assert.Contains(text, run.Text));
        Assert.StartsWith("identical: 160 trials", tool.Run("reproduce", "out/report.pdf").Expect(0).Out);
        Assert.Equal(tool.Read("out/summary.csv"), tool.Read("again/summary.csv"));
    }

    private Verdicts Run(string name) => Of(tool, name, "--no-report");
}
