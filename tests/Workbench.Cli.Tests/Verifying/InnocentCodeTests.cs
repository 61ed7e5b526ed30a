using Workbench.Store;

namespace Workbench.Cli.Tests.Verifying;

/// <summary>Code that has not changed loses no work, however odd it is.</summary>
[Slow]
public sealed class InnocentCodeTests : OwnCode
{
    private const string Bowl = "x[0] ** 2 + x[1] ** 2";

    [Theory]
    [InlineData("", "1e-13")]
    [InlineData("repeatability: 1e-4", "1e-6")]
    [Long]
    public void Jitter_within_the_repeatability_is_no_noise(string more, string jitter)
    {
        Simulator($"print(({Bowl} + 1) * (1 + {jitter} * random.random()))", more);

        Assert.DoesNotContain("oise", Run().Out);
        AssertLosesNoWork();
    }

    [Fact]
    public void Asking_costs_a_few_evaluations_and_verify_false_none()
    {
        Simulator($"print({Bowl})");
        Run();
        Assert.Equal(4 * 30 + 5 + 7 + 4, tool.Read("calls").Length);
        Run();
        Assert.Equal(4 * 30 + 5 + 7 + 4 + 7, tool.Read("calls").Length);

        Simulator($"print({Bowl})", "verify: false");
        File.Delete(tool.Folder.PathOf("calls"));
        var spared = Run();
        tool.Run("report", "reports/m").Expect(0);

        Assert.Contains("Nothing to run", spared.Error);
        Assert.Contains("With verify: false, nothing was asked again of sim", Words(spared.Out));
        Assert.False(tool.Has("calls"));
    }

    [Fact]
    public void A_warm_start_counts_and_is_not_later_taken_for_a_change()
    {
        Simulator($"print({Bowl} + 1 + (1e-5 if last not in (None, x) else 0)); last = x", start: "last = None");

        var first = Run();

        Assert.Contains("as with a warm start", first.Error);
        Assert.DoesNotContain("oise", first.Out);
        AssertLosesNoWork();
    }

    [Fact]
    public void Noise_that_is_seeded_once_is_scored_and_reproduces()
    {
        Simulator($"print({Bowl} + random.gauss(0, 1))", start: "random.seed(1)");

        tool.Run("run", "m.yaml").Expect(0);

        Assert.StartsWith(
            "identical",
            tool.Run("reproduce", "reports/m/report.pdf", "--command", "sim=python3 sim.py").Expect(0).Out
        );
        AssertLosesNoWork();
    }

    [Fact]
    public void An_edit_to_an_unrelated_script_changes_nothing()
    {
        Copy("stale-algorithm-module");
        tool.Write("plot.py", "print(1)");
        Run();

        tool.Write("plot.py", "print(2)");

        AssertLosesNoWork();
    }

    [Theory]
    [InlineData("sys.exit('no licence')")]
    [InlineData("print('nan'); continue")]
    public void A_lapsed_licence_leaves_the_trials_unchecked_until_it_is_back(string lapse)
    {
        Simulator($"if os.path.exists('lapsed'): {lapse}\n    print({Bowl})");
        Run();
        tool.Write("lapsed", "");

        Assert.Contains("Some trials of sim are unchecked", Words(AssertLosesNoWork().Out));

        File.Delete(tool.Folder.PathOf("lapsed"));
        Assert.DoesNotContain("unchecked", AssertLosesNoWork().Out);
    }

    [Fact]
    public void An_objective_that_hangs_when_it_is_asked_costs_a_timeout_and_no_trial()
    {
        Simulator($"if os.path.exists('hang'): time.sleep(600)\n    print({Bowl})", start: "import time");
        Edit("m.yaml", "runs: 2", "runs: 2\ntimeout: 3");
        Run();
        tool.Write("hang", "");

        Assert.Contains("Some trials of sim are unchecked", Words(AssertLosesNoWork().Out));
    }

    [Fact]
    public void A_mismatch_on_another_platform_leaves_them_unchecked_too()
    {
        Copy("stale-imported-module");
        Run();
        using (var store = StoreWriter.Open(tool.Folder.PathOf("reports/m")))
            store.Versions.Save(store.Versions.All().Values.Select(version => version with { Platform = "BeOS x64" }));
        Edit("model.py", "+ 1", "+ 1.000001");

        Assert.Contains("Some trials of sim are unchecked", Words(AssertLosesNoWork().Out));
    }

    [Fact]
    public void A_journal_that_still_holds_is_used()
    {
        Simulator($"if n == 20 and os.path.exists('once'): sys.exit(1)\n    print({Bowl})");
        tool.Write("once", "");
        Attempt().Expect(1);

        Assert.Contains("Resuming 4 trials", Run("--retry-failed").Error);
        Assert.Equal(["ok", "ok", "ok", "ok"], Statuses());
    }

    private Outcome AssertLosesNoWork()
    {
        var before = tool.Read("reports/m/trials.csv");
        var outcome = Run();
        Assert.Contains("Nothing to run", outcome.Error);
        Assert.Equal(before, tool.Read("reports/m/trials.csv"));
        return outcome;
    }
}
