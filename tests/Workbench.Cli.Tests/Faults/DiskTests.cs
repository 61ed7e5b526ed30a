namespace Workbench.Cli.Tests;

/// <summary>The disk is a small tmpfs that only the test sees, since no file mode stops root.</summary>
[Slow]
public sealed class DiskTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_disk_that_fills_during_the_run_keeps_every_stored_trial()
    {
        using var mounts = Disk("300k");
        tool.Write("m.yaml", "runs: 300\nbudget: 200000\nalgorithms: pso\nobjectives: rastrigin");

        var full = mounts.Workbench("run", "m.yaml", "--out=disk/out", "--workers=1").Expect(1).Error;
        Assert.Contains("disk is full", full);
        var stored = mounts.Workbench("status", "disk/out").Expect(0).Out.Split(' ')[1];
        Assert.NotEqual("0", stored);

        mounts.Run("mount", "-o", "remount,size=20m", "disk").Expect(0);
        Assert.Contains(
            $"; {stored} already stored",
            mounts.Workbench("run", "m.yaml", "--out=disk/out", "--no-report").Expect(0).Error
        );
        tool.Run("run", "m.yaml", "--out=whole", "--no-report").Expect(0);
        mounts.Run("cmp", "whole/trials.csv", "disk/out/trials.csv").Expect(0);
    }

    [Theory]
    [InlineData(0, "trials.csv")]
    [InlineData(100, "report.pdf")]
    public void A_disk_too_full_for_an_output_leaves_all_the_old_ones(int freeKilobytes, string refused)
    {
        using var mounts = Disk("2m");
        tool.Run("run", tool.Write("m.yaml", SmallRuns.Small), "--out=results", "--no-report").Expect(0);
        mounts.Workbench("report", "results", "--out=disk", "--baseline=pso").Expect(0);
        Fill(mounts, freeKilobytes);
        var before = mounts.Run("sh", "-c", "ls -A disk; cksum disk/*").Expect(0).Out;

        Assert.Contains(
            $"{refused}: cannot be written: No space left",
            mounts.Workbench("report", "results", "--out=disk").Expect(1).Error
        );

        Assert.Equal(before, mounts.Run("sh", "-c", "ls -A disk; cksum disk/*").Out);
    }

    [Theory]
    [InlineData("algorithm disk/new/Mine")]
    [InlineData("algorithm disk/Mine --from=jade")]
    [InlineData("experiment disk/new/mine")]
    public void On_a_full_disk_new_leaves_no_half_folder(string what)
    {
        using var mounts = Disk("2m");
        Fill(mounts, freeKilobytes: 8);

        Assert.Contains("No space left", mounts.Workbench(["new", .. what.Split(' ')]).Expect(1).Error);

        Assert.Equal("rest\n", mounts.Run("ls", "-A", "disk").Out);
    }

    [Fact]
    public void A_merge_onto_a_full_disk_can_be_made_again()
    {
        using var mounts = Disk("64k");
        tool.Run("run", tool.Write("m.yaml", SmallRuns.Small), "--shard=1/1", "--out=parts").Expect(0);

        Assert.Contains(
            "disk is full",
            mounts.Workbench("merge", "parts", "--out=disk", "--no-report").Expect(1).Error
        );

        mounts.Run("mount", "-o", "remount,size=2m", "disk").Expect(0);
        Assert.Contains(
            "Merged 48 trials",
            mounts.Workbench("merge", "parts", "--out=disk", "--no-report").Expect(0).Error
        );
    }

    [Fact]
    public void A_read_only_folder_is_refused_before_any_trial_and_can_still_be_read()
    {
        using var mounts = Disk("2m");
        var manifest = tool.WithScript("work");
        mounts.Workbench("run", manifest, "--shard=1/2", "--out=disk/out").Expect(0);
        mounts.Run("mount", "-o", "remount,ro", "disk").Expect(0);
        File.Delete(tool.Folder.PathOf("work/calls"));

        Assert.All(
            (string[][])
                [
                    ["--out=disk/out"],
                    ["--out=disk/new"],
                    ["--out=disk/out", "--shard=2/2"],
                ],
            flags =>
                Assert.Contains(
                    "cannot be written (Read-only file system",
                    mounts.Workbench(["run", manifest, .. flags]).Expect(2).Error
                )
        );

        Assert.False(tool.Has("work/calls"));
        Assert.Contains(
            "Merged 12 trials",
            mounts.Workbench("merge", "disk/out", "--out=elsewhere", "--no-report").Expect(1).Error
        );
    }

    // As on Windows a file that a viewer has open, so on Linux a mount point can be neither replaced nor removed.
    [Theory]
    [InlineData("report.pdf", "report.workbench-new.pdf")]
    [InlineData("trials.csv", "trials.workbench-new.csv")]
    public void An_output_that_cannot_be_replaced_is_left_beside_the_old_one(string name, string spare)
    {
        using var mounts = new PrivateNamespace(tool, "--mount");
        string[] run = ["run", tool.Write("m.yaml", SmallRuns.Small), "--out=out"];
        tool.Run([.. run, "--no-report"]).Expect(0);
        File.Delete(tool.Folder.PathOf("out/ranks.csv"));
        var locked = tool.Write($"out/{name}", "old");
        mounts.Run("mount", "--bind", locked, locked).Expect(0);

        Assert.Matches($"The new one is .*out/{spare}", mounts.Workbench(run).Expect(1).Error);

        Assert.Equal("old", tool.Read($"out/{name}"));
        Assert.True(tool.Has("out/ranks.csv") && tool.Has("out/report.pdf"));
        var kept = tool.Bytes($"out/{spare}");
        mounts.Run("umount", locked).Expect(0);
        Assert.Contains("Nothing to run", tool.Run(run).Expect(0).Error);
        Assert.Equal(kept, tool.Bytes($"out/{name}"));
        Assert.False(tool.Has($"out/{spare}"));
    }

    private static void Fill(PrivateNamespace mounts, int freeKilobytes) =>
        mounts
            .Run("sh", "-c", $"cd disk; head -c {freeKilobytes}k /dev/zero > room; cat /dev/zero > rest; rm room")
            .Expect(0);

    private PrivateNamespace Disk(string size)
    {
        var mounts = new PrivateNamespace(tool, "--mount");
        mounts
            .Run(
                "mount",
                "-t",
                "tmpfs",
                "-o",
                $"size={size}",
                "tmpfs",
                Directory.CreateDirectory(tool.Folder.PathOf("disk")).FullName
            )
            .Expect(0);
        return mounts;
    }
}
