using Workbench.Sdk.Hosting;

namespace Workbench.Sdk.Tests;

/// <summary>What regeneration pays for, and how integer values share the box.</summary>
public sealed class FairRaceTests
{
    [Theory]
    [InlineData(1), InlineData(7), InlineData(30), InlineData(61), InlineData(500), InlineData(2003)]
    public void Each_attempt_costs_one_evaluation_wherever_the_budget_ends(int budget)
    {
        foreach (var unitCube in new[] { false, true })
        {
            var slope = new Slope(feasibleFrom: 2);

            var outcome = Regenerating(slope, budget, search => Resample(unitCube ? search.InUnitCube() : search));

            Assert.Equal((budget, budget, budget), (outcome.Evaluations, slope.Points.Count, slope.Calls));
            Assert.Equal(budget, slope.Points.Distinct().Count());
            var best = slope.Points.MinBy(x => new Fitness(x, Math.Max(0, 2 - x)));
            Assert.Equal(best, outcome.Best);
        }
    }

    [Fact]
    public void When_the_budget_ends_in_redrawing_the_least_violating_attempt_keeps_its_fitness()
    {
        var slope = new Slope(feasibleFrom: 9);
        Population first = null;

        Regenerating(slope, 40, search => first = search.RandomPopulation(3));

        var nearest = slope.Points.Max();
        Assert.Equal(nearest, first[0][0]);
        Assert.Equal([new Fitness(nearest, 9 - nearest), Fitness.Worst, Fitness.Worst], first.Fitness.ToArray());
    }

    [Fact]
    public void When_the_attempts_run_out_the_least_violating_is_not_asked_for_again()
    {
        var slope = new Slope(feasibleFrom: 9);
        var fitness = Fitness.Worst;

        var outcome = Regenerating(slope, 1000, search =>
        {
            var point = search.NewPoint();
            do Sampling.Uniform(point, search.Bounds, search.Random);
            while (search.Regenerate(point));
            fitness = search.Evaluate(point);
        });

        Assert.Equal((100, 100), (outcome.Evaluations, slope.Points.Count));
        Assert.Equal(slope.Points.Max(), fitness.Value);
    }

    [Fact]
    public void Only_the_very_point_that_was_checked_is_free_and_only_once()
    {
        var slope = new Slope(feasibleFrom: 2);

        Regenerating(slope, 100, search =>
        {
            var points = search.NewPopulation(4);
            foreach (var (i, x) in new double[] { 3, 4, 3, 5 }.Index())
                points[i][0] = x;
            search.Regenerate(points[1]);
            search.Regenerate(points[0]);
            search.Evaluate(points);
            Assert.Equal([3, 4, 3, 5], points.Fitness.ToArray().Select(fitness => fitness.Value));

            // It is told to try again, and makes do.
            points[0][0] = 1;
            Assert.True(search.Regenerate(points[0]));
            Assert.Equal(new Fitness(1, 1), search.Evaluate(points[0]));

            // A point outside the box is left for a repair.
            points[0][0] = 6;
            Assert.False(search.Regenerate(points[0]));
        });

        Assert.Equal([4, 3, 3, 5, 1], slope.Points);
    }

    [Fact]
    public void A_guess_is_evaluated_before_redrawing_can_spend_the_budget()
    {
        var slope = new Slope(feasibleFrom: 5);
        var settings = new TrialSettings(1, 50)
        {
            Constraints = ConstraintHandling.Regenerate,
            Start =
            [
                [5],
            ],
        };

        var outcome = new Trial(new Problem(slope), settings).Run(new Loop(Resample));

        Assert.Equal((5, 0), (outcome.Best, outcome.Violation));
        Assert.Single(slope.Points, x => x == 5);
    }

    [Theory]
    [InlineData(1, 5, 0.5, 5.5)]
    [InlineData(0.5, 5.5, 0.5, 5.5)]
    [InlineData(-2.9, 0.9, -2.5, 0.5)]
    [InlineData(3, 3, 2.5, 3.5)]
    public void Integer_values_have_equal_shares_and_stay_within_the_users_bounds(
        double lower,
        double upper,
        double from,
        double to
    )
    {
        const int Share = 100;
        foreach (var unitCube in new[] { false, true })
        {
            var slope = new Slope(feasibleFrom: -9);
            var problem = new Problem(slope, new Bounds(1, lower, upper), integers: [0]);
            var count = (int)(to - from) * Share;

            new Trial(problem, new TrialSettings(1, count + 2)).Run(
                new Loop(search =>
                {
                    Assert.Equal((from, to), (search.Bounds.Lower[0], search.Bounds.Upper[0]));
                    search = unitCube ? search.InUnitCube() : search;
                    var points = search.NewPopulation(count + 2);
                    for (var k = 0; k < count; k++)
                        points[k][0] = search.Bounds.Lower[0] + (k + 0.5) / count * search.Bounds.Width[0];
                    points[count][0] = search.Bounds.Lower[0];
                    points[count + 1][0] = search.Bounds.Upper[0];
                    search.Evaluate(points);
                })
            );

            var values = Enumerable.Range(0, count / Share).Select(k => from + 0.5 + k);
            Assert.Equal(values.SelectMany(value => Enumerable.Repeat(value, Share)), slope.Points[..count]);
            Assert.Equal([Math.Ceiling(lower), Math.Floor(upper)], slope.Points[count..]);
            Assert.Equal((from, to) != (lower, upper), problem.HasOwnSearchBox);
        }
    }

    [Theory]
    [InlineData(0.2, 1), InlineData(1, 1), InlineData(2, 2), InlineData(3, 3), InlineData(3.9, 3)]
    public void A_guess_of_an_integer_means_the_nearest_whole_number_within_the_bounds(double guess, double seen)
    {
        foreach (var unitCube in new[] { false, true })
        {
            var problem = new Problem(new Slope(feasibleFrom: -9), new Bounds(1, 0.2, 3.9), integers: [0]);
            var start = new Loop(search => (unitCube ? search.InUnitCube() : search).RandomPopulation(1));

            var outcome = new Trial(
                problem,
                new TrialSettings(1, 1)
                {
                    Start =
                    [
                        [guess],
                    ],
                }
            ).Run(start);

            Assert.Equal([seen], outcome.BestPoint);
        }
    }

    [Fact]
    public void A_milestone_has_the_best_point_so_far_feasible_or_not()
    {
        var slope = new Slope(feasibleFrom: 4.9);
        var settings = new TrialSettings(1, 900) { Milestones = [1, 10, 500, 900, 5000] };

        var outcome = new Trial(new Problem(slope), settings).Run(new Loop(Resample));

        Assert.Equal([1, 10, 500], outcome.Milestones.Select(noted => noted.Evaluations));
        Assert.All(outcome.Milestones, noted =>
        {
            var best = slope.Points[..(int)noted.Evaluations].MinBy(x => new Fitness(x, Math.Max(0, 4.9 - x)));
            Assert.Equal((best, 4.9 - best), (noted.Value, Assert.Single(noted.Constraints)));
        });
    }

    private static void Resample(Search search)
    {
        var points = search.RandomPopulation(10);
        while (search.NextGeneration(points))
        {
            for (var i = 0; i < points.Count; i++)
            {
                do Sampling.Uniform(points[i], search.Bounds, search.Random);
                while (search.Regenerate(points[i]));
            }
            search.Evaluate(points);
        }
    }

    private static TrialOutcome Regenerating(Objective objective, long budget, Action<Search> run) =>
        new Trial(
            new Problem(objective),
            new TrialSettings(1, budget) { Constraints = ConstraintHandling.Regenerate }
        ).Run(new Loop(run));

    private sealed class Loop(Action<Search> run) : IAlgorithm
    {
        public void Run(Search search) => run(search);
    }

    /// <summary>f(x) = x. It takes batches, and notes each point once its constraint has been asked for.</summary>
    private sealed class Slope(double feasibleFrom) : LaneObjective
    {
        public List<double> Points { get; } = [];
        public int Calls { get; private set; }
        public override Bounds Bounds => new(1, -5, 5);
        public override int Inequalities => 1;

        public override Lanes EvaluateBatch(Span<Lanes> x)
        {
            Calls++;
            return x[0];
        }

        public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
        {
            Points.Add(x[0]);
            values[0] = feasibleFrom - x[0];
        }
    }
}
