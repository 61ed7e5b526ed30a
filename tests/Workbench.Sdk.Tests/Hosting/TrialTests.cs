using Workbench.Sdk.Hosting;

namespace Workbench.Sdk.Tests;

public sealed class TrialTests
{
    private static readonly Loop Wander = new(search =>
    {
        var parents = search.RandomPopulation(20);
        var trials = search.NewPopulation(20);
        while (search.NextGeneration(parents))
        {
            for (var i = 0; i < 20; i++)
            {
                Mutation.Rand1(trials[i], parents, i, 0.7, search.Random);
                Repair.Fold(trials[i], search.Bounds);
            }
            search.Evaluate(trials);
            Selection.Greedy(parents, trials);
        }
    });

    [Theory]
    [InlineData(5, null)]
    [InlineData(103, null)]
    [InlineData(20_000, null)]
    [InlineData(20_000, 1e-3)]
    public void Batches_change_nothing_and_the_budget_is_exact(long budget, double? target)
    {
        var settings = new TrialSettings(1, budget) { StopError = target };
        var plain = new Function(x => x[0] * x[0] + x[1] * x[1]);

        var single = Run(plain, settings);
        var batched = Run(new BatchedSphere(), settings);

        Assert.Equivalent(single, batched, strict: true);
        Assert.Equal(
            target is null ? budget : plain.Values.FindIndex(value => value <= target) + 1,
            single.Evaluations
        );
        Assert.Equal(single.Evaluations, plain.Values.Count);
        Assert.Equal(plain.Values.Min(), single.Best);
    }

    [Fact]
    public void The_thinned_trace_is_exact_at_every_target_and_checkpoint()
    {
        // Every evaluation improves, which is the worst case for the trace's size.
        const int Budget = 123_457;
        var calls = 0;
        var falling = new Function(_ => Math.Pow(10, 3 - 12.0 * calls++ / Budget));

        var trace = Run(falling, new(1, Budget)).Trace;

        Assert.InRange(trace.Count, 51, 200);
        foreach (var target in Enumerable.Range(0, 51).Select(k => Math.Pow(10, (10 - k) / 5.0)))
            Assert.Equal(
                falling.Values.FindIndex(value => value <= target) + 1,
                trace.First(sample => sample.Value <= target).Evaluations
            );
        var checkpoints = Enumerable
            .Range(0, 102)
            .Select(k => (int)Math.Pow(10, k / 20.0))
            .Concat(Enumerable.Range(1, 20).Select(k => Budget * k / 20))
            .Concat([Budget / 100, Budget * 2 / 100, Budget * 3 / 100]);
        Assert.All(checkpoints, at =>
            Assert.Equal(falling.Values[at - 1], trace.Last(sample => sample.Evaluations <= at).Value)
        );
    }

    [Theory]
    [InlineData(5.5, "evaluation 3 has x2 = 5.5, outside [-5, 5]")]
    [InlineData(double.NaN, "evaluation 3 has x2 = NaN")]
    public void A_point_outside_the_box_fails_the_trial_even_if_the_algorithm_hides_it(double x2, string message)
    {
        var sly = new Loop(search =>
        {
            var points = search.NewPopulation(8);
            points[2][1] = x2;
            Assert.Throws<TrialFailedException>(() => search.Evaluate(points));
        });

        Assert.StartsWith(
            message,
            Assert.Throws<TrialFailedException>(() => Run(new BatchedSphere(), new(1, 100), sly)).Message
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_call_that_overlaps_another_fails_the_trial(bool asBatch)
    {
        Thread second = null;
        var slow = new Function(_ =>
        {
            second.Start();
            second.Join();
            return 0;
        });
        var parallel = new Loop(search =>
        {
            second = asBatch
                ? new Thread(() => search.Evaluate(search.NewPopulation(3)))
                : new Thread(() => search.Evaluate(search.NewPoint()));
            search.Evaluate(search.NewPoint());
        });

        Assert.Contains(
            "as a batch",
            Assert.Throws<TrialFailedException>(() => Run(slow, new(1, 9), parallel)).Message
        );
        Assert.Single(slow.Values);
    }

    [Fact]
    public void A_call_that_threw_does_not_overlap_the_next()
    {
        var picky = new Function(x => x[0] == 0 ? throw new ArithmeticException() : 1);
        var persistent = new Loop(search =>
        {
            var x = search.NewPoint();
            Assert.Throws<ArithmeticException>(() => search.Evaluate(x));
            x[0] = 1;
            search.Evaluate(x);
        });

        Assert.Equal(1, Run(picky, new(1, 9), persistent).Best);
    }

    [Fact]
    public void NaN_is_counted_and_never_best_and_a_run_of_nothing_else_fails()
    {
        var half = new Function(x => x[0] < 0 ? double.NaN : x[0]);

        var outcome = Run(half, new(1, 500));

        Assert.Equal(half.Values.Count(double.IsNaN), outcome.NaNs);
        Assert.Equal(half.Values.Where(double.IsFinite).Min(), outcome.Best);
        Assert.Throws<TrialFailedException>(() => Run(new Function(_ => double.NaN), new(1, 500)));
    }

    [Theory]
    [InlineData("Feasibility")]
    [InlineData("Regenerate")]
    [InlineData("Penalty")]
    public void A_constrained_integer_maximum_is_found_and_told_in_the_users_sign(string handling)
    {
        var outcome = Run(new Product(), new(1, 6000) { Constraints = Enum.Parse<ConstraintHandling>(handling) });

        Assert.Equal(6, outcome.Best, 1e-6);
        Assert.Equal((0, Math.Max(0, 6 - outcome.Best)), (outcome.Violation, outcome.Error));
        Assert.Equal(Math.Round(outcome.BestPoint[0]), outcome.BestPoint[0]);
        Assert.Equal(
            outcome.Trace.Select(sample => sample.Value).Order(),
            outcome.Trace.Select(sample => sample.Value)
        );
    }

    [Fact]
    public void A_weak_penalty_misleads_the_algorithm_but_never_the_result()
    {
        var outcome = Run(new Product(), new(1, 3000) { Constraints = ConstraintHandling.Penalty, Penalty = 1e-9 });

        Assert.Equal(0, outcome.Violation);
        Assert.InRange(outcome.Best, 0, 5.99);
    }

    [Fact]
    public void A_generation_limit_counts_generations_and_drives_the_progress()
    {
        List<double> progress = [];
        var counting = new Loop(search =>
        {
            var points = search.RandomPopulation(10);
            for (; search.NextGeneration(points); search.Evaluate(points))
                progress.Add(search.Progress);
        });

        Assert.Equal(50, Run(new BatchedSphere(), new(1, long.MaxValue) { StopGenerations = 4 }, counting).Evaluations);
        Assert.Equal([0, 0.25, 0.5, 0.75], progress.Select(share => Math.Round(share, 9)));
    }

    [Fact]
    public void Loops_that_ignore_the_stop_or_evaluate_nothing_are_ended()
    {
        var deaf = new Loop(search =>
        {
            while (true)
                search.RandomPopulation(50);
        });
        var idle = new Loop(search =>
        {
            var points = search.RandomPopulation(5);
            while (search.NextGeneration(points))
                search.Record("idle", 1);
        });

        Assert.Equivalent(new { Evaluations = 103L, IgnoredStop = true }, Run(new BatchedSphere(), new(1, 103), deaf));
        Assert.Equivalent(
            new { Evaluations = 5L, Stop = StopReason.Stalled },
            Run(new BatchedSphere(), new(1, 103), idle)
        );
    }

    [Fact]
    public void The_unit_cube_starts_from_the_same_points_as_the_box()
    {
        var inBox = new Function(x => x[0] + 100 * x[1]);
        var inCube = new Function(x => x[0] + 100 * x[1]);

        Run(inBox, new(9, 30), new Loop(search => search.RandomPopulation(30)));
        Run(inCube, new(9, 30), new Loop(search => search.InUnitCube().RandomPopulation(12)));

        Assert.Equal(inBox.Values.Take(12), inCube.Values);
    }

    private static TrialOutcome Run(Objective objective, TrialSettings settings, IAlgorithm algorithm = null) =>
        new Trial(new Problem(objective), settings).Run(algorithm ?? Wander);

    private sealed class Loop(Action<Search> run) : IAlgorithm
    {
        public void Run(Search search) => run(search);
    }

    private sealed class Function(Func<double[], double> f) : Objective
    {
        public List<double> Values { get; } = [];
        public override Bounds Bounds => new(2, -5, 5);
        public override double? Optimum => 0;

        public override double Evaluate(ReadOnlySpan<double> x)
        {
            Values.Add(f(x.ToArray()));
            return Values[^1];
        }
    }

    private sealed class BatchedSphere : LaneObjective
    {
        public override Bounds Bounds => new(2, -5, 5);
        public override double? Optimum => 0;

        public override Lanes EvaluateBatch(Span<Lanes> x) => x[0] * x[0] + x[1] * x[1];
    }

    private sealed class Product : Objective
    {
        public override Bounds Bounds => new(2, 0, 5);
        public override bool Maximize => true;
        public override double? Optimum => 6;
        public override IReadOnlyList<int> Integers => [0];
        public override int Inequalities => 1;

        public override double Evaluate(ReadOnlySpan<double> x) => x[0] * x[1];

        public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values) =>
            values[0] = x[0] + x[1] - 5;
    }
}
