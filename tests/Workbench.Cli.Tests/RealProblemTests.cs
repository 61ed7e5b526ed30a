namespace Workbench.Cli.Tests;

/// <summary>What users see of named variables, timed runs and the real-world protocol.</summary>
[Slow]
public sealed class RealProblemTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_program_the_terminal_the_tables_and_evaluate_all_see_real_values()
    {
        Repository.Program("sh");
        tool.Write("wing.sh", """while read -r gauge alloy; do [ "$alloy" = tin ] && echo "$gauge" || echo 9; done""");
        tool.Write(
            "m.yaml",
            """
            runs: 2
            budget: 200
            algorithms: [pso]
            objectives:
              - { label: wing, command: [sh, wing.sh], copies: 2,
                  variables: { gauge: [1.6, 0.8, 1], alloy: [iron, tin] } }
            """
        );

        var run = tool.Run("run", "m.yaml", "--out=out", "--no-report").Expect(0);
        var evaluated = tool.Pipe("1.6 tin\n1 iron\n1 gold\n"u8.ToArray(), "evaluate", "wing", "--manifest=m.yaml");

        Assert.Contains("gauge = 0.8, alloy = tin", run.Out);
        Assert.Equal(["0.8", "0", "0.8 tin", "", "gauge alloy"], tool.Rows("out/solutions.csv").Single()[5..]);
        Assert.Equal("1.6\n9\n", evaluated.Expect(2).Out.ReplaceLineEndings("\n"));
        Assert.Contains(":3: alloy: 'gold' is not one of iron, tin", evaluated.Error);
    }

    [Fact]
    public void Timed_runs_are_ok_and_their_report_says_that_they_will_not_repeat()
    {
        tool.Write(
            "m.yaml",
            "{ runs: 2, stop: { seconds: 0.02 }, algorithms: [pso, ga-real], objectives: [rastrigin] }"
        );

        var run = tool.Run("run", "m.yaml", "--out=out").Expect(0);

        Assert.All(tool.Rows("out/trials.csv"), row => Assert.Equal("ok", row[6]));
        Assert.Contains("will not repeat", run.Out);
        Assert.Contains("made on this processor: ", run.Out);
        Assert.Contains("stopped by the clock", tool.Run("reproduce", "out/report.pdf").Expect(2).Error);
    }

    [Fact]
    public void The_real_world_protocol_gives_its_score_and_the_organisers_files()
    {
        tool.Write(
            "m.yaml",
            "{ protocol: cec2020rw, runs: 3, budget: 500, algorithms: [lshade, random], objectives: [RC15, RC17] }"
        );

        tool.Run("run", "m.yaml", "--out=out", "--no-report").Expect(0);
        tool.Run("export", "out", "--format=cec", "--out=cec").Expect(0);

        var totals = tool.Rows("out/scores.csv").Where(row => row.Contains("cec2020rw"));
        Assert.Equal(2, totals.Count());
        var values = tool.Read("cec/lshade/lshade_RC15_F.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var stored = tool.Rows("out/trials.csv").Where(row => row is ["lshade", "cec2020rw/f15", ..]);
        Assert.Equal(10, values.Length);
        Assert.Equal(stored.Select(row => row[8]), values[^1].Split(' '));
    }
}
