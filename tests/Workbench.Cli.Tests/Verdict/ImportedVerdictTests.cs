using static Workbench.Cli.Tests.Verdict.Verdicts;

namespace Workbench.Cli.Tests.Verdict;

/// <summary>Tables on which a verdict from medians and their raw differences goes wrong.</summary>
public sealed class ImportedVerdictTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("one-ulp-is-significant", "A and B")]
    [InlineData("floor-1e-8", "published and mine")]
    public void Rounding_noise_is_a_tie(string name, string algorithms)
    {
        var verdicts = Import($"{name}/runs.csv");
        Assert.StartsWith($"The tests find no difference in where {algorithms} end.", verdicts.Headline);
        Assert.All(verdicts.Table("comparisons"), row => Assert.Equal(("0.5", "same"), (row["a12"], row["verdict"])));
    }

    [Fact]
    public void Three_runs_a_side_are_never_significant()
    {
        var test = Assert.Single(Import("ties-at-zero/runs.csv", "--dimension", "2").Table("comparisons"));
        Assert.Equal(("0.1", "same"), (test["p"], test["verdict"]));
    }

    [Fact]
    public void The_reliable_algorithm_is_first_where_the_medians_tie() =>
        Assert.StartsWith(
            "reliable ends significantly better than flaky",
            Import("median-hides-failures/runs.csv").Headline
        );

    [Fact]
    public void An_objectives_unit_changes_no_verdict()
    {
        var before = Import("rescale-flips-verdict/before.csv");
        var after = Import("rescale-flips-verdict/after.csv");
        Assert.StartsWith("A ends significantly better than B across", after.Headline);
        Assert.Equal(before.Table("pairs"), after.Table("pairs"));
    }

    [Fact]
    public void The_headline_and_the_tests_agree()
    {
        var verdicts = Import("leader-significantly-worse/runs.csv");
        Assert.StartsWith("Whether A ends better than B depends on the problem", verdicts.Headline);
        Assert.All(verdicts.Table("pairs"), row => Assert.Equal("same", row["verdict"]));
    }

    [Fact]
    public void A_candidate_is_not_corrected_for_the_pairs_of_its_rivals()
    {
        var verdicts = Import("all-pairs-holm-kills-power/15-algorithms.csv", "--candidate", "mine");
        Assert.Equal(
            "mine ends significantly better than all its 14 rivals across the 12 problems.",
            verdicts.Headline
        );
        Assert.Equal(14 * 2 / 4096.0, Number(verdicts.Pair("final", "mine", "rival14")["p_holm"]));
    }

    [Fact]
    public void Runs_meet_within_their_instance() =>
        Assert.Equal("worse", Assert.Single(Import("instances-pooled/paired.csv").Table("comparisons"))["verdict"]);

    [Fact]
    public void Different_instances_are_warned_of_on_the_first_page() =>
        Assert.Contains("A and B ran different instances of p.", Of(tool, "instances-pooled/disjoint.csv").Pages()[0]);

    [Theory]
    [InlineData("five", "all 5 problems")]
    [InlineData("six", "5 of these 6 problems and worse on none")]
    public void A_sixth_problem_erases_no_win(string name, string counts) =>
        Assert.Equal(
            $"A ends significantly better than B on {counts}; too few to speak for other problems.",
            Import($"sixth-problem-erases-win/{name}.csv").Headline
        );

    [Fact]
    public void A_winner_that_crashes_is_said_to_crash() =>
        Assert.EndsWith(
            "144 of the 360 runs of A failed, and none of those of B.",
            Import("crashes-and-wins/runs.csv").Headline
        );

    [Fact]
    public void Imported_traces_give_the_speedups_that_were_computed_independently()
    {
        var verdicts = Import("speed-up/traces.csv", "--budget", "100", "--candidate", "A");

        var own = verdicts.Table("speedups").Where(row => row["objective"] != "all");
        Assert.Equal(
            [1.160714, 2.321429, 4.642857, 9.166667, 1.71875, 1],
            own.Select(row => Math.Round(Number(row["speedup"]), 6))
        );
        Assert.Equal([2.321429, 1, 9.166667], verdicts.Speedup("B", digits: 6));
    }

    [Fact]
    public void A_budget_below_a_run_is_refused()
    {
        var refusal = tool.Run("import", Repository.Case("verdict/speed-up/traces.csv"), "--dry-run", "--budget", "50");

        Assert.Contains("has a run of 80 evaluations, more than --budget 50 allows", refusal.Expect(2).Error);
    }

    [Theory]
    [InlineData("--budget", "many", "--budget needs a number from 1")]
    [InlineData("--candidate", "mien", "--candidate: no algorithm has the label 'mien'")]
    [InlineData("--rank-by", "speed", "--rank-by: unknown order 'speed'; use convergence or final")]
    [InlineData("--alpha", "5", "--alpha needs a number from 0.000001 to 0.5")]
    [InlineData("--correction", "bonferroni", "use holm or none")]
    public void A_bad_flag_is_refused_with_its_mend(string flag, string value, string message)
    {
        var table = Repository.Case("verdict/floor-1e-8/runs.csv");
        Assert.Contains(message, tool.Run("import", table, "--out", "out", flag, value).Expect(2).Error);
        Assert.False(Directory.Exists(tool.Folder.PathOf("out")));
    }

    private Verdicts Import(string name, params string[] flags) => Of(tool, name, ["--no-report", .. flags]);
}
