namespace Workbench.Algorithms.Tests;

/// <summary>
/// What holds of every algorithm that is loaded. A point that is NaN or outside the box fails any of these runs.
/// </summary>
public sealed class ConformanceTests
{
    public static TheoryData<string> Ids => [.. Loaded.Ids];
    public static TheoryData<string> RegeneratingIds => [.. Loaded.Ids.Where(id => Loaded.Declaration(id).Regenerates)];

    [Theory, MemberData(nameof(Ids))]
    public void The_budget_is_exact(string id)
    {
        foreach (var (budget, size) in new[] { (1, 16), (5, 16), (103, 20), (1001, 20) })
        {
            var function = Function.Of(6, Function.Rastrigin);
            var run = Watched.Run(
                Loaded.Has(id, "np") ? Loaded.Create(id, ("np", size)) : Loaded.Create(id),
                function,
                budget
            );
            Assert.Equal(
                (budget, StopReason.Budget, false),
                (function.Calls, run.Outcome.Stop, run.Outcome.IgnoredStop)
            );
        }
    }

    [Theory, MemberData(nameof(Ids))]
    public void A_generation_limit_without_a_budget_ends_the_run(string id)
    {
        foreach (var generations in (int[])[0, 1, 12])
        {
            var run = Watched.Generations(Loaded.Create(id), Function.Of(3, Function.Rastrigin), generations);
            Assert.Equal((StopReason.Generations, generations + 1), (run.Outcome.Stop, run.Populations.Count));
        }
    }

    [Theory, MemberData(nameof(Ids))]
    public void One_seed_gives_one_trace_and_another_seed_another(string id)
    {
        foreach (var value in (Func<double[], double>[])[Function.Rastrigin, _ => 1])
        {
            var runs = Array.ConvertAll([7ul, 7ul, 8ul], seed =>
                Watched.Run(Loaded.Create(id), Function.Of(4, value), 600, seed).Points
            );
            Assert.True(runs[0].SelectMany(x => x).SequenceEqual(runs[1].SelectMany(x => x)));
            Assert.NotEqual(runs[0][0], runs[2][0]);
        }
    }

    [Theory, MemberData(nameof(Ids))]
    public void No_answer_comes_from_outside_the_box(string id)
    {
        var box = new Bounds([1, 1, 1], [5, 10, 100]);
        var run = Watched.Run(Loaded.Create(id), new Function(box, Function.Rastrigin), 3000);
        Assert.True(run.Points.TrueForAll(x => box.Contains(x)));
        Assert.True(run.Outcome.Best >= 3);
    }

    [Theory, MemberData(nameof(Ids))]
    public void A_fixed_variable_never_moves(string id) =>
        Assert.True(
            Watched
                .Run(Loaded.Create(id), new Function(new Bounds([1, 0], [1, 2]), Function.Sphere), 1500)
                .Points.TrueForAll(x => x[0] == 1)
        );

    [Theory, MemberData(nameof(Ids))]
    public void One_variable_is_enough(string id) =>
        Assert.InRange(
            Watched.Run(Loaded.Create(id), Function.Of(1, x => Math.Abs(x[0] - 1)), 1500).Outcome.Best,
            0,
            0.25
        );

    [Theory, MemberData(nameof(Ids))]
    public void NaN_and_infinity_on_half_of_the_box_rank_worst(string id)
    {
        foreach (var bad in (double[])[double.NaN, double.PositiveInfinity])
        {
            var run = Watched.Run(Loaded.Create(id), Function.Of(2, x => x[0] < 0 ? bad : Function.Sphere(x)), 2000);
            Assert.Equal(run.Values.Where(double.IsFinite).Min(), run.Outcome.Best);
            Assert.Equal(run.Values.Count(double.IsNaN), run.Outcome.NaNs);
            Assert.InRange(run.Outcome.Best, 0, 1);
        }
    }

    [Theory, MemberData(nameof(Ids))]
    public void A_run_that_saw_only_NaN_has_failed(string id)
    {
        var failure = Assert.Throws<TrialFailedException>(() =>
            Watched.Run(Loaded.Create(id), Function.Of(3, _ => double.NaN), 1500)
        );
        Assert.Contains("evaluations gave NaN", failure.Message, StringComparison.Ordinal);
    }

    [Theory, MemberData(nameof(Ids))]
    public void No_value_of_the_objective_or_a_constraint_breaks_a_run(string id)
    {
        double[] odd =
        [
            double.NaN,
            double.PositiveInfinity,
            double.MaxValue,
            -double.MaxValue,
            1e305,
            double.Epsilon,
            0,
            1,
            -1,
        ];
        foreach (
            var values in (double[][])
                [odd, [.. odd, double.NegativeInfinity], [double.PositiveInfinity], [1e305, 2e305], [0, 5e-324]]
        )
        {
            var random = new RandomSource(5);
            double Any(double[] _) => values[random.Index(values.Length)];
            foreach (var constraint in (Func<double[], double>[])[null, Any])
                AssertEndsProperly(Run(Loaded.Create(id), new Function(new Bounds(3, -5, 5), Any, constraint), 1500));
        }
    }

    [Theory, MemberData(nameof(Ids))]
    public void Nothing_collapses_far_past_convergence_or_in_an_extreme_box(string id)
    {
        AssertEndsProperly(Run(Loaded.Create(id), new LaneSphere(2, centre: 0), 150_000));
        foreach (var width in (double[])[0, 1e-300, 1e150])
            AssertEndsProperly(
                Run(Loaded.Create(id), new Function(new Bounds(3, -width, width), Function.Sphere), 1000)
            );
    }

    [Theory, MemberData(nameof(Ids))]
    public void Negative_values_are_minimised_too(string id) =>
        Assert.InRange(
            Watched.Run(Loaded.Create(id), Function.Of(2, x => Function.Sphere(x) - 1000), 2000).Outcome.Best,
            -1000,
            -999
        );

    [Theory, MemberData(nameof(Ids))]
    public void Every_parameter_runs_at_the_ends_of_its_range_or_is_refused(string id)
    {
        foreach (var (property, declared) in Loaded.Parameters(id))
        {
            Assert.False(string.IsNullOrEmpty(declared.Summary), declared.Name);
            foreach (
                var value in Extremes(
                    Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType,
                    declared
                )
            )
            {
                var algorithm = Loaded.Create(id, (declared.Name, value));
                if (!algorithm.Validate(3).Any())
                    AssertEndsProperly(Run(algorithm, new LaneSphere(3, centre: 1), 1500));
            }
        }
    }

    [Theory, MemberData(nameof(Ids))]
    public void It_clearly_beats_random_search_on_a_shifted_sphere(string id)
    {
        // Every one of five runs beats all five of random search, which chance would do once in 252 times.
        double[] Bests(string algorithm) =>
            [
                .. Enumerable
                    .Range(1, 5)
                    .Select(seed => Run(Loaded.Create(algorithm), new LaneSphere(10, centre: 37), 20_000, seed).Best),
            ];
        Assert.Equal(id != "random", Bests(id).Max() < Bests("random").Min());
    }

    [Theory, MemberData(nameof(Ids))]
    public void Constraints_are_met_by_each_method_that_it_takes(string id)
    {
        // The least x1² + x2² with x1 + x2 ≥ 2 is 2, and every lower value is infeasible.
        foreach (var handling in Enum.GetValues<ConstraintHandling>())
        {
            if (handling == ConstraintHandling.Regenerate && !Loaded.Declaration(id).Regenerates)
                continue;
            if (handling == ConstraintHandling.Epsilon && !Loaded.Declaration(id).TakesEpsilon)
                continue;
            var function = new Function(new Bounds(2, -5, 5), Function.Sphere, x => 2 - x[0] - x[1]);
            var run = Watched.Run(Loaded.Create(id), function, new TrialSettings(3, 3000) { Constraints = handling });
            Assert.Equal(0, run.Outcome.Violation);
            Assert.InRange(run.Outcome.Best, 2 - 1e-12, 3);
            if (handling == ConstraintHandling.Regenerate)
                Assert.All(run.Populations[0].Points, x => Assert.True(2 - x[0] - x[1] <= 0));
            Assert.Equal(run.Outcome.Evaluations, function.Calls);
        }
    }

    [Theory, MemberData(nameof(RegeneratingIds))]
    public void Where_all_is_feasible_regeneration_costs_nothing_and_changes_nothing(string id)
    {
        var function = new Function(new Bounds(3, -5, 5), Function.Rastrigin, _ => -1);
        var settings = new TrialSettings(3, long.MaxValue) { StopGenerations = 30 };

        var plain = Watched.Run(Loaded.Create(id), function, settings);
        var checking = Watched.Run(
            Loaded.Create(id),
            function,
            settings with
            {
                Constraints = ConstraintHandling.Regenerate,
            }
        );

        Assert.Equal(plain.Values.Order(), checking.Values.Order());
    }

    [Theory, MemberData(nameof(RegeneratingIds))]
    public void The_budget_may_end_anywhere_in_redrawing(string id)
    {
        foreach (var budget in new[] { 1, 17, 333, 1201, 2500 })
        {
            var function = new Function(new Bounds(3, -5, 5), Function.Sphere, x => 2 - x[0]);
            var settings = new TrialSettings(3, budget) { Constraints = ConstraintHandling.Regenerate };

            var run = Watched.Run(Loaded.Create(id), function, settings);

            var best = run.Values.Zip(run.Violations, (value, violation) => new Fitness(value, violation)).Min();
            Assert.Equal((budget, budget, false), (run.Outcome.Evaluations, function.Calls, run.Outcome.IgnoredStop));
            Assert.Equal(best, new Fitness(run.Outcome.Best, run.Outcome.Violation));
        }
    }

    [Theory, MemberData(nameof(Ids))]
    public void A_steady_generation_allocates_nothing(string id)
    {
        // The few that may: the host's trace growing, a restart, a population larger than ever before.
        const int Generations = 240,
            Allowed = 4;
        var sphere = new LaneSphere(12, centre: 37);
        var trial = new Trial(
            new Problem(sphere),
            new TrialSettings(1, long.MaxValue) { StopGenerations = Generations }
        );
        var allocated = new long[Generations + 1];
        sphere.OnEvaluate = () => allocated[trial.Generation] = GC.GetAllocatedBytesForCurrentThread();
        trial.Run(Loaded.Create(id));

        var steady = allocated[(Generations / 4)..].Where(bytes => bytes > 0).ToArray();
        Assert.True(steady.Length > Generations / 2);
        Assert.InRange(steady.Zip(steady[1..]).Count(pair => pair.First != pair.Second), 0, Allowed);
    }

    private static TrialOutcome Run(IAlgorithm algorithm, Objective objective, long budget, int seed = 1) =>
        new Trial(new Problem(objective), new TrialSettings((ulong)seed, budget)).Run(algorithm);

    private static void AssertEndsProperly(TrialOutcome outcome) =>
        Assert.False(outcome.IgnoredStop || outcome.Stop == StopReason.Stalled);

    private static IEnumerable<object> Extremes(Type type, ParameterAttribute declared)
    {
        if (type.IsEnum || type == typeof(bool))
            return type.IsEnum ? Enum.GetValues(type).Cast<object>() : [true, false];
        double[] ends = [declared.Min, declared.Above + 1e-300, declared.Max];
        return type == typeof(int)
            ? ends.Where(end => Math.Abs(end) <= 1000)
                .SelectMany(end => new object[] { (int)end, (int)Math.Min(end + 3, declared.Max) })
            : ends.Where(double.IsFinite).Cast<object>();
    }
}
