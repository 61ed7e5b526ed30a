using System.Diagnostics;

namespace Workbench.Cli.Tests;

/// <summary>A trial loses no work, and takes no blame, for what is not its own doing.</summary>
[Slow]
public sealed class BlameTests : IDisposable
{
    private const string HeldOnce = """
        echo $PPID > worker; echo $$ > program; : > held
        while [ -e hold ]; do sleep 0.1; done
        while read -r x y; do echo "$x"; done
        """;

    private static readonly string[] Run = ["run", "m.yaml", "--out=out", "--no-report", "--workers=1"];

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_hundred_calls_interrupted_at_the_99th_cost_101_and_give_the_same_result()
    {
        Repository.Program("python3");
        tool.CopyCase("long-trial-lost");
        var stall = tool.Write("stall", "");
        var run = tool.Start(Tool.Executable, Run);
        Tool.WaitUntil(() => tool.Has("calls.log") && Calls() == 99);
        tool.RunProgram(Repository.Program("sh"), "-c", $"kill {run.Id}").Expect(0);
        Tool.Finish(run).Expect(130);
        File.Delete(stall);

        Assert.Contains("Resuming 1 trial", tool.Run(Run).Expect(0).Error);

        Assert.Equal(101, Calls());
        Assert.Empty(Directory.GetFiles(tool.Folder.PathOf("out/journals")));
        tool.Run("run", "m.yaml", "--out=whole", "--no-report", "--in-process").Expect(0);
        tool.AssertSameTables("whole", "out");

        int Calls() => tool.Read("calls.log").Count('\n');
    }

    [Fact]
    public void A_trial_that_times_out_keeps_its_progress_and_ranks_last()
    {
        Model("timeout: 2", "for value in 7 3 5; do read -r x; echo $value; done; sleep 600");

        tool.Run(Run).Expect(1);

        Assert.Equal(["timeout", "3", "", ""], tool.Rows("out/trials.csv").Single()[6..10]);
        var kept = tool.Rows("out/failures.csv").Single();
        Assert.Equal(["timeout", "3", "3"], kept[5..8]);
        Assert.Equal(2, kept[8].Split(' ').Length);
    }

    [Fact]
    public void What_is_given_up_does_not_depend_on_the_workers_and_is_not_called_failed()
    {
        tool.CopyCase("give-up-depends-on-workers");

        var run = tool.Run(Run).Expect(1);
        tool.Run("run", "m.yaml", "--out=three", "--no-report", "--workers=3").Expect(1);

        tool.AssertSameTables("out", "three");
        Assert.Equal([new("failed", 8), new("not-run", 279)], tool.Rows("out/trials.csv").CountBy(row => row[6]));
        Assert.Contains("8 of 287 trials failed, and 279 more were not run", run.Error);
        Assert.Contains("did not run 279 trials", run.Out);
    }

    [Fact]
    public void A_workers_start_does_not_count_towards_the_timeout()
    {
        tool.CopyCase("timeout-counts-warm-up");

        tool.Run(Run).Expect(0);

        Assert.Equal(Enumerable.Repeat("ok", 12), tool.Rows("out/trials.csv").Select(row => row[6]));
    }

    [Fact]
    public void Stopped_time_counts_towards_neither_timeout()
    {
        Model("timeout: 4", HeldOnce, ", reply-timeout: 4");
        var run = StartAndHold();

        var all = $"{run.Id} $(cat worker program)";
        tool.RunProgram("sh", "-c", $"kill -STOP {all}; sleep 7; rm hold; kill -CONT {all}").Expect(0);

        Tool.Finish(run).Expect(0);
    }

    [Fact]
    public void A_worker_that_the_system_kills_is_no_failure_and_its_trial_runs_again()
    {
        Model("", HeldOnce);
        var run = StartAndHold();

        tool.RunProgram("sh", "-c", "kill -KILL $(cat worker); rm hold").Expect(0);

        Assert.Contains("most likely for lack of memory", Tool.Finish(run).Expect(1).Error);
        Assert.Equal(0L, tool.Sql("out", "SELECT count(*) FROM trials"));
        Assert.Contains("Running 1 trial", tool.Run(Run).Expect(0).Error);
    }

    [Fact]
    public void A_worker_is_held_to_its_share_of_a_jobs_memory_and_is_not_blamed_for_passing_it()
    {
        tool.Environment["SLURM_MEM_PER_CPU"] = "200";
        tool.Environment["SLURM_CPUS_ON_NODE"] = "2";
        tool.Write(
            "m.yaml",
            $"runs: 1\nbudget: 300\nplugins: '{Tool.TestPlugin("Misbehaving")}'\nobjectives: bowl\n"
                + "algorithms: [{ id: saboteur, parameters: { by: eat-memory } }, sound]"
        );

        Assert.Matches(@"share of the job's memory, [12]\d\d MB", tool.Run(Run).Expect(1).Error);
        Assert.Equal("ok", tool.Sql("out", "SELECT group_concat(status) FROM trials"));
    }

    private Process StartAndHold()
    {
        tool.Write("hold", "");
        var run = tool.Start(Tool.Executable, Run);
        Tool.WaitUntil(() => tool.Has("held"));
        return run;
    }

    private void Model(string settings, string script, string keys = "")
    {
        Repository.Program("sh");
        tool.Write("model.sh", script);
        tool.Write(
            "m.yaml",
            $"{settings}\nruns: 1\nbudget: 5\nverify: false\ndimensions: 2\nalgorithms: random\n"
                + $"objectives: [{{ command: [sh, model.sh], bounds: [0, 1]{keys} }}]"
        );
    }
}
