namespace Workbench.Cli.Tests.Verifying;

/// <summary>An edit that no hash sees makes the trials run again.</summary>
[Slow]
public sealed class ChangedCodeTests : OwnCode
{
    [Fact]
    public void An_edit_to_an_imported_module_is_a_new_version_and_undoing_it_brings_the_old_trials_back()
    {
        Copy("stale-imported-module");
        Run();
        var first = tool.Read("reports/m/trials.csv");
        Edit("model.py", "+ 1", "+ 1000");

        var told = AssertCatchesUp().Error;

        Assert.Contains("6 stored trials of random, nelder-mead on sim will be replaced: the objective answers", told);
        Assert.All(Bests(), best => Assert.InRange(best, 1000, 1010));
        Assert.Equal(12L, tool.Sql("reports/m", "SELECT count(*) FROM trials"));

        Edit("model.py", "+ 1000", "+ 1");
        Assert.Contains("Nothing to run", Run().Error);
        Assert.Equal(first, tool.Read("reports/m/trials.csv"));
    }

    [Fact]
    public void An_edit_that_shows_only_near_the_best_point_is_found()
    {
        Copy("stale-imported-module");
        Run();
        tool.Write("model.py", "def cost(x): return max(sum(v*v for v in x), 0.01) + 1");

        Assert.Contains("Running 6 trials", Run().Error);
    }

    [Fact]
    public void Trials_that_the_plan_left_out_during_an_edit_are_not_trusted_when_they_return()
    {
        Copy("stale-imported-module");
        Run();
        Edit("model.py", "+ 1", "+ 1000");
        Edit("m.yaml", "runs: 3", "runs: 1");
        Run();
        Edit("m.yaml", "runs: 1", "runs: 3");

        Assert.Contains("Running 4 trials", Run().Error);
    }

    [Fact]
    public void So_are_the_scripts_behind_a_shell_line_and_a_folder()
    {
        Copy("stale-named-in-command");
        Run();
        tool.Write("k.txt", "1000");
        foreach (var script in (string[])["simm.py", "sims.py", "app/__main__.py"])
            Edit(script, "+ 0)", "+ 1000)");

        Run();

        Assert.All(Bests(), best => Assert.InRange(best, 1000, 1002));
    }

    [Fact]
    public void So_is_a_program_on_the_path()
    {
        Repository.Require(!OperatingSystem.IsWindows(), "needs a script that runs by itself");
        Copy("program-on-path");
        tool.RunProgram("chmod", "+x", "programs/mysim").Expect(0);
        tool.Environment["PATH"] = $"{tool.Folder.PathOf("programs")}:{Environment.GetEnvironmentVariable("PATH")}";
        Run();
        Edit("programs/mysim", "+ 1,", "+ 1000,");

        Run();

        Assert.InRange(Assert.Single(Bests()), 1000, 1001);
    }

    [Fact]
    public void So_is_a_file_that_a_plugin_reads_by_itself()
    {
        Copy("stale-plugin-data-file");
        Run();
        tool.Write("k.txt", "1000");

        Run();

        Assert.All(Bests(), best => Assert.InRange(best, 1000, 1001));
    }

    [Fact]
    public void So_is_the_module_of_a_program_that_is_an_algorithm()
    {
        Copy("stale-algorithm-module");
        Run();
        tool.Write("steps.py", "def point(t): return [0, 0]");

        Assert.Contains("the algorithm runs otherwise than it did", Run().Error);
        Assert.Equal([0, 0], Bests());
    }

    [Fact]
    public void A_folder_of_the_last_release_is_checked_by_its_best_points()
    {
        Copy("stale-imported-module");
        Run();
        tool.ForgetVersions("reports/m");
        Assert.Contains("Nothing to run", Run().Error);

        tool.ForgetVersions("reports/m");
        Edit("model.py", "+ 1", "+ 1000");
        Assert.Contains("Running 6 trials", Run().Error);
    }

    [Fact]
    [Long]
    public void Shards_ask_too_and_their_merge_sets_the_old_trials_aside()
    {
        Copy("stale-imported-module");
        Run();
        Edit("model.py", "+ 1", "+ 1000");

        Run("--shard", "1/2");
        Assert.Contains("3 of 6 trials", Words(tool.Run("merge", "reports/m", "--no-report").Expect(1).Error));
        Run("--shard", "2/2");
        tool.Run("merge", "reports/m", "--no-report").Expect(0);

        Assert.All(Bests(), best => Assert.InRange(best, 1000, 1010));
        Assert.Contains("Nothing to run: 6", Run().Error);
        Assert.Contains("1 task to ask your code again", tool.Run("submit", "m.yaml", "--dry-run").Expect(0).Error);
    }

    [Fact]
    [Long]
    public void A_tuning_runs_again_after_an_edit_and_only_then()
    {
        Copy("stale-imported-module");
        Edit(
            "m.yaml",
            "[random, nelder-mead]",
            "[{ id: de/rand/1/bin, parameters: { np: 5 }, tune: { cr: [0.1, 0.9] } }]"
        );
        Edit("m.yaml", "runs: 3", "tuning: { runs: 42 }");
        tool.Run("tune", "m.yaml").Expect(0);
        Assert.Contains("Nothing to run", tool.Run("tune", "m.yaml").Expect(0).Error);
        Edit("model.py", "+ 1", "+ 1000");

        tool.Run("tune", "m.yaml").Expect(0);

        Assert.All(tool.Rows("reports/m/tuning/training.csv"), row => Assert.Matches(@"^10\d\d\.", row[10]));
    }

    [Fact]
    public void A_journal_of_an_earlier_model_is_not_replayed()
    {
        Copy("journal-mixes-models");
        Attempt().Expect(1);
        tool.Write("model.py", "def cost(x): return sum(v*v for v in x)");

        Assert.Contains("Starting 2 trials afresh", Run("--retry-failed").Error);
        AssertCatchesUp();
    }

    [Fact]
    public void Nor_is_one_of_noise_that_is_seeded_once()
    {
        Copy("journal-seeded-noise");
        Edit("sim.py", """open("stalled", "w").close(); time.sleep(20)""", "sys.exit(1)");
        tool.Write("stall", "");
        Attempt().Expect(1);
        File.Delete(tool.Folder.PathOf("stall"));

        Run("--retry-failed");

        AssertCatchesUp();
    }

    [Fact]
    public void Another_model_behind_the_same_wrapper_is_neither_reused_nor_joined()
    {
        Copy("reuse-other-simulator");
        tool.Run("run", "wingA/wingA.yaml", "--no-report").Expect(0);

        tool.Run("run", "wingB/wingB.yaml", "--no-report", "--reuse", "reports/wingA").Expect(0);

        Assert.All(Bests("reports/wingB"), best => Assert.InRange(best, 1000, 1010));
        Assert.Contains(
            "the objective answers differently",
            tool.Run("report", "reports/wingA", "reports/wingB").Expect(2).Error
        );
    }

    [Fact]
    public void A_join_takes_only_problems_that_are_known_to_be_the_same()
    {
        Copy("join-different-problems");
        string[] join = ["export", "reports/a", "reports/b", "--format", "csv", "--out", "joined"];
        tool.Run("run", "a.yaml", "--no-report").Expect(0);
        tool.Run("run", "b.yaml", "--no-report").Expect(0);
        Assert.Contains("on the 2 problems", tool.Run(join).Expect(0).Error);

        Edit("sim.py", "+ 1000", "+ 1");
        Edit("Fit.cs", "+ 1000", "+ 1");
        tool.Run("run", "b.yaml", "--no-report").Expect(0);
        var refusal = tool.Run(join).Expect(2).Error;

        Assert.Contains("scripts or data files differ: sim", refusal);
        Assert.Contains("code differs: fit", refusal);
    }

    [Fact]
    [Long]
    public void Keep_stored_finds_an_edit_that_one_run_in_five_meets()
    {
        Copy("keep-stored-one-sample");
        Run();
        Edit("A.cs", "RandomPopulation(1)", "RandomPopulation(400)");

        Assert.Contains("of 20 came out otherwise", Run("--keep-stored").Error);
        AssertCatchesUp();
    }
}
