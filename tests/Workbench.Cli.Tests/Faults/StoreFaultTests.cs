namespace Workbench.Cli.Tests;

public sealed class StoreFaultTests : IDisposable
{
    private static readonly string Fixture = Repository.PathOf("tests/stores/format-1");

    private readonly Tool tool = new();

    public StoreFaultTests()
    {
        tool.Write("m.yaml", SmallRuns.Small);
        Directory.CreateDirectory(tool.Folder.PathOf("out"));
        File.WriteAllBytes(
            tool.Folder.PathOf("out/results.db"),
            File.ReadAllBytes(Path.Combine(Fixture, "results.db"))
        );
    }

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void A_store_of_format_1_is_reported_merged_and_run_into()
    {
        tool.Run("report", "out").Expect(0);
        tool.Run("merge", "out", "--out=copy", "--no-report").Expect(1);
        tool.Run("export", "out", "--format=csv", "--out=tables").Expect(0);
        tool.Run("status", "out").Expect(0);
        tool.Run("run", "m.yaml", "--out=out", "--dry-run").Expect(0);
        Assert.Equal(File.ReadAllBytes(Path.Combine(Fixture, "results.db")), tool.Bytes("out/results.db"));

        // Later columns follow the released ones.
        var released = File.ReadAllLines(Path.Combine(Fixture, "trials.csv"));
        var now = File.ReadAllLines(tool.Folder.PathOf("out/trials.csv"));
        Assert.Equal(released.Length, now.Length);
        Assert.All(released.Zip(now), row => Assert.StartsWith(row.First + ",", row.Second));
        Assert.Equal(tool.Bytes("out/trials.csv"), tool.Bytes("copy/trials.csv"));
        tool.Run("run", "m.yaml", "--out=out", "--no-report").Expect(0);
        Assert.Equal(12L + 48, tool.Sql("out", "SELECT count(*) FROM trials"));
    }

    [Fact]
    public void A_store_of_a_newer_format_is_refused_untouched()
    {
        tool.Sql("out", "DROP VIEW trials; PRAGMA user_version = 4; ALTER TABLE trials RENAME TO outcomes");

        AssertRefusedUntouched("has format 4, but this Workbench reads formats up to 3; upgrade Workbench");
    }

    [Fact]
    public void A_truncated_store_is_refused_untouched()
    {
        File.WriteAllBytes(tool.Folder.PathOf("out/results.db"), tool.Bytes("out/results.db")[..^100]);

        AssertRefusedUntouched("results.db: is damaged or cut short");
    }

    [Fact]
    [Slow]
    public void A_lost_store_is_made_again_from_the_shards()
    {
        tool.Run("run", "m.yaml", "--shard=1/1", "--out=out").Expect(0);
        tool.Run("merge", "out", "--no-report").Expect(0);
        File.Delete(tool.Folder.PathOf("out/results.db"));

        Assert.Contains("Merged 48 trials", tool.Run("merge", "out", "--no-report").Expect(0).Error);
    }

    [Fact]
    [Slow]
    public void A_second_run_on_a_folder_is_refused_and_the_first_goes_on()
    {
        var manifest = tool.WithScript("work");
        var hold = tool.Write("work/hold", "");
        var first = tool.Start(Tool.Executable, "run", manifest, "--out=busy", "--no-report");
        try
        {
            Tool.WaitUntil(() => tool.Has("work/held"));
            Assert.All(
                (string[][])
                    [
                        ["run", "m.yaml"],
                        ["merge", "out"],
                    ],
                command =>
                    Assert.Contains(
                        "busy: another run is writing here",
                        tool.Run([.. command, "--out=busy"]).Expect(2).Error
                    )
            );
            Assert.Contains("Still running", tool.Run("status", "busy").Expect(0).Out);
        }
        finally
        {
            File.Delete(hold);
        }

        Tool.Finish(first).Expect(0);
        Assert.Equal(24, tool.Rows("busy/trials.csv").Count(row => row[6] == "ok"));
    }

    [Fact]
    public void A_viewer_that_has_the_report_open_keeps_the_old_one()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "needs a POSIX system");
        using var viewer = new StreamReader(
            new FileStream(tool.Write("out/report.pdf", "old"), FileMode.Open, FileAccess.Read, FileShare.None)
        );

        tool.Run("report", "out").Expect(0);

        Assert.Equal("old", viewer.ReadToEnd());
        Assert.StartsWith("%PDF", tool.Read("out/report.pdf"));
    }

    private void AssertRefusedUntouched(string complaint)
    {
        var before = tool.Bytes("out/results.db");
        string[] lines =
        [
            "run m.yaml --out out",
            "run m.yaml --out out --shard 1/2",
            "report out",
            "merge out --out new",
            "status out",
        ];

        Assert.All(lines, line => Assert.Contains(complaint, tool.Run(line.Split(' ')).Expect(2).Error));

        Assert.Equal(before, tool.Bytes("out/results.db"));
        Assert.False(tool.Has("out/trials.csv"));
    }
}
