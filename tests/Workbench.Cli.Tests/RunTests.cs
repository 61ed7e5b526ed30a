using System.Globalization;
using Workbench.Store;

namespace Workbench.Cli.Tests;

public sealed class RunTests : IDisposable
{
    private const string Small = """
        seed: 7
        runs: 8
        dimensions: [2, 11]
        budget: 150*D
        algorithms: [de/rand/1/bin, ga-linear, pso]
        objectives: [shifted/rastrigin, rotated/ackley, quartic]
        """;

    private static readonly string[] CsvFiles = ["trials.csv", "summary.csv", "comparisons.csv", "ranks.csv"];

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_quickstart_ranks_four_algorithms_and_writes_a_sound_report()
    {
        var run = tool.Run("run", Repository.PathOf("experiments/quickstart.yaml")).Expect(0);

        Assert.StartsWith("pso-constriction ends significantly better than ga-linear across the 12 problems", run.Out);
        Assert.Contains("1,440 trials", run.Error);
        Assert.Equal(4 * 12 * 30, tool.Rows("reports/quickstart/trials.csv").Count(row => row[6] == "ok"));
        using (var pdf = UglyToad.PdfPig.PdfDocument.Open(tool.Folder.PathOf("reports/quickstart/report.pdf")))
            Assert.Contains("GA with linear crossover", pdf.GetPage(1).Text);
        tool.RunProgram(Repository.Program("qpdf"), "--check", "reports/quickstart/report.pdf").Expect(0);
    }

    [Fact]
    public void The_tables_have_the_promised_columns_even_without_a_report()
    {
        tool.Run("run", tool.Write("small.yaml", Small), "--no-report").Expect(0);

        Assert.Equal(
            [
                "algorithm,objective,dimension,instance,run,seed,status,evaluations,best,error,violation,solved_at",
                "algorithm,objective,dimension,runs,best,median,mean,std,worst",
                "objective,dimension,algorithm,baseline,p,p_holm,a12,verdict,"
                    + "convergence_p,convergence_p_holm,convergence_a12,convergence_verdict",
                "dimension,algorithm,mean_rank,win_share,convergence_rank,convergence_win_share",
            ],
            CsvFiles.Select(file => File.ReadLines(tool.Folder.PathOf($"reports/small/{file}")).First())
        );
        Assert.False(File.Exists(tool.Folder.PathOf("reports/small/report.pdf")));

        var rows = tool.Rows("reports/small/trials.csv");
        Assert.All(rows, row => Assert.Equal(row[2] == "2" ? "300" : "1650", row[7]));
        Assert.Equal(8, rows.Take(8).Select(row => row[8]).Distinct().Count());
        Assert.Equal(
            rows.Where(row => row[0] == "pso").Select(row => row[5]),
            rows.Where(row => row[0] == "ga-linear").Select(row => row[5])
        );
    }

    [Theory]
    [InlineData("--workers=4", null, null)]
    [InlineData("--in-process", null, null)]
    [InlineData("--workers=2", "DOTNET_EnableAVX512", "0")]
    [InlineData("--workers=2", "DOTNET_EnableAVX", "0")]
    [InlineData("--workers=2", "DOTNET_EnableHWIntrinsic", "0")]
    [InlineData("--workers=2", "LC_ALL", "de_DE.UTF-8")]
    [InlineData("--workers=2", "LC_ALL", "cs_CZ.UTF-8")]
    [InlineData("--workers=2", "LC_ALL", "tr_TR.UTF-8")]
    [Slow]
    public void The_bytes_do_not_depend_on_workers_vector_width_or_locale(string flag, string? variable, string? value)
    {
        var manifest = tool.Write("small.yaml", Small);
        tool.Run("run", manifest, "--no-report", "--workers=1", "--out=a").Expect(0);
        if (variable is not null)
            tool.Environment[variable] = value;
        tool.Run("run", manifest, "--no-report", flag, "--out=b").Expect(0);

        Assert.All(CsvFiles, file => Assert.Equal(tool.Read($"a/{file}"), tool.Read($"b/{file}")));
    }

    [Fact]
    [Long]
    public void Every_algorithm_gives_the_same_bytes_at_every_vector_width()
    {
        var manifest = tool.Write(
            "all.yaml",
            "runs: 1\ndimensions: [3, 13]\nbudget: 3000\nalgorithms: '*'\nobjectives: [rotated/rosenbrock, bbob/f17]"
        );
        tool.Run("run", manifest, "--no-report", "--out=widest").Expect(0);
        foreach (var variable in new[] { "DOTNET_EnableAVX512", "DOTNET_EnableHWIntrinsic" })
        {
            tool.Environment[variable] = "0";
            tool.Run("run", manifest, "--no-report", "--out", variable).Expect(0);
            Assert.Equal(tool.Read("widest/trials.csv"), tool.Read($"{variable}/trials.csv"));
        }
    }

    [Fact]
    [Slow]
    public void Only_what_is_new_runs_and_the_result_is_that_of_a_fresh_run()
    {
        string Run(string text, string folder = "grown") =>
            tool.Run("run", tool.Write("m.yaml", text), "--no-report", "--out", folder).Expect(0).Error;

        Assert.Contains("Running 144 trials.", Run(Small));
        Assert.Contains("Nothing to run", Run(Small));
        Assert.Contains("Nothing to run", Run(Small.Replace("pso]", "{id: PSO, label: swarm, parameters: {np: 40}}]")));
        var wider = Small.Replace("[de/rand", "[random, de/rand");
        Assert.Contains("Running 48 trials; 144 already stored", Run(wider));
        var longer = wider.Replace("runs: 8", "runs: 9");
        Assert.Contains("Running 24 trials; 192 already stored", Run(longer));

        Run(longer, "fresh");
        Assert.Equal(tool.Read("fresh/trials.csv"), tool.Read("grown/trials.csv"));
    }

    [Theory]
    [InlineData("-KILL", 137)]
    [InlineData("-INT", 130)]
    [InlineData("-TERM", 130)]
    [Slow]
    public void An_interrupted_run_resumes_to_the_same_bytes(string signal, int exitCode)
    {
        var kill = Repository.Program("kill");
        var manifest = tool.Write(
            "long.yaml",
            "runs: 40\nbudget: 500000\nalgorithms: de/rand/1/bin\nobjectives: rastrigin"
        );

        // A shell's background job starts with SIGINT ignored, and its children would inherit that.
        var process = tool.Start(
            Repository.Program("perl"),
            "-e",
            "$SIG{INT} = 'DEFAULT'; exec { $ARGV[0] } @ARGV",
            Tool.Executable,
            "run",
            manifest,
            "--workers=1",
            "--out=cut"
        );
        Tool.WaitUntil(() =>
            File.Exists(tool.Folder.PathOf("cut/results.db-journal"))
            && StoreReader.FinishedIn(tool.Folder.PathOf("cut")).Count > 0
        );
        tool.RunProgram(kill, signal, process.Id.ToString(CultureInfo.InvariantCulture)).Expect(0);
        Tool.Finish(process).Expect(exitCode);
        var stored = StoreReader.FinishedIn(tool.Folder.PathOf("cut")).Count;
        Assert.InRange(stored, 1, 39);

        Assert.Contains(
            $"; {stored} already stored",
            tool.Run("run", manifest, "--no-report", "--out=cut").Expect(0).Error
        );
        tool.Run("run", manifest, "--no-report", "--out=whole").Expect(0);
        Assert.Equal(tool.Read("whole/trials.csv"), tool.Read("cut/trials.csv"));
    }

    [Fact]
    public void All_faults_are_listed_with_their_lines_and_nothing_is_written()
    {
        tool.Write(
            "bad.yaml",
            """
            runz: 3
            algorithms:
              - id: de/rand/2/bin
                parameters: { np: 5 }
            objectives:
              - rastrign
            """
        );

        var run = tool.Run("run", "bad.yaml").Expect(2);

        Assert.Equal(
            [
                "error: bad.yaml:1: unknown key 'runz' in the manifest; did you mean 'runs'?",
                "error: bad.yaml:4: de/rand/2/bin needs np ≥ 6",
                "error: bad.yaml:6: unknown objective 'rastrign'; did you mean 'rastrigin'?",
            ],
            run.Error.TrimEnd().Split(Environment.NewLine)
        );
        Assert.False(Directory.Exists(tool.Folder.PathOf("reports")));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("run missing.yaml")]
    [InlineData("run m.yaml --workers 0")]
    [InlineData("run m.yaml --workers many")]
    [InlineData("run m.yaml --plugins nowhere")]
    [InlineData("run m.yaml --trial zz")]
    [InlineData("run m.yaml --out m.yaml")]
    [InlineData("report nowhere")]
    [InlineData("describe nothing")]
    [InlineData("frobnicate")]
    public void A_bad_command_line_exits_with_2(string line)
    {
        tool.Write("m.yaml", Small);

        Assert.StartsWith("error: ", tool.Run(line.Split(' ')).Expect(2).Error);
    }

    [Fact]
    public void A_dry_run_counts_the_trials_and_writes_nothing()
    {
        var run = tool.Run("run", tool.Write("m.yaml", Small), "--dry-run").Expect(0);

        Assert.Contains("144 to run", run.Out);
        Assert.False(Directory.Exists(tool.Folder.PathOf("reports")));
    }

    [Fact]
    [Slow]
    public void A_report_is_made_from_the_store_alone()
    {
        tool.Run("run", tool.Write("m.yaml", Small), "--no-report", "--out=results").Expect(0);
        File.Delete(tool.Folder.PathOf("m.yaml"));

        tool.Run("report", "results", "--out=elsewhere").Expect(0);

        Assert.True(File.Exists(tool.Folder.PathOf("elsewhere/report.pdf")));
        Assert.Equal(tool.Read("results/summary.csv"), tool.Read("elsewhere/summary.csv"));
    }

    [Fact]
    [Slow]
    public void Every_shipped_manifest_plans_without_a_fault()
    {
        tool.Environment["WORKBENCH_CEC2014_DATA"] = Repository.Reference("cec2014/input_data");
        tool.Environment["WORKBENCH_CEC2017_DATA"] = Repository.Reference("cec2017/input_data");
        tool.Environment["WORKBENCH_CEC2020_DATA"] = Repository.Reference("cec2020/input_data");
        tool.Environment["WORKBENCH_CEC2022_DATA"] = Repository.Reference("cec2022/input_data");
        Repository.Program("python3");
        string[] toTune = [Repository.PathOf("experiments/tuning.yaml"), Repository.PathOf("experiments/design.yaml")];

        // The reference folder has respelled the matrices of CEC 2014 in 30-D.
        var respelled = Repository.PathOf("experiments/validation/champions/lshade-30d.yaml");
        Assert.Contains("not the official data", tool.Run("run", respelled, "--dry-run").Expect(0).Error);

        // That one needs a C program built first. ProgramTests builds it, and runs the manifest.
        Assert.All(
            Directory
                .GetFiles(Repository.PathOf("experiments"), "*.yaml", SearchOption.AllDirectories)
                .Except([Repository.PathOf("experiments/programs/rivals.yaml"), .. toTune, respelled]),
            manifest => Assert.Matches("^(Setting up .*\n)*$", tool.Run("run", manifest, "--dry-run").Expect(0).Error)
        );
        Assert.All(toTune, manifest =>
        {
            Assert.DoesNotContain("warning", tool.Run("tune", manifest, "--dry-run").Expect(0).Error);
            Assert.DoesNotContain("ablate", tool.Run("run", manifest, "--dry-run").Expect(2).Error);
        });
    }
}
