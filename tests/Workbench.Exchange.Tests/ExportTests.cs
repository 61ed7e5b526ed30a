using System.Globalization;
using System.Text.Json;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Exchange.Export;
using static Workbench.Exchange.Tests.Samples;

namespace Workbench.Exchange.Tests;

public sealed class ExportTests : IDisposable
{
    private static readonly string[] Labels =
    [
        "=1+2",
        "50% a_b",
        "μ+λ",
        "λ+μ",
        "it's \"a\", b\\",
        "../../up",
        "DE",
        "de",
        "nul",
    ];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("coco")]
    [InlineData("ioh")]
    public void Labels_results_and_traces_survive_a_round_trip(string format)
    {
        CultureInfo.CurrentCulture = new CultureInfo("cs-CZ");
        var ours = Runs(
            Labels,
            Problem("bbob/f3", 79.5),
            Problem("bbob/f3", 79.5, 10),
            Problem("../shifted", -1000),
            Problem("no optimum", null),
            Problem("profit", 12) with
            {
                Maximize = true,
            },
            Problem("yield", null) with
            {
                Maximize = true,
            }
        );
        if (format == "coco")
            ours = Runs(Labels, Problem("bbob/f3", 79.5), Problem("bbob/f3", 79.5, 10), Problem("bbob/f8", -1000));
        var export = Export(format, ours);
        Assert.Empty(export.Warnings);
        Assert.All(export.Files, file =>
            Assert.Matches(
                @"^[\w-]+/([\w-]+/)?[\w-]+\.\w+$",
                Path.GetRelativePath(folder.Root, file).Replace('\\', '/')
            )
        );
        Assert.Equal(
            Labels.Length,
            Directory.GetDirectories(folder.Root).Distinct(StringComparer.OrdinalIgnoreCase).Count()
        );

        var (back, warnings) = ReadIn(folder.Root);
        Assert.Empty(warnings);
        AssertSame(ours, back, digits: 15);
        Assert.Equal(
            format == "coco" ? [] : ["profit", "yield"],
            back.Experiment.Problems.Where(problem => problem.Maximize).Select(problem => problem.Objective)
        );
    }

    [Theory]
    [InlineData("coco")]
    [InlineData("ioh")]
    public void The_real_logs_survive_a_round_trip(string format)
    {
        var real = ReadIn(Repository.Reference("logs")).Results;
        Export(format, real);
        var kept = real.Trials.Where(trial =>
            format == "ioh" || trial.Slot.Objective.StartsWith("bbob/", StringComparison.Ordinal)
        );
        AssertSame(real with { Trials = [.. kept] }, ReadIn(folder.Root).Results, digits: 12);
    }

    [Fact]
    public void A_coco_export_has_what_its_readers_look_for()
    {
        Export("coco", Runs(["it's, DE"], Problem("bbob/f3", 10)));
        var info = File.ReadAllLines(folder.PathOf("it-s-DE/bbobexp_f3.info"));
        Assert.StartsWith(
            "suite = 'bbob', funcId = 3, DIM = 2, Precision = 1.000e-08, algId = 'it’s; DE', coco_version = ",
            info[0]
        );
        Assert.StartsWith("% ", info[1]);
        Assert.Equal("data_f3/bbobexp_f3_DIM2.dat, 1:100|2.5e-01, 1:100|5.0e-01", info[2]);

        var data = File.ReadAllLines(folder.PathOf("it-s-DE/data_f3/bbobexp_f3_DIM2.dat"));
        Assert.StartsWith("% f evaluations | g evaluations | best noise-free fitness - Fopt (10) ", data[0]);
        Assert.Equal(["1 0 64 74 74", "7 0 2 12 12", "93 0 0.25 10.25 10.25", "100 0 0.25 10.25 10.25"], data[1..5]);
        Assert.Equal("1 0 3e+21 3e+21 3e+21", data[6]);
        Assert.Contains("89 0 2 12 12", File.ReadAllLines(folder.PathOf("it-s-DE/data_f3/bbobexp_f3_DIM2.tdat")));
    }

    [Fact]
    public void A_coco_export_leaves_out_what_cocopp_cannot_read_and_says_so()
    {
        var readable = Problem("bbob/f1", 5, 40);
        var export = Export(
            "coco",
            Runs(["DE"], readable, Problem("bbob/f1", 5, 30), Problem("sphere", 0), Problem("bbob/f2", null))
        );
        Assert.Collection(
            export.Warnings,
            warning => Assert.Matches("40 dimensions.*30-D; --format ioh", warning),
            warning => Assert.Matches("only the BBOB functions.*'sphere'; --format ioh", warning),
            warning => Assert.Matches("known optimum.*'bbob/f2'; --format ioh", warning)
        );
        Assert.Equal(
            ["bbobexp_f1_DIM40.dat", "bbobexp_f1_DIM40.tdat", "bbobexp_f1.info"],
            export.Files.Select(Path.GetFileName)
        );
        AssertSame(Runs(["DE"], readable), ReadIn(folder.Root).Results, digits: 15);
    }

    [Fact]
    public void With_nothing_for_cocopp_no_file_is_written()
    {
        var refusal = Assert.Throws<InputException>(() => Export("coco", Runs(["DE"], Problem("cec2017/f1", 100, 30))));
        Assert.Matches("nothing to export.*'cec2017/f1'; --format ioh", refusal.Message);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void A_maximised_objective_that_an_earlier_release_exported_for_coco_still_comes_back()
    {
        var back = ReadIn(Repository.PathOf("tests/cases/import/coco-of-release-1.0")).Results;
        var problem = Assert.Single(back.Experiment.Problems);
        Assert.Equal(("profit", true, false), (problem.Objective, problem.Maximize, problem.OptimumKnown));
        Assert.Equal(4.458130728954852, Assert.Single(back.Trials).Best);
    }

    [Theory]
    [InlineData("粒子群", "粒子群")]
    [InlineData("Рой частиц", "Рой-частиц")]
    [InlineData("차분 진화/1", "차분-진화-1")]
    public void A_folder_is_named_in_its_labels_script(string label, string name)
    {
        Export("coco", Runs([label], Problem("bbob/f3", 10)));
        Assert.Equal(name, Path.GetFileName(Assert.Single(Directory.GetDirectories(folder.Root))));
    }

    [Fact]
    public void An_ioh_export_has_what_its_readers_look_for()
    {
        Export("ioh", Runs(["DE"], Problem("bbob/f3", 10)));
        using var index = JsonDocument.Parse(File.ReadAllText(folder.PathOf("DE/IOHprofiler_f3_Rastrigin.json")));
        var scenario = index.RootElement.GetProperty("scenarios")[0];
        Assert.Equal("0.3.18", index.RootElement.GetProperty("version").GetString());
        Assert.Equal(
            ["evals", "y", "x"],
            scenario.GetProperty("runs")[0].GetProperty("best").EnumerateObject().Select(member => member.Name)
        );
        Assert.Equal(
            "evaluations raw_y\n1 64\n7 2\n93 0.25\n100 0.25\nevaluations raw_y\n1 1e+300\n2 64\n7 2\n93 "
                + "0.5\n100 0.5\n",
            File.ReadAllText(folder.PathOf("DE/" + scenario.GetProperty("path").GetString()))
        );
    }

    [Theory]
    [InlineData("coco")]
    [InlineData("ioh")]
    public void Failed_and_infeasible_runs_are_kept_as_runs_that_reach_nothing(string format)
    {
        var ours = Runs(["A", "B"], Problem("bbob/f1", 5));
        TrialRecord[] trials =
        [
            ours.Trials[0] with
            {
                Status = TrialStatus.Failed,
                Evaluations = 0,
                Best = null,
                Error = null,
            },
            ours.Trials[1] with
            {
                Violation = 2,
                Error = null,
            },
            .. ours.Trials.Skip(2),
        ];
        Assert.StartsWith(
            "2 failed or infeasible",
            Assert.Single(Export(format, ours with { Trials = trials }).Warnings)
        );
        Assert.Equal(
            [(100, double.PositiveInfinity), (100, double.PositiveInfinity), (100, 0.25), (100, 0.5)],
            ReadIn(folder.Root).Results.Trials.Select(trial => (trial.Evaluations, trial.Error.Value))
        );
    }

    [Theory]
    [InlineData("coco")]
    [InlineData("ioh")]
    public void Final_results_alone_make_no_log(string format)
    {
        var table = ReadIn(folder.Write("runs.csv", "algorithm,objective,dimension,error\nA,bbob/f1,2,1\n")).Results;
        Assert.Contains("no convergence traces", Assert.Throws<InputException>(() => Export(format, table)).Message);
    }

    [Fact]
    public void Traces_are_written_in_the_users_sign_with_labels_as_text()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        var results = Runs(["=1+2"], Problem("a,b", 12) with { Maximize = true }, Problem("c", null));
        var lines = File.ReadAllLines(
            new OutputFolder(folder.Root).Create(drafts => TracesCsv.Write(results, drafts))[0]
        );
        Assert.Equal(
            [
                "algorithm,objective,dimension,instance,run,evaluations,best_so_far,error_so_far",
                "'=1+2,\"a,b\",2,1,1,1,-52,64",
                "'=1+2,\"a,b\",2,1,1,7,10,2",
                "'=1+2,\"a,b\",2,1,1,93,11.75,0.25",
                "'=1+2,\"a,b\",2,1,1,100,11.75,0.25",
            ],
            lines[..5]
        );
        Assert.Equal("'=1+2,c,2,1,2,100,0.5,", lines[^1]);
    }

    [Theory]
    [InlineData(false, "1e+300")]
    [InlineData(true, "-1e+300")]
    public void A_run_without_a_result_reaches_no_target_of_IOHanalyzer(bool maximize, string worst)
    {
        var ours = Runs(["DE"], Problem("f", 12) with { Maximize = maximize });
        var crashed = ours.Trials[0] with { Status = TrialStatus.Failed, Best = null, Error = null, Violation = null };

        var files = Export("ioh", ours with { Trials = [crashed, ours.Trials[1]] }).Files;

        var rows = File.ReadAllLines(files[0]);
        Assert.All(rows[1..3], row => Assert.EndsWith($" {worst}", row));
        Assert.Equal($"1 {worst}", rows[4]);
        var back = ReadIn(folder.Root).Results;
        Assert.Empty(back.DetailOf(back.Trials[0]).Trace);
        Assert.Equal(double.PositiveInfinity, back.Trials[0].Error);
        Assert.Equal(ours.DetailOf(ours.Trials[1]).Trace, back.DetailOf(back.Trials[1]).Trace);
    }

    [Theory]
    [InlineData("coco", ".info")]
    [InlineData("ioh", ".json")]
    public void A_logs_index_carries_the_caveats_and_still_reads_back(string format, string index)
    {
        var ours = Runs(["DE"], Problem("bbob/f3", 10));

        var files = Export(format, ours, "DE was tuned on the test problem.").Files;

        var text = File.ReadAllText(files.Single(file => Path.GetExtension(file) == index));
        Assert.Contains("DE was tuned on the test problem.", text);
        AssertSame(ours, ReadIn(folder.Root).Results, digits: 15);
    }

    private static void AssertSame(ResultSet expected, ResultSet actual, int digits)
    {
        bool Close(double? a, double? b) =>
            a == b || Math.Abs(a.Value - b.Value) <= Math.Pow(10, -digits) * Math.Max(1, Math.Abs(a.Value));
        Assert.Equal(expected.Trials.Count, actual.Trials.Count);
        foreach (var trial in expected.Trials)
        {
            var back = Assert.Single(actual.Trials, other => other.Slot == trial.Slot);
            Assert.Equal(trial.Evaluations, back.Evaluations);
            Assert.Equal([trial.Best, trial.Error], [back.Best, back.Error], Close);
            Assert.Equal(expected.DetailOf(trial).Trace, actual.DetailOf(back).Trace, (a, b) =>
                a.Evaluations == b.Evaluations && Close(a.Value, b.Value)
            );
        }
    }

    private (IReadOnlyList<string> Files, List<string> Warnings) Export(
        string format,
        ResultSet results,
        params string[] caveats
    )
    {
        List<string> warnings = [];
        var files = new OutputFolder(folder.Root).Create(drafts =>
            warnings.AddRange(
                format == "coco"
                    ? CocoExport.Write(results, caveats, drafts)
                    : IohExport.Write(results, caveats, drafts)
            )
        );
        return (files, warnings);
    }
}
