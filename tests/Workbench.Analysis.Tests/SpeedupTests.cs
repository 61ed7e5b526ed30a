using Workbench.Analysis.Speed;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Tests;

public class SpeedupTests
{
    [Fact]
    public void A_run_that_is_ahead_counts_by_how_much_sooner_it_passed_the_other()
    {
        // From evaluation 10 on A is ahead, so the ratios are 1 at 5, and then 1, 1.5, … 10.
        var results = new Synthetic().Traced("A", "f", 100, [new(1, 9), new(10, 1)]).Traced("B", "f", 100, [new(1, 9)]);

        Assert.Equal(Math.Sqrt(5 * 5.5), SpeedupOf(results).Factor, 1e-12);
    }

    [Fact]
    public void Level_runs_count_by_when_they_got_there()
    {
        var results = new Synthetic().Traced("A", "f", 100, [new(2, 7)]).Traced("B", "f", 100, [new(5, 7)]);

        Assert.Equal(2.5, SpeedupOf(results).Factor, 1e-12);
    }

    [Fact]
    public void It_has_no_unit_and_is_the_reciprocal_from_the_other_side()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var analysis = Race(new Random(seed), problems: 7, runs: 4, factor: 2).Analyse();
            var rescaled = Race(new Random(seed), problems: 7, runs: 4, factor: 2, unit: 1024).Analyse();

            var own = analysis.Speedups.Of("A", "B", analysis.Problems);
            var theirs = analysis.Speedups.Of("B", "A", analysis.Problems);

            Assert.Equal(own.Factor, rescaled.Speedups.Of("A", "B", rescaled.Problems).Factor, 1e-12);
            Assert.Equal(1, own.Factor * theirs.Factor, 1e-12);
            Assert.Equal(1, own.Bounds.Value.Low * theirs.Bounds.Value.High, 1e-12);
        }
    }

    [Fact]
    public void A_problem_has_none_if_it_is_noisy_untraced_or_half_of_a_side_has_no_result()
    {
        var results = new Synthetic().With(Synthetic.Problem("noisy") with { Settings = [ProblemRecord.Noise] });
        foreach (var objective in new[] { "noisy", "half", "third" })
            results.Solved("A", objective, 10).Solved("B", objective, 20);
        results.Solved("A", "untraced", 10).Runs("B", "untraced", 3);
        results.Failed("B", "half").Solved("B", "third", 20).Infeasible("B", "third", 1, 1);

        Assert.Equal(["third"], SpeedupOf(results).Problems.Select(problem => problem.Objective));
    }

    // The critical values of the two-sided signed-rank test at 5%, from Wilcoxon's table.
    [Theory]
    [InlineData(6, 0), InlineData(8, 3), InlineData(12, 13), InlineData(24, 81), InlineData(30, 137)]
    public void The_interval_leaves_out_as_many_means_of_pairs_as_the_tables_say(int count, int critical)
    {
        var random = new Random(count);
        var values = Enumerable.Range(0, count).Select(_ => random.NextDouble()).ToList();
        var means = values.SelectMany((first, i) => values.Skip(i).Select(second => (first + second) / 2)).ToList();

        var (low, high) = HodgesLehmann.Of(values).Interval.Value;

        Assert.Equal((critical, critical), (means.Count(mean => mean < low), means.Count(mean => mean > high)));
    }

    [Fact]
    public void The_bootstrap_of_pairs_is_that_of_the_resampled_values_themselves()
    {
        var random = new Random(3);
        var values = Enumerable.Range(0, 6 * 7 * 4).Select(_ => random.NextDouble()).ToArray();
        var draws = new SplitMix();
        var (first, second) = (new int[6], new int[7]);

        var medians = Enumerable.Range(0, Bootstrap.Resamples).Select(_ => Median()).Order().ToList();

        // With six runs, the tails hold Φ(−2.228·√(6/5)) = 0.73% of the resamples.
        Assert.Equal(new(medians[13], medians[^14]), Bootstrap.MedianOfPairs(values, 6, 7));

        double Median()
        {
            draws.Resample(first);
            draws.Resample(second);
            var drawn = values.SelectMany((value, i) => Enumerable.Repeat(value, first[i / 28] * second[i / 4 % 7]));
            return drawn.Order().ElementAt(values.Length / 2 - 1);
        }
    }

    [Theory]
    [InlineData(1, 10, 3), InlineData(8, 5, 1.25)]
    [InlineData(24, 3, 1), InlineData(24, 3, 10)]
    [Long]
    public void The_interval_covers_the_true_factor_in_93_percent_of_1000_experiments(
        int problems,
        int runs,
        double factor
    )
    {
        var random = new Random(1);

        var all = Enumerable.Range(0, 1000).Select(_ => SpeedupOf(Race(random, problems, runs, factor))).ToList();

        var covered = all.Count(each => each.Bounds.Value.Low <= factor && factor <= each.Bounds.Value.High);
        var found = all.Count(each => each.IsClear);
        TestContext.Current.TestOutputHelper.WriteLine($"of 1,000, {covered} cover it and {found} leave out 1");
        Assert.InRange(covered, 930, 999);
    }

    [Theory]
    [InlineData(1, 5), InlineData(2, 5), InlineData(3, 10), InlineData(5, 5)]
    [Long]
    public void On_few_problems_a_copy_is_called_faster_in_at_most_7_percent_of_1000_experiments(int problems, int runs)
    {
        var random = new Random(1);

        var claims = Enumerable.Range(0, 1000).Count(_ => SpeedupOf(Race(random, problems, runs, 1)).IsClear);

        TestContext.Current.TestOutputHelper.WriteLine($"{claims} of 1,000 call one the faster");
        Assert.InRange(claims, 1, 70);
    }

    private static Speedup SpeedupOf(Synthetic results)
    {
        var analysis = results.Analyse();
        return analysis.Speedups.Of("A", "B", analysis.Problems);
    }

    /// <summary>
    /// Runs improve at random moments, each at a pace of its own. Those of B take so many times longer.
    /// </summary>
    private static Synthetic Race(Random random, int problems, int runs, double factor, double unit = 1)
    {
        const int Budget = 100_000;
        var results = new Synthetic();
        for (var problem = 0; problem < problems; problem++)
        {
            results.With(Synthetic.Problem($"f{problem}", optimum: null) with { Budget = Budget });
            for (var run = 0; run < runs; run++)
            {
                results.Traced("A", $"f{problem}", Budget, [.. Trace(1)]);
                results.Traced("B", $"f{problem}", Budget, [.. Trace(factor)]);
            }
        }
        return results;

        IEnumerable<TracePoint> Trace(double slowness)
        {
            var pace = slowness * 300 * (1 + random.NextDouble());
            var value = 0.0;
            for (var time = 1.0; time <= Budget; time += 1 - pace * Math.Log(1 - random.NextDouble()))
                yield return new((long)time, unit * (value -= random.Next(1, 1000)));
        }
    }
}
