namespace Workbench.Cli.Tests;

/// <summary>No command harms a user's file, and a folder tells one story.</summary>
[Slow]
public sealed class OutputTests : IDisposable
{
    private const string Manifest = """
        runs: 3
        budget: 100
        dimensions: 2
        algorithms: [{ id: de/rand/1/bin, label: mine }, pso]
        objectives: bbob/f1-f3
        """;

    private static readonly string Revised = Manifest.Replace("de/rand/1/bin", "random").Replace("f1-f3", "f1");

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("latex", "methods.tex", "references.bib", "tables.tex")]
    [InlineData("csv", "summary.csv", "trials.csv")]
    public void An_export_stops_at_the_files_of_a_paper(string format, params string[] names)
    {
        Run(Manifest, "--no-report");
        var own = names.Select(name => tool.Write($"paper/{name}", "Three years of work")).ToList();

        var refusal = Export(format, "paper").Expect(2).Error;

        Assert.All(names, name => Assert.Contains($"{name}: is in the way", refusal));
        Assert.Contains("nothing was written; rename, move or delete those files, or name another folder", refusal);
        Assert.Equal(own, Directory.GetFileSystemEntries(tool.Folder.PathOf("paper")).Order());
        Assert.All(own, path => Assert.Equal("Three years of work", File.ReadAllText(path)));
    }

    [Fact]
    [Long]
    public void A_revised_run_is_exported_over_the_earlier_one_as_if_into_a_fresh_folder()
    {
        string[] formats = ["latex", "figures", "coco"];
        tool.Write("paper/main.tex", "mine");
        tool.Write("fresh/main.tex", "mine");
        Run(Manifest, "--no-report");
        Assert.All(formats, format => Export(format, "paper").Expect(0));
        Run(Revised, "--no-report");

        Assert.All(formats, format => Assert.Contains("outdated files", Export(format, "paper").Expect(0).Error));

        Assert.All(formats, format => Export(format, "fresh").Expect(0));
        Assert.Equal(Contents("fresh"), Contents("paper"));
    }

    [Fact]
    public void A_users_files_in_an_old_folder_of_results_are_displaced_once()
    {
        File.WriteAllBytes(
            tool.Write("out/results.db", ""),
            File.ReadAllBytes(Repository.PathOf("tests/stores/format-1/results.db"))
        );
        tool.Write("out/scores.csv", "my own scores");
        tool.Write("out/ablation.csv", "my own ablation");

        Assert.Contains("moved scores.csv and ablation.csv to", tool.Run("report", "out").Expect(0).Error);

        Assert.Equal("my own scores", tool.Read("out/displaced/1/scores.csv"));
        Assert.Equal("my own ablation", tool.Read("out/displaced/1/ablation.csv"));
        Assert.DoesNotContain("moved", tool.Run("report", "out", "--alpha=0.2").Expect(0).Error);
        Assert.False(tool.Has("out/displaced/2"));
    }

    [Fact]
    public void A_second_import_keeps_the_first_whole_unless_it_has_all_its_runs()
    {
        foreach (var name in (string[])["jso", "ea4"])
            tool.Write($"{name}.csv", $"algorithm,objective,dimension,run,best\n{name},f,2,1,0.5\n{name},f,2,2,0.25\n");
        Import("jso.csv");

        Assert.Contains("held an earlier import, of jso", Import("ea4.csv"));
        Assert.Equal(["ea4", "ea4"], tool.Rows("rivals/trials.csv").Select(row => row[0]));
        tool.Run("export", "rivals/displaced/1", "--format=csv", "--out=first").Expect(0);
        Assert.Equal(["jso", "jso"], tool.Rows("first/trials.csv").Select(row => row[0]));

        Assert.DoesNotContain("displaced", Import("ea4.csv", "jso.csv"));

        string Import(params string[] files) =>
            tool.Run(["import", .. files, "--out=rivals", "--no-report"]).Expect(0).Error;
    }

    [Fact]
    public void Without_a_new_report_the_old_one_stays_only_while_it_is_true()
    {
        Run(Manifest);
        Run(Manifest, "--no-report");
        Assert.True(tool.Has("reports/m/report.pdf"));

        Assert.Contains("Removed 1 outdated file: report.pdf", Run(Revised, "--no-report"));
        Assert.False(tool.Has("reports/m/report.pdf"));

        tool.Write("reports/m/report.pdf", "of an earlier release");
        Assert.Contains("moved report.pdf", Run(Manifest, "--no-report"));
    }

    [Fact]
    public void Every_format_says_that_trials_are_missing()
    {
        tool.Run("run", tool.Write("m.yaml", Manifest), "--shard=1/2").Expect(0);
        tool.Run("merge", "reports/m", "--no-report").Expect(1);

        Assert.All((string[])["csv", "latex", "figures", "ioh", "coco"], format =>
            Assert.Matches(
                "warning: The experiment is unfinished, with \\d+ of 18 trials missing",
                Export(format, format).Expect(0).Error
            )
        );
    }

    [Fact]
    public void An_export_carries_the_caveat_of_a_tuning_on_its_test_problem()
    {
        const string Tuned = """
            runs: 3
            budget: 100
            dimensions: 2
            algorithms: [{ id: de/rand/1/bin, label: mine, tune: { cr: { from: 0, to: 1 } } }, pso]
            objectives: [{ label: t, formula: "sum(x^2)", bounds: [-5, 5] }]
            tuning: { runs: 42, objectives: [{ label: u, formula: "sum( x^2 )", bounds: [-5, 5] }] }
            """;
        tool.Run("tune", tool.Write("t.yaml", Tuned), "--workers=1").Expect(0);
        tool.Run("run", "t.tuned.yaml", "--out=reports/m", "--no-report", "--in-process").Expect(0);

        Assert.Contains("mine was tuned on", Export("latex", "paper").Expect(0).Error);

        Assert.Contains("mine was tuned on", tool.Read("paper/methods.tex"));
        Assert.Contains("mine was tuned on", tool.Read("paper/means-2d.tex"));
    }

    [Fact]
    public void Two_objectives_whose_labels_differ_in_a_sign_are_drawn_to_two_files()
    {
        tool.Write(
            "m.yaml",
            "budget: 50\ndimensions: 2\nalgorithms: random\nobjectives: [{ id: sphere, label: f+ }, { id: "
                + "rastrigin, label: f- }]"
        );

        foreach (var label in (string[])["f+", "f-", "f+"])
            tool.Run("visualize", "m.yaml", "--grid=9", $"--objective={label}", "--out=out").Expect(0);

        Assert.Equal(
            ["search-f-2.html", "search-f.html"],
            Contents("out").Keys.Where(name => name.EndsWith(".html", StringComparison.Ordinal))
        );
    }

    private string Run(string manifest, params string[] flags) =>
        tool.Run(["run", tool.Write("m.yaml", manifest), "--in-process", .. flags]).Expect(0).Error;

    private Outcome Export(string format, string target) =>
        tool.Run("export", "reports/m", $"--format={format}", $"--out={target}");

    private SortedDictionary<string, string> Contents(string folder)
    {
        var root = tool.Folder.PathOf(folder);
        var files = Directory.GetFiles(root, "*", SearchOption.AllDirectories);
        return new(
            files.ToDictionary(path => Path.GetRelativePath(root, path), File.ReadAllText),
            StringComparer.Ordinal
        );
    }
}
