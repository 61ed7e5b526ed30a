namespace Workbench.Algorithms.Tests;

public sealed class ClassicDeTests
{
    private const double F = 0.3,
        K = 0.6;

    private static readonly double[][] Line =
    [
        [1],
        [4],
        [3],
        [-2],
    ];

    [Theory]
    [InlineData("rand/1", 4, 0, 0, new[] { 1, F, -F })]
    [InlineData("rand/2", 6, 0, 0, new[] { 1, F, -F, F, -F })]
    [InlineData("best/1", 3, 0, 1, new[] { F, -F })]
    [InlineData("best/2", 5, 0, 1, new[] { F, -F, F, -F })]
    [InlineData("current-to-best/1", 3, 1 - F, F, new[] { F, -F })]
    [InlineData("current-to-best/2", 5, 1 - F, F, new[] { F, -F, F, -F })]
    [InlineData("current-to-rand/1", 4, 1 - K, 0, new[] { K, F, -F })]
    [InlineData("rand-to-best/1", 4, 0, F, new[] { 1 - F, F, -F })]
    [InlineData("current-best-rand/1", 4, 1, F, new[] { -F, F, -F })]
    public void A_strategy_weighs_target_best_and_distinct_donors(
        string strategy,
        int least,
        double own,
        double best,
        double[] donors
    )
    {
        var id = $"de/{strategy}/none";
        foreach (
            var (target, trial) in new[] { least, 8 }.SelectMany(size =>
                Frozen.Trials(id, size, 20, ("f", F), ("k", K))
            )
        )
        {
            trial[target] -= own;
            trial[0] -= best;
            Assert.Equal(0, trial[target], 1e-12);
            Assert.Equal(donors.Weights(), trial.Weights());
        }
        Assert.Equal(
            new ParameterFault("np", $"needs np ≥ {least}"),
            Assert.Single(Loaded.Create(id, ("np", least - 1)).Validate(2))
        );
    }

    [Fact]
    public void A_random_K_is_uniform()
    {
        double[] k =
        [
            .. Frozen
                .Trials("de/current-to-rand/1/none", 8, 250, ("k", null))
                .Select(pair => 1 - pair.Trial[pair.Target]),
        ];
        AssertNear([0.5, Math.Sqrt(1 / 12.0)], [k.Average(), k.Deviation()], 0.02);
    }

    [Theory]
    [
        InlineData("bin", 0, true, 1),
        InlineData("bin", 0, false, 0),
        InlineData("bin", 1, false, 11),
        InlineData("none", 0, true, 11)
    ]
    [InlineData("bin", 0.3, true, 1 + 0.3 * 10), InlineData("bin", 0.3, false, 0.3 * 11), InlineData("exp", 0, true, 1)]
    [InlineData("exp", 0.8, true, 4.5705)]
    public void A_crossover_takes_as_many_coordinates_as_it_should(
        string crossover,
        double cr,
        bool force,
        double expected
    )
    {
        var run = Watched.Generations(
            Loaded.Create($"de/rand/1/{crossover}", ("np", 4000), ("cr", cr), ("force-index", force)),
            Function.Flat(11),
            1
        );
        var changed = run.Trials(1).Zip(run.Points, (u, x) => u.Zip(x, (a, b) => a != b).ToArray()).ToList();
        Assert.Equal(expected, changed.Average(marks => marks.Count(mark => mark)), cr is 0 or 1 ? 0 : 0.15);
        if (crossover == "exp")
            Assert.All(changed, marks =>
                Assert.InRange(Enumerable.Range(0, 11).Count(j => marks[j] && !marks[(j + 1) % 11]), 0, 1)
            );
    }

    // The target is 1, and the mutant 4 + F(3 + 2) in [-5, 5].
    [Theory]
    [
        InlineData(RepairKind.Clip, 0.5, 5),
        InlineData(RepairKind.Reflect, 0.5, 3.5),
        InlineData(RepairKind.Midpoint, 0.5, 3)
    ]
    [InlineData(RepairKind.Fold, 0.5, 3.5), InlineData(RepairKind.Reflect, 3, -5), InlineData(RepairKind.Fold, 3, -1)]
    [InlineData(RepairKind.Resample, 0.5, -2.5), InlineData(RepairKind.Resample, 0.1, 4.5)]
    public void A_repair_puts_a_coordinate_where_it_should(RepairKind repair, double f, double expected)
    {
        var draws = new Draws().SkipSample(4, 1).Index(1, 4).Index(2, 4).Index(3, 4).Uniform(0.25).SkipSample(1, 1);
        var algorithm = Loaded.Create("de/rand/1/none", ("np", 4), ("f", f), ("repair", repair));
        Assert.Equal(expected, Watched.Generations(algorithm, Function.Flat(1), 1, Line, draws).Trials(1)[0][0], 1e-12);
    }

    // Calls 0 to 3 are the parents, and 4 to 7 their trials.
    [Theory]
    [InlineData(SelectionKind.Greedy, new[] { 4, 1, 6, 3 }), InlineData(SelectionKind.Strict, new[] { 0, 1, 6, 3 })]
    [InlineData(SelectionKind.Plus, new[] { 1, 5, 4, 0 })]
    public void A_selection_keeps_whom_it_should(SelectionKind selection, int[] survivors)
    {
        double[] values = [3, 1, 9, 7, 3, 2, 8, 8];
        var function = Function.ByCall(new Bounds(3, -5, 5), call => values[call]);
        var run = Watched.Generations(Loaded.Create("de/rand/1/bin", ("np", 4), ("selection", selection)), function, 1);
        Assert.Equal(survivors.Select(call => run.Points[call]), run.Populations[1].Points);
    }

    [Fact]
    public void A_Latin_hypercube_has_one_member_in_each_stratum_wherever_it_is_offered()
    {
        // AGSK needs more than ten members.
        foreach (var id in Loaded.Ids.Where(id => Loaded.Has(id, "init") && id != "agsk"))
        {
            var points = Watched
                .Generations(Loaded.Create(id, ("np", 10), ("init", InitKind.Lhs)), Function.Flat(3), 0)
                .Points;
            var strata = Enumerable.Range(0, 3).Select(j => points.Select(x => (int)(x[j] + 5)).ToArray()).ToArray();
            Assert.All(strata, column => Assert.Equal(Enumerable.Range(0, 10), column.Order()));
            Assert.NotEqual(strata[0], strata[1]);
        }
    }

    [Fact]
    public void A_narrow_first_population_may_leave_its_range()
    {
        var run = Watched.Run(
            Loaded.Create("de/rand/1/bin", ("init-range", 0.1)),
            new Function(new Bounds(1, 0, 20), x => -x[0]),
            5000
        );
        AssertNear([9, 11], [run.Points[..50].Min(x => x[0]), run.Points[..50].Max(x => x[0])], 0.02);
        Assert.True(run.Outcome.BestPoint[0] > 11);
    }

    [Fact]
    public void Under_regeneration_no_variant_of_DE_makes_do_with_an_infeasible_trial()
    {
        foreach (
            var id in Loaded.Ids.Where(id =>
                Loaded.Create(id).GetType().Namespace == "Workbench.Algorithms.DifferentialEvolution"
                && Loaded.Declaration(id).Regenerates
            )
        )
        {
            var function = new Function(new Bounds(5, -5, 5), Function.Sphere, x => 1 - x[0]);
            var run = Watched.Run(
                Loaded.Create(id),
                function,
                new TrialSettings(1, long.MaxValue) { Constraints = ConstraintHandling.Regenerate, StopGenerations = 1 }
            );
            var free = Watched.Generations(Loaded.Create(id), function, 1);

            // Each point that it would have evaluated anyway is now a feasible one, after some that are not.
            Assert.Equal((id, free.Points.Count), (id, run.Violations.Count(violation => violation == 0)));
            Assert.True(run.Points.Count > free.Points.Count, id);
        }
    }

    [Fact]
    public void A_guess_comes_before_the_redrawing_of_a_narrow_first_population()
    {
        var function = new Function(new Bounds(1, -5, 5), Function.Sphere, x => 4 - x[0]);
        var settings = new TrialSettings(1, 60)
        {
            Constraints = ConstraintHandling.Regenerate,
            Start =
            [
                [4.5],
            ],
        };

        var run = Watched.Run(new DifferentialEvolution.Jde { InitRange = 0.1 }, function, settings);

        Assert.Equal([4.5], run.Outcome.BestPoint);
    }
}
