using System.Globalization;
using UglyToad.PdfPig;
using Workbench.Core.Suites;
using Workbench.Running;

namespace Workbench.Cli.Tests.Protocols;

/// <summary>A protocol from the manifest to the report and the competition's files.</summary>
public sealed class ProtocolRunTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void The_report_has_the_departures_the_score_and_the_complexity_table()
    {
        tool.Environment["WORKBENCH_CEC2022_DATA"] = Repository.Reference("cec2022/input_data");
        tool.Write(
            "m.yaml",
            """
            protocol: cec2022
            runs: 3
            dimensions: 10
            budget: 2000
            stop: { error: 0.5 }
            algorithms: [jade, random]
            objectives: [cec2022/f1, { id: cec2022/f2, bounds: [-90, 90] }, sphere]
            report: { sections: [competition, cost] }
            """
        );

        tool.Run("run", "m.yaml", "--out", "out").Expect(0);
        tool.Run("report", "out").Expect(0);

        using var pdf = PdfDocument.Open(tool.Folder.PathOf("out/report.pdf"));
        var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        string[] expected =
        [
            "follows the protocol of CEC 2022, with 7 departures",
            "does not include Sphere",
            "no runs on 10 of the protocol’s 12 functions",
            "the protocol has D = 10 and 20",
            "on a problem is 3; the protocol has 30",
            "is 2,000 evaluations; the protocol has 200,000",
            "stopped at an error of 0.5",
            "sets the bounds of cec2022/f2",
            "Final errors of JADE",
            "T0 is 200,000 rounds",
        ];
        Assert.All(expected, words => Assert.Contains(words, text));
        Assert.StartsWith("score,algorithm,value\ncec2022,jade,27\ncec2022,random,0\n", tool.Read("out/scores.csv"));
    }

    [Fact]
    [Slow]
    public void The_report_of_2006_has_the_organisers_tables_and_one_timing_for_all_functions()
    {
        tool.Write(
            "m.yaml",
            """
            protocol: cec2006
            objectives: [cec2006/g06, cec2006/g13]
            runs: 5
            budget: 20000
            algorithms: [jade]
            report: { sections: [competition, cost] }
            """
        );

        tool.Run("run", "m.yaml", "--out", "out").Expect(0);

        using var pdf = PdfDocument.Open(tool.Folder.PathOf("out/report.pdf"));
        var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        const string Errors = @"(\S+E\S+ \(\d\) ){3}\d, \d, \d( \S+E\S+){3}";
        Assert.Matches($"g06 5,000 {Errors} 20,000 {Errors} \\S*g13 5,000 {Errors} 20,000 {Errors}", text);
        Assert.Matches(@"g13 5,000 \S+ \([1-3]\)", text);
        Assert.Contains("Evaluations to success", text);
        Assert.Matches(@"T1 T2 \(T2 − T1\)/T1 JADE \d", text);
        Assert.Contains("10,000 evaluations of each function alone, one point at a time", text);
        Assert.DoesNotContain("not on record", text);
    }

    [Theory]
    [InlineData("cec2013", 1, 1 + 1)]
    [InlineData("cec2014", 1.55 / 3.55, 1.55 / 3.55 + 2.55 / 4.55)]
    [InlineData("cec2017", 0.55 / 2.55, 0.55 / 2.55 / (0.55 / 2.55 + 2))]
    public void Each_year_times_its_own_loop(string protocol, double afterOne, double afterTwo)
    {
        var rule = Competitions.Named(protocol).Timing;

        Assert.Equal(afterOne, ComplexityTimer.Loop(rule with { Rounds = 1 }), 1e-12);
        Assert.Equal(afterTwo, ComplexityTimer.Loop(rule with { Rounds = 2 }), 1e-12);
    }

    [Fact]
    [Slow]
    public void The_four_lines_of_the_manual_plan_the_whole_competition()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/competitions.md"));
        tool.Environment["WORKBENCH_CEC2022_DATA"] = Repository.Reference("cec2022/input_data");
        tool.Run("new", "algorithm", "MyDe", "--from", "jade").Expect(0);
        tool.Write("MyDe/study.yaml", page.Split("```yaml")[1].Split("```")[0]);

        var plan = tool.Run("run", "MyDe/study.yaml", "--dry-run").Expect(0).Out;

        Assert.Contains("myde (baseline) (candidate)", plan);
        Assert.Contains("7,200 trials", plan);
    }

    [Fact]
    [Slow]
    public void The_imported_field_of_2022_gets_its_published_totals()
    {
        tool.Run("import", Repository.Reference("scores/cec2022_trials.csv"), "--out", "field", "--no-report")
            .Expect(0);
        tool.Run("export", "field", "--protocol", "cec2022", "--format", "csv", "--out", "tables").Expect(0);

        var expected = File.ReadLines(Repository.Reference("scores/cec2022_expected.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .GroupBy(row => row[0], row => Number(row[3]))
            .ToDictionary(scores => scores.Key, scores => scores.Sum());
        var totals = tool.Rows("tables/scores.csv").Where(row => row[0] == "cec2022");
        Assert.Equal(expected, totals.ToDictionary(row => row[1], row => Number(row[2])));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Fact]
    [Slow]
    public void The_field_of_2022_keeps_its_published_order_when_last_rows_contradict_the_checkpoints()
    {
        var runs = File.ReadLines(Repository.Reference("scores/cec2022_trials.csv"))
            .Skip(1)
            .Select(line => line.Split(','));
        foreach (var file in runs.GroupBy(run => $"in/{run[0]}_{run[1]["cec2022/f".Length..]}_{run[2]}.txt"))
        {
            var columns = file.Select(ColumnOf).ToList();
            var rows = Enumerable.Range(0, 17).Select(row => string.Join(' ', columns.Select(column => column[row])));
            tool.Write(file.Key, string.Join('\n', rows));
        }

        tool.Run("import", "in", "--suite", "cec2022", "--protocol", "cec2022", "--out", "field", "--no-report")
            .Expect(0);

        var published = File.ReadLines(Repository.Reference("scores/cec2022_expected.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .GroupBy(row => row[0], row => Number(row[3]))
            .OrderByDescending(scores => scores.Sum());
        var totals = tool.Rows("field/scores.csv").Where(row => row[0] == "cec2022");
        Assert.Equal(
            published.Select(scores => scores.Key),
            totals.OrderByDescending(row => Number(row[2])).Select(row => row[1])
        );

        // The winner gives the whole budget for every run, and another entrant the number of a checkpoint.
        static string[] ColumnOf(string[] run)
        {
            var dimension = (int)Number(run[2]);
            var budget = dimension == 10 ? 200_000 : 1_000_000;
            var checkpoints = CheckpointRule.Powers.In(dimension, budget);
            var unsolved = Number(run[4]) > 0 ? 15 : checkpoints.Count(at => at + 1 < Number(run[5]));
            var last = run[0] switch
            {
                "EA4eig" => $"{budget}",
                "Co-PPSO" => $"{unsolved + 1}",
                _ => run[5],
            };
            return [.. checkpoints.Select((_, k) => k < unsolved ? "1e9" : run[4]), last];
        }

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("cec2022", "cec2022", "jade/jade_1_10.txt", 17)]
    [InlineData("cec2024", "cec2017", "jade/jade_F2_D10_Min_EV.mat", 1001)]
    [Slow]
    public void The_competitions_files_read_back_with_the_same_errors_and_scores(
        string protocol,
        string suite,
        string file,
        int rows
    )
    {
        tool.Environment[$"WORKBENCH_{suite.ToUpperInvariant()}_DATA"] = Repository.Reference($"{suite}/input_data");
        tool.Write(
            "m.yaml",
            $"protocol: {protocol}\nruns: 3\ndimensions: 10\n"
                + $"algorithms: [jade, jde]\nobjectives: [{suite}/f1, {suite}/f3]"
        );
        tool.Run("run", "m.yaml", "--out", "ours", "--no-report").Expect(0);

        Assert.Equal("", tool.Run("export", "ours", "--format", "cec", "--out", "files").Expect(0).Error);
        tool.Run("import", "files", "--suite", protocol, "--out", "back").Expect(0);
        tool.Run("export", "back", "--protocol", protocol, "--format", "csv", "--out", "tables").Expect(0);

        Assert.Equal(rows, File.ReadAllLines(tool.Folder.PathOf($"files/{file}")).Length);
        Assert.Equal(tool.Read("ours/summary.csv"), tool.Read("tables/summary.csv"));
        Assert.Equal(tool.Read("ours/scores.csv"), tool.Read("tables/scores.csv"));
        Assert.Equal(2, tool.Rows("tables/scores.csv").Count(row => row[0] == protocol));
    }
}
