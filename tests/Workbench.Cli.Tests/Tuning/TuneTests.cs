using Workbench.Cli.Tests.Verdict;
using Workbench.Store;

namespace Workbench.Cli.Tests.Tuning;

public sealed class TuneTests : IDisposable
{
    // DE needs an np of at least 4.
    private const string Manifest = """
        runs: 2
        budget: 300
        dimensions: 2
        algorithms:
          - { id: de/rand/1/bin, label: mine, tune: { cr: { from: 0, to: 1 }, np: { from: 1, to: 60, log: true } } }
          - random
        objectives: [sphere, rosenbrock]
        tuning: { runs: 200, objectives: [{ id: sphere, label: bowl }, { id: bbob/f1, instances: 101-102 }] }
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void A_tuned_manifest_runs_and_its_report_tells_of_the_tuning_for_good()
    {
        tool.Write("study/m.yaml", Manifest);

        var tune = tool.Run("tune", "study/m.yaml", "--workers=1").Expect(0);

        Assert.Contains("1 of the 2 test problems", tune.Error);
        Assert.Contains("Next: workbench run study/m.tuned.yaml", tune.Out);
        var training = tool.Rows("reports/m/tuning/training.csv");
        Assert.InRange(training.Length, 150, 200);
        Assert.Equal("cr=0.9 np=50", training[0][3]);
        Assert.All(training, row => Assert.Equal("ok", row[8]));

        tool.Run("run", "study/m.tuned.yaml", "--out=out", "--no-report", "--workers=1").Expect(0);
        Assert.Empty(tool.Rows("out/trials.csv").Select(row => row[5]).Intersect(training.Select(row => row[7])));

        Directory.Delete(tool.Folder.PathOf("study"), recursive: true);
        Directory.Delete(tool.Folder.PathOf("reports"), recursive: true);
        var pages = new Verdicts(tool, "out", tool.Run("report", "out").Expect(0).Out).Pages();
        Assert.Contains("mine was tuned on 1 of the 2 test problems.", pages[0]);
        var text = string.Join(' ', pages);
        Assert.Contains("Not tuned: Random search.", text);
        Assert.Contains($"mine 200 {training.Length} 2 ", text);
        Assert.Contains("bbob/f1 in 2-D (instances 101–102; 300 evaluations a run)", text);
        Assert.Contains($"The {training.DistinctBy(row => row[1]).Count()} settings tried for mine", text);
        tool.Run("reproduce", "out/report.pdf", "--workers=1").Expect(0);
    }

    [Fact]
    [Slow]
    public void Neither_a_kill_nor_the_workers_change_the_answer_and_edits_are_not_lost()
    {
        tool.Write("m.yaml", Manifest.Replace("runs: 200", "runs: 600"));
        tool.Run("tune", "m.yaml", "--out=whole", "--workers=1").Expect(0);
        var answer = tool.Read("m.tuned.yaml");
        tool.Write("m.tuned.yaml", "# my edit");
        Assert.Contains(
            "m.tuned.yaml: is in the way: it has been changed",
            tool.Run("tune", "m.yaml", "--out=cut").Expect(2).Error
        );
        Assert.Equal("# my edit", tool.Read("m.tuned.yaml"));
        Assert.False(tool.Has("cut"));
        File.Delete(tool.Folder.PathOf("m.tuned.yaml"));

        var cut = tool.Start(Tool.Executable, "tune", "m.yaml", "--out=cut", "--workers=1");
        Tool.WaitUntil(() => StoreReader.FinishedIn(tool.Folder.PathOf("cut/tuning")).Count > 0);
        cut.Kill();
        Tool.Finish(cut);
        var resumed = tool.Run("tune", "m.yaml", "--out=cut", "--workers=3").Expect(0);

        Assert.Contains("already stored", resumed.Error);
        Assert.Equal(answer, tool.Read("m.tuned.yaml"));
        Assert.Equal(tool.Read("whole/tuning/training.csv"), tool.Read("cut/tuning/training.csv"));

        tool.Write("m.yaml", Manifest);
        tool.Run("tune", "m.yaml", "--out=cut", "--workers=1").Expect(0);
        Assert.NotEqual(answer, tool.Read("m.tuned.yaml"));
    }

    // The program reaches the optimum at once, late, or not quite. The start is its first choice.
    [Theory]
    [Slow]
    [InlineData("", "early")]
    [InlineData(", rank-by: final", "late")]
    public void A_program_is_raced_by_the_order_asked_for(string order, string winner)
    {
        Repository.Program("sh");
        tool.Write(
            "study/ask.sh",
            """
            read task
            case "$task" in
              *late*) echo '? 1 1'; read answer; echo '? 0 0' ;;
              *early*) echo '? 0 0' ;;
              *never*) echo '? 1 0' ;;
              *) exit 3 ;;
            esac
            read answer
            """
        );
        tool.Write(
            "study/m.yaml",
            $$"""
            dimensions: 2
            algorithms: [{ command: [sh, ask.sh], tune: { way: [late, never, crash, early] } }]
            objectives: sphere
            tuning: { runs: 60{{order}} }
            """
        );

        var tune = tool.Run("tune", "study/m.yaml", "--workers=1").Expect(0);

        Assert.Contains("way=crash on sphere", tune.Error);
        Assert.Contains($"command: [sh, ask.sh], parameters: {{way: {winner}}}", tool.Read("study/m.tuned.yaml"));
    }

    [Theory]
    [InlineData("id: de/rand/1/bin, tune: { np: { from: 1, to: 3 } }", 50, 2, "no setting of de/rand/1/bin")]
    [InlineData("id: de/rand/1/bin, tune: { np: { from: 5, to: 9 } }", 41, 2, "m.yaml:3: runs: 41 runs cannot tune")]
    [InlineData("command: [sh, -c, exit 3], tune: { a: [1, 2] }", 50, 1, "its first runs all failed")]
    public void What_cannot_be_tuned_leaves_no_manifest(string entry, int runs, int exitCode, string message)
    {
        tool.Write("m.yaml", $"algorithms: [{{ {entry} }}]\nobjectives: sphere\ntuning: {{ runs: {runs} }}");

        Assert.Contains(message, tool.Run("tune", "m.yaml", "--workers=1").Expect(exitCode).Error);
        Assert.False(File.Exists(tool.Folder.PathOf("m.tuned.yaml")));
    }
}
