using Workbench.Algorithms.DifferentialEvolution;

namespace Workbench.Algorithms.Tests;

public sealed class RdexTests
{
    [Theory, InlineData(ConstraintHandling.Feasibility), InlineData(ConstraintHandling.Regenerate)]
    internal void Evaluating_in_batches_changes_no_point(ConstraintHandling handling)
    {
        var function = new Function(new Bounds(4, -5, 5), Function.Rastrigin, x => x[0] - 1);
        var settings = new TrialSettings(1, 6001) { Constraints = handling };
        Assert.Equal(
            Watched.Run(new Rdex { Batch = 1 }, function, settings).Points,
            Watched.Run(new Rdex(), function, settings).Points
        );
    }

    [Fact]
    public void Ordered_trials_begin_at_70_percent_of_the_budget()
    {
        var function = Function.Of(4, Function.Rastrigin);
        var usual = Watched.Run(new Rdex(), function, 2000).Points;
        var never = Watched.Run(new Rdex { OrderedFrom = 1 }, function, 2000).Points;
        Assert.Equal(never[..1400], usual[..1400]);
        Assert.NotEqual(never[1400..1403], usual[1400..1403]);
    }

    [Fact]
    public void An_ordered_mutant_moves_to_the_best_donor_and_from_the_worst_to_the_middle_one() =>
        WithSearch(search =>
        {
            // Member i is the i-th unit vector and has rank i, so the weights of a mutant show its donors.
            var top = PopulationOf(UnitVectors(12));
            for (var i = 0; i < top.Count; i++)
                top.Fitness[i] = new Fitness(i);
            var mutations = new RdexMutations(new(top), new RdexFront(top.Clone(), search, 1));
            mutations.BeginGeneration(0.5, 0.8, mayBeOrdered: true);
            var mutant = search.NewPoint();
            for (var draw = 0; draw < 200; draw++)
            {
                mutations.Ordered(mutant, 11, 0.25, top.Ranking(), search.Random);
                mutant[11] -= 0.75;
                Assert.Equal([0.25, 0.25, -0.25], mutant.Span.ToArray().Where(weight => weight != 0));
                Assert.True(mutant[0] > 0 || mutant[1] > 0);
            }
        });

    [Fact]
    public void The_ordered_share_follows_the_latest_trial_of_each_slot() =>
        WithSearch(search =>
        {
            var members = search.NewPopulation(4);
            members.Fitness.Fill(new Fitness(10));
            var front = new RdexFront(members, search, 1);
            void Submit(int target, double value, bool isOrdered)
            {
                var trial = search.NewPoint();
                trial[0] = value;
                front.Submit(trial, target, f: 0.5, realisedCr: 1, isOrdered);
            }

            front.BeginGeneration();
            Submit(3, 1, isOrdered: true);
            front.LearnOrderedShare();
            Assert.Equal(0.7, front.OrderedShare);

            Submit(3, 9, isOrdered: true);
            Submit(2, 7, isOrdered: false);
            Submit(1, 15, isOrdered: false);
            front.LearnOrderedShare();
            Assert.Equal(0.25, front.OrderedShare);
        });

    [Fact]
    public void The_perturbation_is_Cauchy_and_scales_with_the_range()
    {
        var perturbation = new CauchyPerturbation(new Bounds([-100, 0, 3], [100, 2, 3]));
        var point = PopulationOf([7, 1, 3])[0];
        var random = new RandomSource(1);
        double[][] drawn = [.. Enumerable.Range(0, 20_000).Select(_ => perturbation.Of(point, random).Span.ToArray())];

        // The distribution function is ½ + atan(z)/π.
        AssertNear(
            [0.25, 0.5 + Math.Atan(10) / Math.PI, 0.75, 1],
            [
                drawn.Share(x => x[0] < 6.9),
                drawn.Share(x => x[0] < 8),
                drawn.Share(x => x[1] < 1.001),
                drawn.Share(x => x[2] == 3),
            ],
            0.01
        );
    }

    /// <summary>In 12 variables, of which the first is the value.</summary>
    private static void WithSearch(Action<Search> act) =>
        act(new Search(new Trial(new Problem(new Function(new Bounds(12, -50, 50), x => x[0])), new(1, 1000))));
}
