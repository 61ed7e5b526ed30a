using System.Text.RegularExpressions;
using Workbench.Store;

namespace Workbench.Cli.Tests;

[Slow]
public sealed class SlurmTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void After_a_cancelled_task_a_second_submission_gives_the_bytes_of_a_local_run()
    {
        const string Home = SmallRuns.AwkwardName,
            Out = $"{Home}/out";
        using var slurm = new OneNodeSlurm(tool);
        var manifest = tool.WithScript(Home);
        tool.Write(manifest, tool.Read(manifest) + "\nverify: false");
        tool.Write($"{Home}/hold2", "");

        var first = slurm
            .Network.Workbench(
                "submit",
                manifest,
                "--out",
                Out,
                "--shards=3",
                "--partition=debug",
                "--time=10",
                "--no-report"
            )
            .Expect(0);
        Assert.Contains("24 trials in 3 tasks", first.Out);
        Tool.WaitUntil(() =>
            tool.Has($"{Home}/held") && StoreReader.FinishedIn(tool.Folder.PathOf($"{Out}/shards/2-of-3")).Count == 4
        );
        var during = slurm.Network.Workbench("status", Out).Expect(0).Out;
        Assert.Matches(@"shard 2/3 +running", during);
        Assert.Matches(@"merge +pending", during);
        Assert.Contains(
            "still has jobs in Slurm",
            slurm.Network.Workbench("submit", manifest, "--out", Out).Expect(2).Error
        );

        slurm.Network.Run("scancel", Regex.Match(first.Out, @"job array +(\d+)").Groups[1].Value + "_2").Expect(0);
        slurm.WaitUntilIdle();
        Assert.Contains("CANCELLED", tool.Read($"{Out}/submissions/1/logs/shard-2.log"));
        Assert.Contains(
            "error: 4 of 24 trials missing, from shard 2 of 3",
            tool.Read($"{Out}/submissions/1/logs/merge.log")
        );
        Assert.Matches(
            @"20 of 24 trials finished(?s:.*)shard 2/3 +stopped +4 of 8",
            slurm.Network.Workbench("status", Out).Expect(0).Out
        );

        File.Delete(tool.Folder.PathOf($"{Home}/hold2"));
        tool.Write($"{Home}/calls", "");
        Assert.Contains(
            "; 20 already stored",
            slurm.Network.Workbench("submit", manifest, "--out", Out, "--shards=2").Expect(0).Out
        );
        slurm.WaitUntilIdle();
        Assert.Equal(4, tool.Read($"{Home}/calls").Length);
        Assert.Matches(
            @"24 of 24 trials finished \(100%\)\s+Report:",
            slurm.Network.Workbench("status", Out).Expect(0).Out
        );

        tool.Run("run", manifest, "--out=local", "--no-report").Expect(0);
        tool.AssertSameTables("local", Out);

        // Slurm treats a log's path differently when it has a backslash.
        const string Slanted = @"back\slash %a";
        slurm.Network.Workbench("submit", manifest, "--out", Slanted, "--shards=2", "--no-report").Expect(0);
        Assert.Contains(
            "sbatch failed",
            slurm.Network.Workbench("submit", manifest, "--out=refused", "--partition=nowhere").Expect(2).Error
        );
        slurm.WaitUntilIdle();
        Assert.Equal(2, Regex.Count(tool.Read($"{Slanted}/submissions/1/logs/shards.log"), "is done"));
        tool.AssertSameTables("local", Slanted);
    }
}
