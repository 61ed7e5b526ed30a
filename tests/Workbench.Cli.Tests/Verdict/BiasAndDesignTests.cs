using Workbench.Notebook;

namespace Workbench.Cli.Tests;

public sealed class BiasAndDesignTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("sphere", "SMA is drawn to the origin, and so flattered there; SMA leads.")]
    [InlineData("shifted/sphere", "")]
    public void An_algorithm_that_is_drawn_to_the_origin_is_named_where_an_optimum_lies_there(
        string objective,
        string text
    )
    {
        var results = new Experiment("bias") { Runs = 5, Budget = 2000 }
            .AddAlgorithm("sma")
            .AddAlgorithm("jso")
            .AddObjective(objective)
            .Run(folder.Root, report: false, cancel: TestContext.Current.CancellationToken);

        var warnings = results.Warnings.Where(warning => warning.Contains("origin", StringComparison.Ordinal));
        Assert.Equal(
            text is "" ? [] : [true],
            warnings.Select(warning => warning.Contains(text, StringComparison.Ordinal))
        );
    }

    [Fact]
    [Long]
    public void A_tuned_design_runs_is_ablated_and_is_described_with_its_sources()
    {
        using var tool = new Tool();
        tool.Write(
            "m.yaml",
            """
            runs: 2
            budget: 300
            dimensions: 2
            algorithms: [{ id: modular-de, label: mine, preset: jso, tune: all, ablate: preset,
                parameters: { start: lhs } }]
            objectives: [shifted/sphere]
            tuning: { runs: 750, objectives: [shifted/rastrigin] }
            """
        );

        Assert.DoesNotContain("is not among the values", tool.Run("tune", "m.yaml").Expect(0).Error);
        var run = tool.Run("run", "m.tuned.yaml", "--out=out", "--no-report").Expect(0);
        tool.Run("export", "out", "--format=latex", "--out=tex").Expect(0);

        Assert.DoesNotContain("no longer have the values", run.Out);
        Assert.Contains(tool.Rows("out/trials.csv"), row => row[0] == "mine without start");
        var methods = tool.Read("tex/methods.tex").ReplaceLineEndings(" ");
        Assert.Contains("It starts from a Latin hypercube (McKay", methods);
        Assert.Contains("The nearest published variant among its presets is", methods);
    }
}
