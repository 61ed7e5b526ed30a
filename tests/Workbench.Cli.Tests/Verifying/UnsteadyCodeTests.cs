namespace Workbench.Cli.Tests.Verifying;

/// <summary>Noise, shared state and answers out of step give a fair result, or none.</summary>
[Slow]
public sealed class UnsteadyCodeTests : OwnCode
{
    [Fact]
    public void Undeclared_noise_is_found_and_no_lucky_draw_scores_or_stops_a_run()
    {
        Copy("noisy-command-no-warning");
        Edit("m.yaml", "runs: 10", "runs: 3\nstop: { error: 1e-8 }");

        var told = Words(Run().Out);

        // The luckiest of 500 draws is near -2.5, and the mean of 10 has a deviation of 0.32.
        Assert.Contains("Noise was found in sim", told);
        Assert.All(Bests(), best => Assert.InRange(best, -1.7, 4));
        Assert.All(tool.Rows("reports/m/trials.csv"), row => Assert.Equal(("500", ""), (row[7], row[11])));
        Assert.Contains("Nothing to run", Run().Error);
    }

    [Fact]
    public void Under_noise_only_a_shift_beyond_the_spread_is_a_change()
    {
        Simulator("print(x[0] ** 2 + model.offset + random.gauss(0, 1))", start: "import model");
        tool.Write("model.py", "offset = 0");
        Run();
        Assert.Contains("Nothing to run", Run().Error);

        tool.Write("model.py", "offset = 30");
        Assert.Contains("Running 4 trials", Run().Error);
    }

    [Fact]
    [Long]
    public void A_plugin_with_noise_inside_gets_the_manifests_count_and_the_same_tables_for_any_workers()
    {
        Copy("reevaluate-ignored-on-plugin");
        Edit("m.yaml", "runs: 6", "runs: 2");

        Assert.Contains(
            "mean of 100 fresh evaluations",
            Words(tool.Run("run", "m.yaml", "--workers", "1").Expect(0).Out)
        );
        Run("--workers", "2", "--out", "two");

        // The luckiest draw is near -5, and the mean of 100 has a deviation of 0.29.
        Assert.All(Bests(), best => Assert.InRange(best, -1.5, 3.5));
        tool.AssertSameTables("two", "reports/m");
        Assert.StartsWith(
            "identical",
            tool.Run("reproduce", "reports/m/report.pdf", "--plugins", "N.cs").Expect(0).Out
        );
    }

    [Fact]
    public void A_design_that_mostly_fails_does_not_win_by_its_survivors()
    {
        Copy("reevaluate-survivors");
        Edit("m.yaml", "runs: 5", "runs: 2");

        Assert.Matches(@"best point gave NaN in \d+ of 100 fresh evaluations", Attempt().Expect(1).Error);
        Assert.DoesNotContain(tool.Rows("reports/m/trials.csv"), row => row[8].StartsWith('-'));
    }

    [Fact]
    public void Copies_that_share_a_scratch_file_give_no_wrong_result()
    {
        Copy("shared-scratch-file");
        Run("--workers", "1", "--out", "alone");

        // Each of two copies waits for the other, so that they are sure to meet.
        Edit("sim.py", "time.sleep(0.005)", "time.sleep(0.02)");
        var told = Attempt("--workers", "2").Expect(1).Error;

        Assert.Contains("share a file", told);
        Assert.All(tool.Rows("reports/m/trials.csv").Zip(tool.Rows("alone/trials.csv")), pair =>
            Assert.True(pair.First[6] == "failed" || pair.First.SequenceEqual(pair.Second))
        );
    }

    [Fact]
    public void A_stray_number_fails_every_trial()
    {
        Copy("stray-number-shifts-answers");

        Assert.Contains("print exactly one line for each point", Attempt().Expect(1).Error);
        Assert.All(Statuses(), status => Assert.Equal("failed", status));
    }

    [Fact]
    public void An_algorithm_with_a_static_field_starts_clean_in_each_trial()
    {
        Copy("static-state");
        Edit("m.yaml", "runs: 30", "runs: 4");

        tool.Run("run", "m.yaml", "--workers", "1").Expect(0);
        Run("--workers", "2", "--out", "two");

        // With the elite of the run before, the second run's error is 4.4.
        tool.AssertSameTables("two", "reports/m");
        Assert.All(Bests()[..4], best => Assert.InRange(best, 100, 1e6));
        Assert.Contains("Nothing to run", Run().Error);
        Assert.StartsWith(
            "identical",
            tool.Run("reproduce", "reports/m/report.pdf", "--plugins", "S.cs").Expect(0).Out
        );
    }

    [Fact]
    public void State_that_only_real_trials_meet_is_found_after_they_have_run()
    {
        Copy("static-state");
        Edit("m.yaml", "runs: 30", "runs: 4");
        Edit("S.cs", "elite ??=", "if (search.Bounds.Upper[0] < 100) { search.Evaluate(p); return; } elite ??=");

        Assert.Contains("carries something over from trial to trial", Run("--workers", "1").Error);
        Assert.All(Bests()[..4], best => Assert.InRange(best, 100, 1e6));
        Assert.Contains("Nothing to run", Run().Error);
    }

    [Fact]
    public void An_unseeded_program_counts_and_runs_again_when_a_source_beside_it_changes()
    {
        Copy("stale-algorithm-module");
        Edit("rival.py", "; random.seed(t[\"seed\"])", "");

        Assert.Contains("Those runs count, but they will not repeat", Words(Run().Out));
        tool.Write("notes.txt", "No source.");
        Assert.Contains("Nothing to run", Run().Error);

        Edit("steps.py", "import random", "import random, math");
        Assert.Contains("Running 2 trials", Run().Error);
    }

    [Fact]
    public void One_overlap_of_threads_fails_all_the_trials_of_that_algorithm()
    {
        Copy("threads");

        // Only the runs whose first point has a positive x1 use threads, and those are sure to meet.
        Edit("Threads.cs", "Task.WaitAll(", "if (isPlain) Evaluate(0, 300); else Task.WaitAll(");
        Edit("Threads.cs", "var trials =", "var isPlain = parents[0][0] < 0; var trials =");
        Edit("m.yaml", "budget: 20000", "budget: 200000");

        Assert.Contains("two threads called search.Evaluate at once", Attempt().Expect(1).Error);
        Assert.All(Statuses(), status => Assert.Equal("failed", status));
    }
}
