namespace Workbench.Cli.Tests.Identity;

public sealed class ReuseTests : IDisposable
{
    private const string First = "runs: 2\nbudget: 200\ndimensions: 2\nalgorithms: [pso, jade]\nobjectives: [sphere]\n";

    private readonly string second = First.Replace("jade", "jade, lshade");
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    [Slow]
    public void A_second_manifest_is_told_of_the_baselines_and_takes_them()
    {
        Run("exp", First);
        Assert.Contains(
            $"already has 4 trials of those to run; to take them, add --reuse {Path.Combine("reports", "exp")}",
            Run("alone", second).Error
        );

        Assert.Contains("Running 2 trials; 4 already stored", Run("second", second, "--reuse", "reports/exp").Error);
        tool.AssertSameTables("reports/alone", "reports/second");

        var listed = second + "reuse: [reports/gone, reports/renamed, reports/exp, reports/second]";
        var renamed = Run("renamed", listed, "--shard", "1/1").Error;
        Assert.Contains("renamed.yaml:6: reuse: ", renamed);
        Assert.Contains("Nothing to run: 6", renamed);

        var longer = Run("longer", First.Replace("200", "201"), "--reuse", "reports/exp", "--dry-run");
        Assert.Contains("0 stored in reports/longer, 4 to run", longer.Out);
    }

    [Fact]
    public void A_mistyped_folder_is_refused_before_anything_runs()
    {
        var refused = tool.Run("run", tool.Write("m.yaml", First), "--reuse", "nowhere").Expect(2);
        Assert.Contains("nowhere: holds no results.db", refused.Error);
        Assert.False(tool.Has("reports/m/results.db"));

        var empty = tool.Run("run", "m.yaml", "--out", "", "--reuse", "", "--dry-run").Expect(2);
        Assert.Contains("--reuse is empty", empty.Error);
    }

    private Outcome Run(string name, string manifest, params string[] flags) =>
        tool.Run(["run", tool.Write($"{name}.yaml", manifest), "--no-report", "--in-process", .. flags]).Expect(0);
}
