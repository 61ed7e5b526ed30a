using Workbench.Algorithms.DifferentialEvolution;
using static Workbench.Algorithms.Tests.AdaptationTests;

namespace Workbench.Algorithms.Tests;

public sealed class ShadeFamilyTests
{
    private readonly RandomSource random = new(1);

    // The successes have a weighted arithmetic mean of 0.65 and a weighted Lehmer mean of 1.96/2.6.
    [Theory]
    [InlineData("shade", 1.96 / 2.6, 0.65), InlineData("lshade", 1.96 / 2.6, 1.96 / 2.6)]
    [InlineData("jso", (0.5 + 1.96 / 2.6) / 2, (0.5 + 1.96 / 2.6) / 2)]
    public void A_generations_successes_go_into_one_slot(string id, double expectedF, double expectedCr)
    {
        var f = new SuccessMemory(2, 0.5);
        var cr = new SuccessMemory(2, 0.5);
        var successes = SetOf((0.2, 1), (0.8, 3));
        ((ShadeFamily)Loaded.Create(id)).Learn(f, cr, successes, successes);
        AssertNear([expectedF, 0.5, expectedCr, 0.5], [f[0], f[1], cr[0], cr[1]]);
    }

    [Fact]
    public void Successes_are_weighted_by_their_improvement_and_a_tie_replaces_without_teaching()
    {
        // F is 0.4, 0.6 and 0.5 and the improvements are 1, 3 and 0. The next generation then draws the centre of the
        // one slot.
        double[] values = [5, 5, 5, 4, 2, 5, 9, 9, 9];
        var draws = new Draws().SkipSample(3, 1);
        foreach (var (i, (slope, z)) in new[] { (-1, 1), (1, 3), (0, -3), (0, 0), (0, 0), (0, 0) }.Index())
        {
            draws.Index(0, 1).Uniform(0.5).Uniform(0.5 + slope / 4.0).Normal(z).Uniform(0).Index(0, 2);
            draws.Index((i + 1) % 3, 3).Index((i + 2) % 3, i < 3 ? 3 : 5).Index(0, 1).Crossover();
        }
        var function = Function.ByCall(new Bounds(1, -50, 50), call => values[call]);
        var run = Watched.Generations(
            Loaded.Create("shade", ("np", 3), ("memory", 1)),
            function,
            2,
            [
                [1],
                [2],
                [4],
            ],
            draws
        );

        Assert.Equal(run.Trials(1), run.Populations[1].Points);
        AssertNear(
            [(0.16 + 3 * 0.36) / (0.4 + 3 * 0.6), (0.6 + 3 * 0.8) / 4],
            [run.Series("f")[1], run.Series("cr")[1]]
        );
    }

    [Fact]
    public void A_slot_of_L_SHADE_that_has_seen_only_CR_0_gives_0_for_good()
    {
        var algorithm = new LShade();
        var f = new SuccessMemory(1, 0.5);
        var cr = new SuccessMemory(1, 0.5);
        algorithm.Learn(f, cr, SetOf((0.5, 1)), SetOf((0, 1), (0, 2)));
        algorithm.Learn(f, cr, SetOf((0.5, 1)), SetOf((0.9, 1)));
        Assert.All(Enumerable.Range(0, 50), _ => Assert.Equal(0, algorithm.Draw(f, cr, 0, 0.5, random).Cr));
    }

    [Theory, InlineData("lshade", 180, 0.5), InlineData("jso", 182, 0.5), InlineData("lsrtde", 200, 0)]
    public void The_population_shrinks_along_a_line_to_four(string id, int first, double rounding)
    {
        var run = Watched.Run(Loaded.Create(id), new LaneSphere(10, 37), 9973);
        Assert.Equal((first, 4), (run.Populations[0].Points.Length, run.Populations[^1].Points.Length));
        Assert.All(run.Populations[1..], population =>
            Assert.Equal(
                Math.Floor(first - (first - 4) * population.Evaluations / 9973.0 + rounding),
                population.Points.Length
            )
        );
        Assert.Single(Loaded.Create(id, ("np", 5), ("np-min", 6)).Validate(10));
    }

    [Theory]
    [
        InlineData(0.19, 0.7, 0.7, 0.7),
        InlineData(0.2, 0.7, 0.7, 0.8),
        InlineData(0.25, 0.6, 0.7, 0.8),
        InlineData(0.4, 0.6, 0.7, 1.2)
    ]
    [InlineData(0.5, 0, 0.7, 1.2), InlineData(0.6, 0, 1, 1.2)]
    public void The_limits_of_jSO_loosen_over_the_run(double progress, double leastCr, double mostF, double pull)
    {
        var jso = new Jso();
        var f = new SuccessMemory(5, 0.3);
        var cr = new SuccessMemory(5, 0.05);
        var drawn = Enumerable.Range(0, 1000).Select(_ => jso.Draw(f, cr, 0, progress, random)).ToList();
        Assert.Equal(
            (leastCr, mostF, pull),
            (drawn.Min(pair => pair.Cr), drawn.Max(pair => pair.F), jso.Pull(1, progress))
        );
    }

    [Fact]
    public void The_last_slot_of_jSO_is_fixed_and_a_negative_slot_gives_0()
    {
        var jso = new Jso();
        var f = new SuccessMemory(5, 0.3);
        var cr = new SuccessMemory(5, 0.8);
        jso.Learn(f, cr, SetOf((0.5, 1)), SetOf((0, 1)));
        Assert.Equal((-0.1, 0), (Math.Round(cr[0], 9), jso.Draw(f, cr, 0, 0.9, random).Cr));
        Assert.Equal((0.9, 0.9), jso.Draw(f, cr, 4, 0.9, new Draws().Uniform(0.5).Uniform(0.5).Normal(0).Feed(random)));
    }

    [
        Theory,
        InlineData("shade", 0, 0, 20),
        InlineData("lshade", 0, 0, 11),
        InlineData("jso", 0, 1, 25),
        InlineData("jso", 0.8, 0, 15)
    ]
    public void The_best_member_chooses_its_p_best_among_these(string id, double progress, int first, int end)
    {
        var algorithm = (ShadeFamily)Loaded.Create(id);
        var ranking = Enumerable.Range(0, 100).ToArray();
        var chosen = Enumerable.Range(0, 20_000).Select(_ => algorithm.ChoosePBest(ranking, 0, progress, random));
        Assert.Equal(Enumerable.Range(first, end - first), chosen.Distinct().Order());
    }

    [Fact]
    public void L_SRTDE_sets_F_and_its_greed_by_the_success_rate()
    {
        var run = Watched.Generations(
            Loaded.Create("lsrtde"),
            Function.ByCall(new Bounds(5, -5, 5), call => call is >= 100 and < 110 ? -call : call),
            2
        );
        AssertNear(
            [0.6467, 0.1, 0.4 + 0.25 * Math.Tanh(0.5)],
            [run.Series("f")[0], run.Series("success-rate")[0], run.Series("f")[1]],
            5e-5
        );
        Assert.Equal([70, 34, 2], [LSrtde.EliteCount(100, 0), LSrtde.EliteCount(100, 0.1), LSrtde.EliteCount(100, 1)]);
    }

    [Fact]
    public void L_SRTDE_writes_winners_over_its_slots_in_turn_whatever_their_targets()
    {
        var function = Function.ByCall(new Bounds(2, -5, 5), call => call is 13 or 17 or 24 ? -call : call);
        var run = Watched.Generations(Loaded.Create("lsrtde", ("np", 10), ("np-min", 10)), function, 2);
        Assert.Equal([-13, -17, -24, 3, 4, 5, 6, 7, 8, 9], run.Populations[2].Values);
    }

    [Theory, InlineData(4), InlineData(600), InlineData(1_000_000)]
    public void L_SRTDE_s_table_of_shares_changes_no_rank_even_at_the_edge_of_two(int size)
    {
        const double Mass = 0.950212931632136;
        for (var round = 0; round < 20_000; round++)
        {
            var edge = (1 - Math.Exp(-3.0 * random.Index(size) / size)) / Mass;
            var uniform = Math.Clamp(edge + random.Normal() * Math.Pow(10, -random.Index(17)), 0, 1 - 1e-16);
            var exact = Math.Min((int)(size / -3.0 * ScalarMath.Log(1 - Mass * uniform)), size - 1);
            Assert.Equal(exact, ExponentialRank.At(uniform, size));
        }
    }

    [Fact]
    public void L_SRTDE_draws_ranks_by_their_weights()
    {
        double[] weights = [.. Enumerable.Range(0, 5).Select(t => Math.Exp(-3 * t / 5.0))];
        int[] ranks = [.. Enumerable.Range(0, 40_000).Select(_ => ExponentialRank.Draw(5, random))];
        AssertNear(
            weights.Select(weight => weight / weights.Sum()),
            Enumerable.Range(0, 5).Select(t => ranks.Share(rank => rank == t)),
            0.01
        );
    }

    [Fact]
    public void L_SRTDE_merges_winners_into_its_best_points()
    {
        var top = new SortedPopulation(WithValues(1, 3, 5, 7, 8));
        top.Merge(WithValues(6, 0, 3, 2), size: 5);
        Assert.Equal([(0, 1), (1, 0), (2, 3), (3, 1), (3, 2)], ValuesAndLabels(top));
    }

    [Fact]
    public void L_SRTDE_s_best_points_stay_the_head_of_a_stable_sort()
    {
        List<(int Value, int Label)> expected = [.. Enumerable.Range(0, 60).Select(k => (100 + k / 3, k))];
        var top = new SortedPopulation(Labelled(expected));
        for (var round = 1; top.Count > 4; round++)
        {
            List<(int, int)> winners =
            [
                .. Enumerable
                    .Range(100 * round, random.Index(top.Count))
                    .Select(k => (125 - random.Index(9 * round), k)),
            ];
            var size = top.Count - random.Index(3);
            expected = [.. expected.Concat(winners).OrderBy(member => member.Item1).Take(size)];

            top.Merge(Labelled(winners), size);

            Assert.Equal(expected, ValuesAndLabels(top));
        }

        static Population Labelled(List<(int Value, int Label)> members)
        {
            var population = new Population(members.Count, 1);
            for (var k = 0; k < members.Count; k++)
            {
                population[k][0] = members[k].Label;
                population.Fitness[k] = new Fitness(members[k].Value);
            }
            return population;
        }
    }

    private static IEnumerable<(int, int)> ValuesAndLabels(SortedPopulation top) =>
        Enumerable.Range(0, top.Count).Select(rank => ((int)top.Fitness[rank].Value, (int)top[rank][0]));

    [Theory, InlineData(ConstraintHandling.Feasibility), InlineData(ConstraintHandling.Regenerate)]
    internal void Evaluating_in_place_algorithms_in_batches_changes_no_point(ConstraintHandling handling)
    {
        Func<int, IAlgorithm>[] makers =
        [
            batch => new LSrtde { Batch = batch },
            batch => new Mde { Batch = batch },
            batch => new Hybrids.DeAbc { Batch = batch },
        ];
        foreach (var make in makers)
        {
            var function = new Function(new Bounds(4, -5, 5), Function.Rastrigin, x => x[0] - 1);
            double[] Coordinates(int batch) =>
                [
                    .. Watched
                        .Run(make(batch), function, new TrialSettings(1, 6001) { Constraints = handling })
                        .Points.SelectMany(x => x),
                ];
            Assert.Equal(Coordinates(1), Coordinates(Lanes.Count));
        }
    }
}
