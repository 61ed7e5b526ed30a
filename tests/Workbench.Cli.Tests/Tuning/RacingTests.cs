using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Tuning.Racing;

namespace Workbench.Cli.Tests.Tuning;

public sealed class RacingTests
{
    private static readonly TunedParameter[] Mixed =
    [
        new("x") { From = -5, To = 5 },
        new("rate")
        {
            From = 1e-6,
            To = 1,
            Log = true,
        },
        new("n")
        {
            From = 1,
            To = 20,
            Whole = true,
        },
        new("kind") { Choices = ["a", "b", "c"] },
    ];

    private static readonly double[] Start = [-4, 0.5, 1, 0];

    [Fact]
    public void Four_parameters_and_1000_runs_are_shared_out_as_irace_prints_it()
    {
        var budget = new RaceBudget(4);

        Assert.Equal((4, 4, 180), (budget.Iterations, budget.Elites, budget.LeastRuns));
        Assert.Equal(new RaceSize(250, 41, OpensWithNew: true), budget.Of(1, left: 1000, elites: 0, seen: 0));
    }

    [Fact]
    public void The_least_budget_suffices_for_a_race_of_any_number_of_parameters() =>
        Assert.All(Enumerable.Range(1, 300).Select(count => new RaceBudget(count)), budget =>
            Assert.NotNull(budget.Of(1, budget.LeastRuns, elites: 0, seen: 0))
        );

    [Fact]
    public void The_worked_Friedman_test_drops_only_the_third()
    {
        var test = Tested("123 123 132 213 123");

        Assert.Equal([6, 10, 14], test.RankSums);
        Assert.Equal(6.4, test.Statistic, 12);
        Assert.Equal(0.041, test.P, 3);
        Assert.Equal(4.89, test.Margin, 2);
        Assert.Equal([2], test.Losers());
    }

    // From R 4.2's friedman.test, and from irace 3.5's own test.
    [Fact]
    public void With_ties_it_agrees_with_R_and_irace()
    {
        var test = Tested("1134 2133 1224 1324 2143 1112");

        Assert.Equal([9.5, 11, 17, 22.5], test.RankSums);
        Assert.Equal(12.05660377358491, test.Statistic, 10);
        Assert.Equal(0.00719175385336, test.P, 12);
        Assert.Equal([2, 3], test.Losers());
    }

    // R's binom.test gives 0.039 for 1 of 9, and 0.070 for 1 of 8.
    [Theory]
    [InlineData("111 111 111 111 111", "")]
    [InlineData("123 123 123 123 123", "12")]
    [InlineData("21 11 11 11 11", "0")]
    [InlineData("11 11 11 11 11", "1")]
    [InlineData("21 12 12 12 12 12 12 12 12", "1")]
    [InlineData("21 12 12 12 12 12 12 12 11", "")]
    public void Ties_and_pairs_are_decided_as_specified(string costs, string losers) =>
        Assert.Equal(losers, string.Concat(Tested(costs).Losers()));

    [Fact]
    public void An_elite_stays_until_the_race_has_passed_its_instances()
    {
        var elite = new Entrant([0], 1, []);
        for (var instance = 0; instance < 8; instance++)
            elite.Results[instance] = Cost(9);
        Entrant[] others = [new([1], 2, []), new([2], 2, [])];
        var race = new Race([elite, .. others], Enumerable.Range(0, 100))
        {
            Budget = 100,
            Limit = 100,
            Survivors = 1,
        };

        foreach (var run in race.Rounds().SelectMany(round => round))
            run.End(Cost(run.Entrant.Values[0]));

        Assert.Equal([others[0]], race.Ranking);
        Assert.Equal([8, 5], others.Select(other => other.Results.Count));
        Assert.Equal(13, race.Spent);
    }

    [Fact]
    public void Sobol_points_fill_every_slice_of_every_coordinate()
    {
        var points = Sobol.Points(20, new Draws(7)).Take(64).ToList();

        Assert.All(Enumerable.Range(0, 20), j =>
            Assert.Equal(Enumerable.Range(0, 64), points.Select(point => (int)(64 * point[j])).Order())
        );
        Assert.Equal(64, points.Select(point => ((int)(8 * point[0]), (int)(8 * point[1]))).Distinct().Count());
    }

    [Fact]
    public void It_finds_the_optimum_of_a_noisy_bowl() => Assert.All(Enumerable.Range(1, 10), seed =>
        {
            var best = Tuned(Mixed, Start, 1000, seed, values => Cost(Bowl(values))).Races.Best;

            // The start costs 46, and a random setting 19 on average.
            Assert.InRange(Bowl(best.Values), 0, 1);
        });

    [Fact]
    public void It_keeps_to_any_budget_to_the_ranges_and_to_what_is_allowed() =>
        Assert.All(Enumerable.Range(1, 40), seed =>
        {
            var count = 1 + seed % 4;
            var parameters = Mixed[^count..];
            var budget = new RaceBudget(count).LeastRuns + new Random(seed).Next(400);

            var (races, runs) = Tuned(
                parameters,
                Start[^count..],
                budget,
                seed,
                _ => Cost(0),
                values => values[^1] != 1
            );

            Assert.InRange(runs, 1, budget);
            Assert.Equal(runs, races.Tried.Sum(entrant => entrant.Results.Count));
            Assert.Equal(Start[^count..], races.Tried[0].Values);
            Assert.Distinct(races.Tried.Select(entrant => string.Join(' ', entrant.Values)));
            Assert.All(races.Tried, entrant => Assert.Contains(entrant.Values[^1], (double[])[0, 2]));
            foreach (var (parameter, value) in races.Tried.SelectMany(entrant => parameters[..^1].Zip(entrant.Values)))
            {
                Assert.InRange(value, parameter.From, parameter.To);
                Assert.True(!parameter.Whole || double.IsInteger(value));
            }
        });

    [Fact]
    public void A_setting_that_fails_now_and_then_does_not_win()
    {
        var calls = 0;
        Standing Flaky(double[] values) =>
            values[0] > 0 && ++calls % 3 == 0 ? new Standing(Tier.Failed, 0) : Cost(-10 * values[0]);

        var best = Tuned(Mixed[..1], [-4], 300, 1, Flaky).Races.Best;

        Assert.DoesNotContain(best.Results.Values, standing => standing.Tier == Tier.Failed);
    }

    [Fact]
    public void Both_ends_of_a_whole_range_are_drawn_and_small_values_keep_their_digits()
    {
        var whole = new Axis(
            new("n")
            {
                From = 1,
                To = 4,
                Whole = true,
            }
        );

        Assert.Equal([1, 1, 2, 3, 4, 4], new[] { 0, 0.24, 0.26, 0.74, 0.76, 1 }.Select(whole.ValueAt));
        Assert.Equal(3.162e-5, new Axis(Mixed[1]).ValueAt(0.25));
        Assert.Equal(2.5e-7, new Axis(new("e") { From = 0, To = 1e-6 }).ValueAt(0.25));
    }

    private static Standing Cost(double value) => new(Tier.Feasible, value);

    private static double Bowl(double[] v) =>
        Math.Pow(v[0] - 2, 2) + Math.Pow(Math.Log10(v[1]) + 2, 2) + Math.Pow((v[2] - 12) / 5, 2) + (v[3] == 2 ? 0 : 2);

    private static RaceTest Tested(string costs)
    {
        var rows = costs.Split(' ');
        var test = new RaceTest(rows[0].Length);
        Array.ForEach(rows, row => test.Add(row));
        return test;
    }

    private static (IteratedRace Races, int Runs) Tuned(
        TunedParameter[] parameters,
        double[] start,
        int budget,
        int seed,
        Func<double[], Standing> costOf,
        Func<double[], bool> isAllowed = null
    )
    {
        var noise = new Random(seed);
        var races = new IteratedRace(parameters, start, isAllowed ?? (_ => true), budget, seed);
        var runs = 0;
        foreach (var run in races.Rounds().SelectMany(round => round))
        {
            var cost = costOf(run.Entrant.Values);
            run.End(cost with { Value = cost.Value + noise.NextDouble() });
            runs++;
        }
        return (races, runs);
    }
}
