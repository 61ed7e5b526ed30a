using static Workbench.Cli.Tests.Verdict.Verdicts;

namespace Workbench.Cli.Tests.Verdict;

/// <summary>Experiments whose verdict must take speed, dimensions, budgets and units into account.</summary>
[Slow]
public sealed class RunVerdictTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_quickstart_has_the_ranks_that_were_computed_independently()
    {
        var manifest = Repository.PathOf("experiments/quickstart.yaml");
        var verdicts = new Verdicts(
            tool,
            "out",
            tool.Run("run", manifest, "--out", "out", "--no-report").Expect(0).Out
        );
        double[] Column(string name) => [.. verdicts.Table("ranks").Select(row => Math.Round(Number(row[name]), 3))];
        Assert.Contains("de/rand/1/bin on 2 of these 12 problems and worse on none", verdicts.Headline);
        Assert.Equal([2, 2.208, 4, 1.792], Column("mean_rank"));
        Assert.Equal([2.667, 1.667, 4, 1.667], Column("convergence_rank"));
        Assert.Equal(0.818, Column("convergence_win_share")[1]);

        (string, string, double) Against(string rival) =>
            verdicts.Pair("convergence", "de/best/2/bin", rival) is var row
                ? (row["r_plus"], row["r_minus"], Math.Round(Number(row["p"]), 4))
                : default;
        Assert.Equal(("70", "8", 0.0093), Against("de/rand/1/bin"));
        Assert.Equal(("61", "17", 0.0903), Against("pso-constriction"));
    }

    [Fact]
    public void The_same_local_optimum_is_a_tie() =>
        Assert.StartsWith(
            "The tests find no difference in where lsrtde and jso end.",
            Run("one-ulp-is-significant/real-cec2022-f9.yaml").Headline
        );

    [Fact]
    public void The_faster_algorithm_is_first_only_if_convergence_leads()
    {
        var verdicts = Run("speed-ignored/m.yaml");
        var pair = verdicts.Pair("convergence", "fast", "slow");

        Assert.StartsWith(
            "The tests find no difference in where slow and fast end. fast gets there with",
            verdicts.Headline
        );
        Assert.Equal(("8", "0", "0"), (pair["wins"], pair["ties"], pair["losses"]));
        Assert.All(verdicts.Table("trials"), trial => Assert.Equal(trial["evaluations"], trial["solved_at"]));

        var output = tool.Run("report", verdicts.Folder, "--rank-by", "convergence").Expect(0).Out;
        Assert.StartsWith("By convergence, fast is significantly better than slow", output);
    }

    [Fact]
    public void No_test_separates_an_algorithm_from_itself()
    {
        string[] folders = [RunAlone("seed1"), RunAlone("seed2")];
        var joined = new Verdicts(tool, "both", tool.Run(["report", .. folders, "--out", "both"]).Expect(0).Out);
        Assert.Matches("^The tests find no difference in where copy. and copy. end. .* neither", joined.Headline);
        Assert.EndsWith("All runs of copy1 and copy2 are identical.", Run("self-race/same-seed.yaml").Headline);

        string RunAlone(string name) => Run($"self-race/{name}.yaml").Folder;
    }

    [Fact]
    [Long]
    public void On_BBOB_each_dimension_has_its_leader()
    {
        var verdicts = Run("bbob-headline/bbob.yaml");
        Assert.Equal("nelder-mead", verdicts.Ranked("convergence_rank", 2)[0]);
        Assert.Equal("bipop-cmaes", verdicts.Ranked("convergence_rank", 5)[0]);
        Assert.Equal("lshade", verdicts.Ranked("mean_rank", 5)[0]);
    }

    [Fact]
    public void On_CEC_2022_the_leaders_are_those_of_the_competitions_score()
    {
        var verdicts = Run("cec2022-official-score/cec.yaml");
        var byShare = verdicts.Table("ranks").OrderByDescending(row => Number(row["convergence_win_share"]));
        Assert.Equal(["ipop-cmaes", "lsrtde"], verdicts.Ranked("convergence_rank", 10).Take(2).Order());
        Assert.Equal(["ipop-cmaes", "lsrtde"], byShare.Take(2).Select(row => row["algorithm"]).Order());
    }

    [Fact]
    [Long]
    public void Four_designs_make_one_ranking_and_their_best_points_are_printed()
    {
        var verdicts = Of(tool, "engineering-by-dimension/eng.yaml");
        var pdf = string.Join(' ', verdicts.Pages());
        Assert.Contains("on all 4 problems", verdicts.Headline);
        Assert.Single(verdicts.Text.Split("Against ").Skip(1));
        Assert.DoesNotContain("4 dimensions", pdf);

        // The best known costs of the pressure vessel and the welded beam.
        Assert.All(new[] { "6059.7143", "1.724852", "head = 7, radius = 42.0984", "constraints (each" }, expected =>
        {
            Assert.Contains(expected, verdicts.Text);
            Assert.Contains(expected, pdf);
        });
        var beam = verdicts.Table("solutions").First(row => row["objective"] == "engineering/welded-beam");
        Assert.Equal(0.20573, Number(beam["x"].Split(' ')[0]), 1e-5);
        Assert.All(beam["constraints"].Split(' '), value => Assert.True(Number(value) <= 0));
    }

    [Fact]
    public void One_problems_unused_budget_does_not_change_who_is_fastest()
    {
        var leaders = new[] { "a", "b" }.Select(name =>
            Run($"budget-changes-fastest/{name}.yaml").Ranked("convergence_rank", 5)[0]
        );

        Assert.Equal(["nelder-mead"], leaders.Distinct());
    }

    [Fact]
    public void Runs_that_do_not_read_their_budget_are_compared_at_equal_evaluations()
    {
        var headline = Run("unequal-budgets/m.yaml").Headline;

        Assert.StartsWith("de/rand/1/bin (np=20) ends significantly better", headline);
        Assert.Contains(
            "(np=400) used 20 times the evaluations of de/rand/1/bin (np=20), this verdict is of",
            headline
        );
    }

    [Fact]
    public void Runs_that_pace_themselves_are_not_cut_and_no_winner_is_named()
    {
        var headline = Run("generations/m.yaml").Headline;

        Assert.StartsWith("No winner can be named: lshade used up to 9.4 times the evaluations of cmaes", headline);
        Assert.Contains("run all with a budget of 10,050 evaluations", headline);
    }

    [Fact]
    [Long]
    public void A_win_that_rests_on_one_dimension_is_said_to()
    {
        var headline = Run("all-dimensions/m.yaml").Headline;

        Assert.StartsWith("The tests find no difference", headline);
        Assert.EndsWith("But in 2-D alone, nelder-mead ends significantly better than jade.", headline);
    }

    [Fact]
    [Long]
    public void A_function_counts_once_shifted_or_not()
    {
        var pair = Run("twin-functions/with-twins.yaml").Pair("final", "pso-constriction", "de/best/2/bin");

        Assert.InRange(Number(pair["r_plus"]) + Number(pair["r_minus"]), 1, 12 * 13 / 2);
        Assert.Equal("same", pair["verdict"]);
    }

    [Fact]
    [Long]
    public void Naming_the_leader_as_the_candidate_flips_no_sign()
    {
        var plain = Run("sign-flips/plain.yaml");

        var named = new Verdicts(
            tool,
            plain.Folder,
            tool.Run("report", plain.Folder, "--candidate", "de/best/2/bin").Expect(0).Out
        );

        Assert.Equal(plain.Headline, named.Headline);
        Assert.Matches(@"ga-linear 0\.\d\d worse than de/best/2/bin", plain.Text);
        Assert.Matches(@"GA with linear crossover 0\.\d\d worse than DE/best/2/bin", named.Pages()[0]);
    }

    [Fact]
    [Long]
    public void Two_algorithms_keep_their_order_when_four_more_join()
    {
        var six = Run("rank-reversal/six.yaml");

        var two = tool.Run(
            "run",
            Repository.Case("verdict/rank-reversal/two.yaml"),
            "--out",
            six.Folder,
            "--no-report"
        );

        Assert.All([six.Text, new Verdicts(tool, six.Folder, two.Expect(0).Out).Text], text =>
            Assert.Matches(@" lsrtde 0\.\d\d .* ipop-cmaes 0\.\d\d ", text)
        );
        Assert.DoesNotContain("1st", six.Text);
    }

    [Fact]
    [Long]
    public void The_protocol_of_2006_solves_by_its_own_precision()
    {
        var verdicts = Run("cec2006-precision/m.yaml");

        Assert.Contains("Solved runs have an error of 10⁻⁴ or less.", verdicts.Text);
        Assert.Contains(verdicts.Table("trials"), trial =>
            trial["objective"] == "cec2006/f7" && trial["solved_at"] != ""
        );
    }

    [Fact]
    public void Tiny_values_get_a_warning_whose_mend_works()
    {
        Assert.Contains("Set a smaller precision in the manifest", Run("tiny-values/m.yaml").Text);
        var mended = tool.Write(
            "m.yaml",
            File.ReadAllText(Repository.Case("verdict/tiny-values/m.yaml")) + "\nprecision: 0\n"
        );
        Assert.StartsWith("lshade ends significantly better", tool.Run("run", mended, "--no-report").Expect(0).Out);
    }

    [Fact]
    public void Values_below_minus_1e300_are_drawn()
    {
        var verdicts = Run("huge-negative-chart/m.yaml");
        tool.Run("export", verdicts.Folder, "--format", "figures", "--out", "figures").Expect(0);
        var chart = tool.Read("figures/convergence-deep-3d.svg");
        Assert.Contains("−1×10³⁰⁸", chart);
        // Markers are drawn only where a line lies inside the axes. Each of two lines also has a band and a key.
        Assert.True(chart.Split("<polygon").Length - 1 > 4);
    }

    [Fact]
    public void The_manifest_sets_the_candidate_the_level_and_the_cost_section()
    {
        tool.Write(
            "m.yaml",
            """
            runs: 5
            budget: 500
            dimensions: [2]
            candidate: pso
            algorithms: [random, { id: pso, label: mine }]
            objectives: [shifted/sphere, shifted/rosenbrock]
            report: { rank-by: final, alpha: 0.1, correction: none, sections: [verdict, paper, cost] }
            """
        );
        var verdicts = new Verdicts(tool, "reports/m", tool.Run("run", "m.yaml").Expect(0).Out);
        var pdf = string.Join(' ', verdicts.Pages());
        string[] expected = ["A sign marks mine as", "at the 10% level, with no correction", "Trials timed"];
        Assert.All(expected, text => Assert.Contains(text, pdf));
        Assert.All(verdicts.Table("timings"), row => Assert.InRange(Number(row["cpu_seconds"]), 0, double.MaxValue));
    }

    private Verdicts Run(string name) => Of(tool, name, "--no-report");
}
