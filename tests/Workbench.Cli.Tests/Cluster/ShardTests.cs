namespace Workbench.Cli.Tests;

/// <summary>Shards and merges by hand.</summary>
public sealed class ShardTests : IDisposable
{
    private readonly Tool tool = new();

    public ShardTests() => tool.Write("m.yaml", SmallRuns.Small);

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void Shards_run_at_once_into_one_folder_and_merge_in_any_order_or_twice_to_the_bytes_of_a_local_run()
    {
        var shards = Enumerable
            .Range(1, 3)
            .Select(i => tool.Start(Tool.Executable, "run", "m.yaml", $"--shard={i}/3", "--out=out"))
            .ToList();
        Assert.All(shards, shard => Assert.Contains("Running 16 trials.", Tool.Finish(shard).Expect(0).Error));
        Assert.Contains("Not merged yet", tool.Run("status", "out").Expect(0).Out);
        Assert.Contains("not merged yet", tool.Run("report", "out").Expect(2).Error);
        tool.Run("run", "m.yaml", "--out=local").Expect(0);

        tool.Run("merge", "out").Expect(0);
        Merge(
            0,
            "out/shards/3-of-3",
            "out/shards/1-of-3/",
            "out/shards/2-of-3",
            "./out/shards/1-of-3",
            "out",
            "local",
            "--out=mixed"
        );

        tool.AssertSameTables("local", "out");
        tool.AssertSameTables("local", "mixed");
        Assert.Equal(tool.Bytes("local/report.pdf"), tool.Bytes("out/report.pdf"));
    }

    [Fact]
    public void A_merge_names_what_is_missing_and_takes_it_later()
    {
        tool.Write(
            "m.yaml",
            "runs: 1\nbudget: 100\nalgorithms: pso\nobjectives: "
                + "[{id: sphere, budget: 200}, {id: bbob/f1, instances: 4}]"
        );
        Shard("1/2", "a");

        var first = Merge(1, "a", "--out=all").Error;

        Assert.Contains("error: 1 of 2 trials missing, from shard 2 of 2", first);
        Assert.Contains("pso on bbob/f1 (10-D, instance 4): run 1", first);
        Shard("2/2", "b");
        Merge(0, "b", "--out=all");
        Assert.Equal(["sphere", "bbob/f1"], tool.Rows("all/trials.csv").Select(row => row[1]));
    }

    [Fact]
    [Long]
    public void Nothing_runs_twice_when_the_count_of_shards_or_the_manifest_changes()
    {
        Shard("1/3");
        Shard("2/3");
        var counts = ((string[])["1/2", "2/2"])
            .Select(shard => Shard(shard).Error.Split(' '))
            .Where(words => words[0] == "Running");
        Assert.Equal(16, counts.Sum(words => int.Parse(words[1], System.Globalization.CultureInfo.InvariantCulture)));
        Merge(0, "out");

        tool.Write("m.yaml", SmallRuns.Small.Replace("pso]", "pso, random]"));
        Assert.Contains("24 to run", tool.Run("run", "m.yaml", "--shard=1/1", "--out=out", "--dry-run").Expect(0).Out);
        Assert.Contains("Running 24 trials; 48 already stored", Shard("1/1").Error);
        Merge(0, "out");
        Merge(0, "out");

        tool.Run("run", "m.yaml", "--out=local", "--no-report").Expect(0);
        tool.AssertSameTables("local", "out");
    }

    [Fact]
    [Slow]
    public void A_local_run_goes_on_from_the_shards()
    {
        Shard("2/3");

        Assert.Contains(
            "Running 32 trials; 16 already stored",
            tool.Run("run", "m.yaml", "--out=out", "--no-report").Expect(0).Error
        );
        Assert.Contains("48 of 48 trials finished", tool.Run("status", "out").Expect(0).Out);
    }

    [Fact]
    [Long]
    public void Failed_trials_and_more_shards_than_trials_give_the_same_bytes_too()
    {
        tool.Write(
            "m.yaml",
            "runs: 1\nbudget: 50\nalgorithms: pso\nobjectives: [sphere, {formula: sqrt(x1), lower: [-2], upper: [-1]}]"
        );
        var exitCodes = Enumerable
            .Range(1, 3)
            .Select(i => tool.Run("run", "m.yaml", $"--shard={i}/3", "--out=out").ExitCode);

        Assert.Equal([0, 1, 0], exitCodes);
        Assert.Contains("1 of 2 trials failed", Merge(1, "out").Error);
        tool.Run("run", "m.yaml", "--out=local", "--no-report").Expect(1);
        tool.AssertSameTables("local", "out");
    }

    [Theory]
    [InlineData("plan", "another plan, which differs in the seed")]
    [InlineData("build", "differs in the algorithm's code (mine)")]
    [InlineData("result", "different results for pso on rastrigin (5-D, instance 1, run ")]
    [Long]
    public void Shards_that_conflict_are_refused_before_anything_changes(string conflict, string complaint)
    {
        if (conflict == "build")
            AddPlugin(points: 10);
        Shard("1/2", "a");
        Merge(1, "a", "--out=old");
        var before = tool.Bytes("old/results.db");
        if (conflict == "plan")
            tool.Write("m.yaml", SmallRuns.Small + "\nseed: 2");
        if (conflict == "build")
            AddPlugin(points: 20);
        Shard("1/2", "b");
        if (conflict == "result")
            tool.Amend("b/shards/1-of-2", trial =>
                trial.Slot is { Algorithm: "pso", Objective: "rastrigin", Dimension: 5 }
                    ? trial with
                    {
                        Best = trial.Best + 1,
                    }
                    : trial
            );

        Assert.Contains(complaint, Merge(2, "a", "b", "--out=new").Error);
        Assert.Contains(complaint, Merge(2, "b", "--out=old").Error);

        Assert.False(tool.Has("new"));
        Assert.Equal(before, tool.Bytes("old/results.db"));
    }

    [Fact]
    [Slow]
    public void Shards_of_another_build_of_the_same_revisions_merge()
    {
        tool.RunProgram(Repository.Program("cp"), "-R", Tool.Home, "rebuilt").Expect(0);
        File.AppendAllText(tool.Folder.PathOf("rebuilt/plugins/Workbench.Algorithms.Swarm.dll"), "changed");
        var rebuilt = tool.Folder.PathOf($"rebuilt/{Path.GetFileName(Tool.Executable)}");
        Shard("1/2", "a");
        tool.RunProgram(rebuilt, "run", "m.yaml", "--shard=2/2", "--out=b").Expect(0);

        Merge(0, "a", "b", "--out=both");

        Assert.Equal(48, tool.Rows("both/trials.csv").Length);
    }

    [Fact]
    [Slow]
    public void A_running_shard_is_neither_run_twice_nor_read()
    {
        var manifest = tool.WithScript("work");
        tool.Run("run", manifest, "--shard=1/2", "--out=out").Expect(0);
        var hold = tool.Write("work/hold", "");
        var running = tool.Start(Tool.Executable, "run", manifest, "--shard=2/2", "--out=out");
        try
        {
            Tool.WaitUntil(() => tool.Has("work/held"));
            Assert.Contains(
                "another run is writing here",
                tool.Run("run", manifest, "--shard=2/2", "--out=out").Expect(2).Error
            );
            Assert.Contains("another run is writing here", tool.Run("run", manifest, "--out=out").Expect(2).Error);
            Assert.Matches(@"shard 1/2 +done +12 of 12\s+shard 2/2 +running", tool.Run("status", "out").Expect(0).Out);
            Assert.Matches("still running(?s:.*)12 of 24 trials missing", Merge(1, "out").Error);
        }
        finally
        {
            File.Delete(hold);
        }

        Tool.Finish(running).Expect(0);
        Merge(0, "out");
    }

    [Theory]
    [InlineData("run m.yaml --shard 0/2")]
    [InlineData("run m.yaml --shard 3/2")]
    [InlineData("merge nowhere --out out")]
    [InlineData("merge . .")]
    [InlineData("status nowhere")]
    [InlineData("status")]
    public void A_bad_command_line_exits_with_2_and_writes_nothing(string line)
    {
        Assert.StartsWith("error: ", tool.Run(line.Split(' ')).Expect(2).Error);
        Assert.Single(Directory.GetFileSystemEntries(tool.Folder.Root));
    }

    private void AddPlugin(int points)
    {
        tool.Write("m.yaml", SmallRuns.Small.Replace("pso", "mine") + "\nplugins: [Mine.cs]");
        tool.Write(
            "Mine.cs",
            $$"""
            using Workbench.Sdk;
            [Algorithm("mine")]
            public class Mine : IAlgorithm { public void Run(Search search) => search.RandomPopulation({{points}}); }
            """
        );
    }

    private Outcome Shard(string shard, string folder = "out") =>
        tool.Run("run", "m.yaml", "--shard", shard, "--out", folder).Expect(0);

    private Outcome Merge(int exitCode, params string[] arguments) =>
        tool.Run(["merge", "--no-report", .. arguments]).Expect(exitCode);
}
