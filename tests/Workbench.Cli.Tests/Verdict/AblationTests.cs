namespace Workbench.Cli.Tests.Verdict;

public sealed class AblationTests : IDisposable
{
    private const string Problems = """
        objectives: [{id: bbob/f1-f6}]
        dimensions: [3]
        runs: 8
        budget: 3000
        report: {sections: [verdict, ablation]}
        """;

    // With no archive to put them in, it cannot matter which of the two is archived.
    private const string Shade = "id: shade, label: J, parameters: {np: 20, archive: 0}";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_report_says_what_each_part_adds_and_the_main_verdict_stays_as_it_was()
    {
        var plain = Run("plain", $"[{{{Shade}}}, pso, random]", "--no-report");
        var ablated = Run("ablated", $"[{{{Shade}, ablate: {{np: 1000, archive-winners: true}}}}, pso, random]");

        foreach (var table in (string[])["ranks", "pairs", "comparisons", "overall"])
            Assert.Equal(plain.Table(table), ablated.Table(table));
        Assert.Equal(plain.Headline, ablated.Headline);
        Assert.Equal(6, ablated.Table("summary").DistinctBy(row => row["algorithm"]).Count());

        var overall = ablated.Table("ablation").Where(row => (row["order"], row["group"]) == ("convergence", "all"));
        Assert.Equal(
            [("np", "better"), ("archive-winners", "same"), ("all", "better")],
            overall.Select(row => (row["part"], row["verdict"]))
        );
        const string Summary = "np helps significantly; archive-winners shows no effect.";
        Assert.Contains(Summary, ablated.Text);
        Assert.Contains(Summary, ablated.Pages()[0]);
        Assert.Contains("archive-winners: no effect. Every run is the same without it.", ablated.Pages()[1]);
    }

    [Fact]
    [Slow]
    public void An_ablation_alone_has_a_headline_and_is_reproduced_joined_and_exported()
    {
        var alone = Run("alone", $"[{{{Shade}, ablate: {{np: 1000}}}}]");
        Assert.Equal("Of the parts of J: np helps significantly.", alone.Headline);
        Assert.StartsWith("identical: 96 trials", tool.Run("reproduce", "alone/report.pdf").Expect(0).Out);

        Run("other", "[{id: pso, label: J}]", "--no-report");
        tool.Run("export", "other", "alone", "--format", "latex", "--out", "tex").Expect(0);
        var table = Directory.GetFiles(tool.Folder.PathOf("tex"), "ablation*.tex").Select(File.ReadAllText);
        Assert.Contains(table, text => text.Contains("What each part adds to J (alone)"));
    }

    private Verdicts Run(string name, string algorithms, params string[] flags)
    {
        var manifest = tool.Write($"{name}.yaml", $"algorithms: {algorithms}\n{Problems}");
        return new Verdicts(tool, name, tool.Run(["run", manifest, "--out", name, .. flags]).Expect(0).Out);
    }
}
