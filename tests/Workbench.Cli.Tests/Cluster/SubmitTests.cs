using System.Globalization;

namespace Workbench.Cli.Tests;

/// <summary>
/// A stand-in for sbatch only notes its arguments, so that each test decides what happens before the scripts run.
/// </summary>
public sealed class SubmitTests : IDisposable
{
    private readonly Tool tool = new();

    public SubmitTests()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "needs a POSIX system");
        Repository.Program("bash");
        StandIn("sbatch", "printf '%s\\n' \"$@\" \"$SBATCH_PARTITION\" >> sent; echo 'Welcome!'; echo '41;main'");
        StandIn("squeue", "");
        StandIn("scancel", "echo \"$@\" > cancelled");
        tool.Environment["PATH"] = $"{tool.Folder.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
        tool.Write("m.yaml", SmallRuns.Small);
    }

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_dry_run_prints_both_scripts_and_needs_no_Slurm()
    {
        tool.Environment["PATH"] = "/nowhere";

        var scripts = tool.Run(
                "submit",
                "m.yaml",
                "--shards=8",
                "--partition=long",
                "--account=lab-7",
                "--time=1-12",
                "--mem=4G",
                "--cpus=2",
                "--parallel=3",
                "--sbatch=--qos=low",
                "--dry-run"
            )
            .Expect(0)
            .Out;

        Assert.All(["--partition=long", "--account=lab-7", "--time=1-12", "--mem=4G"], option =>
            Assert.Equal(3, scripts.Split($"#SBATCH {option}\n").Length)
        );
        Assert.All(
            [
                "#SBATCH --array=1-8%3\n",
                "#SBATCH --cpus-per-task=2\n",
                "--shard \"$SLURM_ARRAY_TASK_ID/8\" --workers 2",
                "--qos=low",
                "afterany",
            ],
            text => Assert.Contains(text, scripts)
        );
        Assert.Contains("sbatch is not on PATH", tool.Run("submit", "m.yaml").Expect(2).Error);
        Assert.False(tool.Has("reports"));
    }

    [Fact]
    public void The_memory_of_the_job_that_submits_is_not_handed_on()
    {
        StandIn("sbatch", "echo \"[$SLURM_MEM_PER_NODE$SLURM_MEM_PER_CPU]\" >> sent; echo 41");
        tool.Environment["SLURM_MEM_PER_NODE"] = "500";
        tool.Environment["SLURM_MEM_PER_CPU"] = "250";

        tool.Run("submit", "m.yaml").Expect(0);

        Assert.Equal("[]\n[]\n", tool.Read("sent"));
    }

    [Theory]
    [InlineData("--shards=0")]
    [InlineData("--cpus=-1")]
    [InlineData("--partition=a\n#SBATCH --hold")]
    [InlineData("--account=lab\n")]
    [InlineData("--time=2h")]
    [InlineData("--memory=1.5G")]
    [InlineData("--sbatch=other.sh")]
    public void A_value_that_Slurm_would_not_take_is_refused(string flag)
    {
        Assert.StartsWith($"error: {flag.Split('=')[0]}", tool.Run("submit", "m.yaml", flag).Expect(2).Error);
        Assert.False(tool.Has("sent"));
    }

    [Fact]
    [Slow]
    public void A_confirmation_keeps_its_seed_when_it_is_submitted_again()
    {
        tool.Write("m.yaml", "runs: 4\nbudget: 200\ncandidate: pso\nalgorithms: [pso, jade]\nobjectives: sphere");
        string[] submit = ["submit", "m.yaml", "--out=out", "--shards=2", "--no-report", "--confirm"];
        tool.Run(submit).Expect(0);
        Task(1).Expect(0);

        tool.Run(submit).Expect(0);
        Task(1, submission: 2).Expect(0);
        Task(2, submission: 2).Expect(0);

        Assert.Contains("confirmation 1", Merge(submission: 2).Expect(0).Out.ReplaceLineEndings(" "));
        tool.Run("run", "m.yaml", "--out=local", "--no-report", "--confirm").Expect(0);
        tool.AssertSameTables("local", "out");
    }

    [Fact]
    [Slow]
    public void A_program_that_is_an_algorithm_runs_in_the_jobs_until_its_script_changes()
    {
        tool.Write("work/m.yaml", "runs: 4\ndimensions: 2\nalgorithms: [{command: [sh, a.sh]}]\nobjectives: sphere");
        tool.Write("work/a.sh", "echo '? 1 2'");
        tool.Run("submit", "work/m.yaml", "--out=out", "--shards=2", "--no-report").Expect(0);

        Task(1).Expect(0);
        tool.Write("work/a.sh", "echo '? 0 0'");
        Assert.NotEqual(0, Task(2).ExitCode);
        tool.Write("work/a.sh", "echo '? 1 2'");
        Task(2).Expect(0);
        Merge().Expect(0);

        Assert.Equal(["5", "5", "5", "5"], tool.Rows("out/trials.csv").Select(row => row[9]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    [Slow]
    public void The_jobs_need_neither_the_manifest_nor_the_plugins_nor_the_tool_that_were_submitted(bool throughDotnet)
    {
        const string Swarm = "Workbench.Algorithms.Swarm";
        var manifest = tool.WithScript("work");
        tool.Run("run", manifest, "--out=local", "--no-report").Expect(0);

        // In this copy of the tool, the swarms are a user's plugin.
        tool.RunProgram("cp", "-R", Tool.Home, "tool").Expect(0);
        tool.Write("work/mine/runtimes/any/native/helper.so", "a library");
        File.Move(tool.Folder.PathOf($"tool/plugins/{Swarm}.dll"), tool.Folder.PathOf($"work/mine/{Swarm}.dll"));
        File.Copy(
            Path.Combine(Tool.OutputOf($"plugins/{Swarm}"), $"{Swarm}.deps.json"),
            tool.Folder.PathOf($"work/mine/{Swarm}.deps.json")
        );
        File.AppendAllText(manifest, "\nplugins: ./mine");
        string[] submit = ["submit", "work/m.yaml", "--out=out", "--shards=2", "--no-report"];
        (
            throughDotnet
                ? tool.RunProgram(Repository.Program("dotnet"), ["tool/workbench.dll", .. submit])
                : tool.RunProgram(tool.Folder.PathOf("tool/workbench"), submit)
        ).Expect(0);
        tool.RunProgram("rm", "-r", "tool", "work/mine", "work/m.yaml").Expect(0);

        Task(1).Expect(0);
        Task(2).Expect(0);
        Merge().Expect(0);

        tool.AssertSameTables("local", "out");
        Assert.True(tool.Has($"out/submissions/1/plugins/1/{Swarm}.deps.json"));
        Assert.Contains("--dependency=afterany:41\n", tool.Read("sent"));
    }

    [Fact]
    public void A_task_refuses_to_run_on_a_script_that_changed_after_the_submission()
    {
        tool.Run("submit", tool.WithScript("work"), "--out=out", "--shards=2").Expect(0);
        File.AppendAllText(tool.Folder.PathOf("work/model.sh"), "\n# changed");

        Assert.Contains("has changed since it was submitted", Task(1).Expect(2).Error);
        Assert.False(tool.Has("work/calls"));
        Assert.Contains("24 of 24 trials missing, from shards 1-2 of 2", Merge().Expect(1).Error);
    }

    [Fact]
    [Slow]
    public void Only_shards_with_trials_left_are_sent_even_if_the_merge_never_ran()
    {
        string[] submit = ["submit", "m.yaml", "--out=out", "--shards=3", "--no-report"];
        tool.Run(submit).Expect(0);
        Task(1).Expect(0);
        Task(3).Expect(0);

        Assert.Contains("#SBATCH --array=2\n", tool.Run([.. submit, "--dry-run"]).Expect(0).Out);
        Assert.Contains("16 trials in 1 task; 32 already stored", tool.Run(submit).Expect(0).Out);
        Task(2, submission: 2).Expect(0);
        Assert.Contains("only the merge: 48 trials already stored", tool.Run(submit).Expect(0).Out);
        Assert.False(tool.Has("out/submissions/3/tasks.sh"));
        Merge(submission: 3).Expect(0);
        Assert.Equal(48, tool.Rows("out/trials.csv").Length);
    }

    [Fact]
    public void A_flag_beats_the_environment()
    {
        tool.Environment["SBATCH_PARTITION"] = "from-profile";

        tool.Run("submit", "m.yaml", "--partition=long").Expect(0);

        Assert.DoesNotContain("from-profile", tool.Read("sent"));
    }

    [Fact]
    public void If_the_merge_job_is_refused_the_array_is_taken_back()
    {
        StandIn("sbatch", "[ -e sent ] && { echo 'too many jobs' >&2; exit 1; }; : > sent; echo '41;main'");

        Assert.Contains("sbatch failed: too many jobs", tool.Run("submit", "m.yaml").Expect(2).Error);
        Assert.Equal("--clusters=main 41\n", tool.Read("cancelled"));
    }

    [Fact]
    [Slow]
    public void Every_call_goes_to_the_cluster_that_took_the_jobs()
    {
        StandIn("squeue", "[ \"$1\" = --clusters=main ] && printf 'CLUSTER: main\\n41|1|PENDING\\n'; true");
        string[] submit = ["submit", "m.yaml", "--out=out", "--sbatch=--clusters=other,main"];
        tool.Run(submit).Expect(0);

        Assert.Contains("--dependency=afterany:41\n--clusters=main\n", tool.Read("sent"));
        Assert.Contains("pending", tool.Run("status", "out").Expect(0).Out);
        Assert.Contains("scancel --clusters=main 41", tool.Run(submit).Expect(2).Error);
    }

    private void StandIn(string name, string script) =>
        tool.RunProgram("chmod", "+x", tool.Write($"bin/{name}", $"#!/bin/sh\n{script}\n")).Expect(0);

    private Outcome Task(int number, int submission = 1) =>
        tool.RunProgram(
            "env",
            "SLURM_ARRAY_TASK_ID=" + number.ToString(CultureInfo.InvariantCulture),
            "bash",
            $"out/submissions/{submission}/tasks.sh"
        );

    private Outcome Merge(int submission = 1) => tool.RunProgram("bash", $"out/submissions/{submission}/merge.sh");
}
