namespace Workbench.Cli.Tests;

public sealed class ExchangeTests : IDisposable
{
    private const string Bbob = """
        runs: 2
        dimensions: [2, 5]
        budget: 200*D
        algorithms: [{ id: de/rand/1/bin, label: "=1+2" }, { id: pso, label: "μ+λ 50% a_b" }]
        objectives: [{ id: bbob/f1, instances: [1, 2] }, bbob/f8, sphere]
        report: { sections: [verdict] }
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void Our_runs_stand_beside_a_published_archive_and_the_report_says_what_was_left_out()
    {
        var imported = tool.Run("import", Repository.Reference("logs"), "--out", "archive", "--no-report").Expect(0);
        Assert.Contains("Imported 170 runs", imported.Out);
        Run();
        var ours = tool.Read("ours/trials.csv");

        tool.Run("report", "ours", "archive", "--baseline", "direct").Expect(0);
        var rows = tool.Rows("reports/ours+archive/trials.csv");
        Assert.Equal(["bbob/f1 2", "bbob/f1 5", "bbob/f8 5"], rows.Select(row => $"{row[1]} {row[2]}").Distinct());
        Assert.All(tool.Rows("reports/ours+archive/comparisons.csv"), row => Assert.Equal("DIRECT", row[3]));

        // IOHprofiler logged this error alone; the first instance's optimum is 79.48.
        var climber = rows.First(row => row[0] == "HillClimber");
        Assert.Equal(("79.48180084684502", "0.0018008468450129897"), (climber[8], climber[9]));
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(tool.Folder.PathOf("reports/ours+archive/report.pdf"));
        Assert.Contains("ONE_PLUS_LAMDA_EA", string.Concat(pdf.GetPages().Select(page => page.Text)));

        Assert.Contains("results of its own", tool.Run("report", "ours", "archive", "--out", "ours").Expect(2).Error);
        Assert.Contains(
            "a run of yours",
            tool.Run("import", Repository.Reference("logs"), "--out", "ours").Expect(2).Error
        );
        Assert.Equal(ours, tool.Read("ours/trials.csv"));
    }

    [Fact]
    [Slow]
    public void Each_format_is_written_and_those_with_runs_come_back_with_the_same_ranks()
    {
        Run();
        (string, string)[] formats =
        [
            ("latex", "*.tex"),
            ("figures", "*.svg"),
            ("csv", "traces.csv"),
            ("ioh", "*.json"),
            ("COCO", "*.tdat"),
        ];
        foreach (var (format, file) in formats)
        {
            tool.Run("export", "ours", "--format", format, "--out", format).Expect(0);
            Assert.NotEmpty(Directory.GetFiles(tool.Folder.PathOf(format), file, SearchOption.AllDirectories));
        }

        foreach (var format in new[] { "ioh", "COCO", "csv" })
        {
            tool.Run("import", format, "--out", "back", "--no-report").Expect(0);
            if (format == "COCO")
                Assert.Equal(["bbob/f1", "bbob/f8"], tool.Rows("back/trials.csv").Select(row => row[1]).Distinct());
            else
                Assert.Equal(
                    tool.Read("ours/ranks.csv").Split('\n').Order(),
                    tool.Read("back/ranks.csv").Split('\n').Order()
                );
        }
        Assert.Equal(tool.Read("ours/trials.csv"), tool.Read("back/trials.csv"));
        Assert.Contains(
            "no convergence traces",
            tool.Run("export", "back", "--format", "coco", "--out", "none").Expect(2).Error
        );
    }

    [Fact]
    public void A_cut_off_log_gives_a_warning_and_the_true_count()
    {
        const string Info = "IOHprofiler_f1_Sphere.json",
            Data = "data_f1_Sphere/IOHprofiler_f1_DIM2.dat";
        var log = Repository.Reference("logs/ioh/json-test_data/algorithm_A");
        tool.Write("log/" + Info, File.ReadAllText(Path.Combine(log, Info)));
        tool.Write("log/" + Data, File.ReadAllText(Path.Combine(log, Data))[..^25]);

        Assert.Contains(
            "4 of 5 runs were read",
            tool.Run("import", "log", "--out", "out", "--no-report").Expect(0).Error
        );
        Assert.Equal("4", Assert.Single(tool.Rows("out/summary.csv"))[3]);
    }

    [Fact]
    public void Bad_input_is_refused_and_nothing_is_written()
    {
        tool.Write("a.csv", "algorithm;objective;dimension;error\nDE;f;2;1,5\n");
        tool.Write("b.csv", "algorithm;objective;dimension;error\nGA;g;2;1,5\n");
        tool.Run("import", "a.csv", "--out", "a", "--no-report").Expect(0);
        tool.Run("import", "b.csv", "--out", "b", "--no-report").Expect(0);

        Assert.Contains("share no problem", tool.Run("report", "a", "b", "--out", "x").Expect(2).Error);
        Assert.Contains(
            "no algorithm has the label",
            tool.Run("report", "a", "--baseline", "GA", "--out", "x").Expect(2).Error
        );
        Assert.Contains(
            "holds no results.db",
            tool.Run("export", "absent", "--format", "csv", "--out", "x").Expect(2).Error
        );
        Assert.Contains("use csv, latex", tool.Run("export", "a", "--format", "odt", "--out", "x").Expect(2).Error);
        Assert.Contains("name a folder", tool.Run("export", "a", "--format", "csv", "--out", "b.csv").Expect(2).Error);
        Assert.Contains("unpack it", tool.Run("import", tool.Write("logs.7z", ""), "--out", "x").Expect(2).Error);
        Assert.Contains("no such file", tool.Run("import", "absent", "--out", "x").Expect(2).Error);
        Assert.False(Directory.Exists(tool.Folder.PathOf("x")));
    }

    [Fact]
    [Slow]
    public void The_example_of_ones_own_problems_finds_their_optima()
    {
        Repository.Program("python3");
        tool.Write("tin_can.py", File.ReadAllText(Repository.PathOf("experiments/tin_can.py")));
        tool.Write(
            "own.yaml",
            File.ReadAllText(Repository.PathOf("experiments/own-problem.yaml")).Replace("runs: 15", "runs: 1")
        );
        tool.Run("run", "own.yaml", "--out", "own", "--no-report").Expect(0);

        // 12 tables leave room for 4/3 m of shelving, and the best can is as high as it is wide.
        var best = tool.Rows("own/trials.csv")
            .Where(row => row[0] == "de/rand/1/bin")
            .ToDictionary(
                row => row[1],
                row => double.Parse(row[8], System.Globalization.CultureInfo.InvariantCulture)
            );
        var profit = 840 + 40 - 32.0 / 9;
        var area = 6 * Math.PI * Math.Pow(165 / Math.PI, 2.0 / 3);
        Assert.InRange(best["workshop profit"], 0.999 * profit, profit);
        Assert.InRange(best["tin can"], area, 1.001 * area);
    }

    private void Run() => tool.Run("run", tool.Write("bbob.yaml", Bbob), "--out", "ours", "--no-report").Expect(0);
}
