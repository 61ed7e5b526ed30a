namespace Workbench.Sdk.Tests;

public sealed class PopulationTests
{
    [Fact]
    public void Fitness_is_ordered_feasible_first_then_by_violation_then_by_value_with_nan_last()
    {
        Fitness[] ordered =
        [
            new(double.NegativeInfinity),
            new(-1),
            new(2),
            new(double.PositiveInfinity),
            new(-9, 0.1),
            new(5, 0.1),
            new(-99, 3),
            new(double.NaN),
        ];

        for (var a = 0; a < ordered.Length; a++)
        {
            for (var b = 0; b < ordered.Length; b++)
                Assert.Equal(
                    (a < b, a <= b, a > b, a >= b),
                    (
                        ordered[a] < ordered[b],
                        ordered[a] <= ordered[b],
                        ordered[a] > ordered[b],
                        ordered[a] >= ordered[b]
                    )
                );
        }
        Assert.Equal(Fitness.Worst, new Fitness(1, double.NaN));
        Assert.All(ordered, fitness => Assert.Equal(0, fitness.ImprovementOn(fitness)));
    }

    [Fact]
    public void Ranking_stays_a_stable_sort_as_members_change_leave_and_join()
    {
        double[] odd = [0, -0.0, 1, double.PositiveInfinity, double.NegativeInfinity];
        var draws = new RandomSource(5);
        var population = new Population(150, 1);
        for (var step = 0; step < 6000; step++)
        {
            var i = draws.Index(population.Count);
            var value = draws.Chance(0.3) ? odd[draws.Index(odd.Length)] : draws.Index(40) - 20.5;
            var change = draws.Index(10);
            if (change == 0 && population.Count > 1)
                population.RemoveAt(i);
            else if (change == 1)
                population.Resize(Math.Max(1, population.Count + draws.Index(9) - 3));
            else
                population.Fitness[i] = new Fitness(value, violation: draws.Chance(0.01) ? 1 : 0);
            if (draws.Chance(0.5))
                continue;

            // Members that are not evaluated are infeasible, and would keep the ranking from ever being reused.
            if (draws.Chance(0.8))
                population.Fitness.Replace(Fitness.Worst, new Fitness(value));
            var fitness = population.Fitness.ToArray();
            Assert.Equal(Enumerable.Range(0, fitness.Length).OrderBy(k => fitness[k]), population.Ranking().ToArray());
            foreach (ref var member in population.Fitness)
                member = new Fitness(member.Value);
        }
    }

    [Fact]
    public void Ranking_is_a_stable_sort_for_any_size_ties_and_violations()
    {
        var random = new RandomSource(1);
        var population = new Population(0, 1);
        for (var round = 0; round < 600; round++)
        {
            population.Resize(1 + random.Index(round % 3 == 0 ? 700 : 40));
            var levels = 1 + random.Index(1000);
            var constrained = round % 4 == 0;
            foreach (ref var fitness in population.Fitness)
                fitness = new(
                    random.Chance(0.05)
                        ? double.PositiveInfinity
                        : (random.Index(levels) - 3.0) * (random.Chance(0.5) ? 1 : -1),
                    constrained ? random.Index(3) : 0
                );
            var all = population.Fitness.ToArray();

            var expected = Enumerable
                .Range(0, all.Length)
                .OrderBy(i => all[i].Violation)
                .ThenBy(i => all[i].Value)
                .ToArray();

            Assert.Equal(expected, population.Ranking().ToArray());
            Assert.Equal((expected[0], expected[^1]), (population.BestIndex(), population.WorstIndex()));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(13)]
    public void It_behaves_as_a_list_through_growing_shrinking_and_sorting(int dimension)
    {
        var random = new RandomSource(2);
        var population = new Population(0, dimension);
        var model = new List<(double[] X, double F)>();
        var point = new Population(1, dimension)[0];
        for (var step = 0; step < 2000; step++)
        {
            var action = model.Count < 2 ? 9 : random.Index(10);
            var index = random.Index(Math.Max(1, model.Count));
            if (action == 0)
            {
                population.KeepBest(model.Count - 1);
                model = [.. model.OrderBy(member => member.F).SkipLast(1)];
            }
            else if (action < 4)
            {
                population.RemoveAt(index);
                model.RemoveAt(index);
            }
            else
            {
                random.FillNormal(point.Span);
                model.Add((point.Span.ToArray(), random.Index(20)));
                population.Add(point, new(model[^1].F));
            }
        }

        var clone = population.Clone();
        Assert.Equal(
            model.Select(member => member.X),
            Enumerable.Range(0, clone.Count).Select(i => clone[i].Span.ToArray())
        );
        Assert.Equal(model.Select(member => member.F), clone.Fitness.ToArray().Select(fitness => fitness.Value));
    }

    [Fact]
    public void Misuse_throws_rather_than_touch_other_memory()
    {
        var small = new Population(2, 3);
        var large = new Population(2, 30);

        Assert.Throws<ArgumentOutOfRangeException>(() => small[2]);
        Assert.Throws<IndexOutOfRangeException>(() => small[0][3]);
        Assert.Throws<ArgumentException>(() => large[0].CopyFrom(small[0]));
        Assert.Throws<ArgumentException>(() => Repair.Clip(large[0], new Bounds(3, 0, 1)));
        Assert.Throws<ArgumentException>(() => new Bounds(2, 1, 0));
    }
}
