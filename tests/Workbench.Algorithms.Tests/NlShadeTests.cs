using CsCheck;
using Workbench.Algorithms.DifferentialEvolution;

namespace Workbench.Algorithms.Tests;

public sealed class NlShadeTests
{
    private readonly RandomSource random = new(1);

    [Theory, InlineData(0, 300), InlineData(0.1, 263), InlineData(0.5, 91), InlineData(0.9, 7), InlineData(1, 4)]
    public void The_schedule_gives_the_specified_sizes(double progress, int size) =>
        Assert.Equal(size, PopulationSchedule.NonLinear(300, 4, progress));

    [Theory, InlineData("nl-shade-rsp", 300), InlineData("nl-shade-lbc", 230)]
    public void The_population_is_sorted_and_follows_the_schedule(string id, int first)
    {
        var run = Watched.Run(Loaded.Create(id), new LaneSphere(10, 37), 9973);
        Assert.Equal(first, run.Populations[0].Points.Length);
        Assert.All(run.Populations[1..], population =>
        {
            var progress = population.Evaluations / 9973.0;
            Assert.Equal(Math.Round(first - (first - 4) * Math.Pow(progress, 1 - progress)), population.Points.Length);
            Assert.Equal(population.Values.Order(), population.Values);
        });
    }

    [Fact]
    public void Better_members_get_smaller_rates()
    {
        var memory = new NlShadeMemory(3, 0.5, 0.4, 2000);
        memory.Draw(2000, random);
        var rates = memory.Cr.ToArray();
        Assert.Equal(rates.Order(), rates);
        AssertNear([0.4, 0.1], [rates.Average(), rates.Deviation()], 0.01);
    }

    [Fact]
    public void Ranks_are_drawn_by_their_weights()
    {
        var wheel = new RankWheel(5);
        wheel.SetExponential(5, pressure: 1);
        AssertShares([1, 0, Math.Exp(-0.4), Math.Exp(-0.6), Math.Exp(-0.8)]);
        wheel.SetLinear(5, count: 4);
        AssertShares([5, 0, 3, 2, 0]);

        void AssertShares(double[] weights)
        {
            int[] ranks = [.. Enumerable.Range(0, 40_000).Select(_ => wheel.SpinExcept(1, 1, 1, random))];
            AssertNear(
                weights.Select(weight => weight / weights.Sum()),
                Enumerable.Range(0, 5).Select(t => ranks.Share(rank => rank == t)),
                0.01
            );
        }
    }

    [Fact]
    public void The_exponential_crossover_of_RSP_ends_at_the_last_coordinate()
    {
        var points = PopulationOf([1, 1, 1, 1], [0, 0, 0, 0]);
        Crossover.OpenExponential(points[0], points[1], 1, new Draws().Index(2, 4).Uniform(0.5).Feed(random));
        Assert.Equal([0, 0, 1, 1], points.Rows()[0]);

        points = PopulationOf([1, 1, 1, 1], [0, 0, 0, 0]);
        var draws = new Draws().Index(1, 4).Uniform(0.4).Uniform(0.6);
        Crossover.OpenExponential(points[0], points[1], 0.5, draws.Feed(random));
        Assert.Equal([0, 1, 1, 0], points.Rows()[0]);
    }

    [Fact]
    public void The_use_of_the_archive_follows_the_relative_gains()
    {
        // With the archive, 0.2 in one trial. Without, 0.9 shared among the other three.
        var odds = new ArchiveOdds();
        odds.Count(usedArchive: true, new Fitness(-10), new Fitness(-12));
        odds.Count(usedArchive: false, new Fitness(10), new Fitness(1));
        odds.Learn(4);
        Assert.Equal(0.4, odds.Chance, 1e-12);

        odds.Count(usedArchive: true, Fitness.Worst, new Fitness(1));
        odds.Learn(4);
        Assert.Equal(0.9, odds.Chance);

        odds.Count(usedArchive: false, new Fitness(10), new Fitness(1));
        odds.Learn(4);
        Assert.Equal(0.5, odds.Chance);
    }

    [Fact]
    public void RSP_learns_F_from_one_draw_unless_it_records_each_trials_own()
    {
        // Every trial wins. The mean of many values moves slowly, and a single Cauchy draw jumps about.
        double MeanJump(RecordedF recorded)
        {
            var algorithm = Loaded.Create(
                "nl-shade-rsp",
                ("np", 400),
                ("np-min", 400),
                ("memory", 1),
                ("record-f", recorded)
            );
            var f = Watched.Generations(algorithm, Function.ByCall(new Bounds(1, 0, 1), call => -call), 40).Series("f");
            return f.Zip(f[1..], (a, b) => Math.Abs(a - b)).Average();
        }
        Assert.True(MeanJump(RecordedF.Last) > 2 * MeanJump(RecordedF.Own));
    }

    [Fact]
    public void LBC_averages_a_slot_with_the_specified_means_and_resets_it_after_a_failure()
    {
        var memory = new NlShadeMemory(1, 0.1, 0.9, 4);
        NlShadeLbc.Learn(memory, MeanOf(0.2, 0.8), MeanOf(0.2, 0.8), progress: 0.5);
        AssertNear([(0.1 + 0.5903) / 2, (0.9 + 0.3488) / 2], [memory.Oldest.F, memory.Oldest.Cr], 5e-5);

        NlShadeLbc.Learn(memory, MeanOf(), MeanOf(), progress: 0.5);
        Assert.Equal((0.5, 0.5), memory.Oldest);
    }

    [Fact]
    public void One_rate_of_0_makes_the_mean_of_LBC_0() => Assert.Equal(0, MeanOf(0.9, 0, 0.7).Of(power: 1.25));

    [Fact]
    public void The_biased_mean_is_its_formula() =>
        Gen.Select(Gen.Select(Gen.Double[0.05, 1], Gen.Double[0.001, 1000]).Array[1, 30], Gen.Double[1, 3.5])
            .Sample(
                (successes, power) =>
                {
                    var mean = new BiasedMean(successes.Length);
                    foreach (var (value, weight) in successes)
                        mean.Add(value, weight);
                    double Sum(double p) => successes.Sum(success => success.Item2 * Math.Pow(success.Item1, p));
                    Assert.Equal(Sum(power) / Sum(power - 1.5), mean.Of(power), 1e-12);
                },
                seed: "0000000000001",
                threads: 1
            );

    [Fact]
    public void LBC_rebuilds_a_trial_that_leaves_the_box_and_repairs_only_its_last_attempt()
    {
        int OnTheBounds(int attempts) =>
            Watched
                .Run(
                    Loaded.Create("nl-shade-lbc", ("attempts", attempts), ("repair", RepairKind.Clip)),
                    Function.Flat(3),
                    1000
                )
                .Points.Count(x => x.Any(coordinate => Math.Abs(coordinate) == 5));
        Assert.InRange(OnTheBounds(1), 100, 1000);
        Assert.Equal(0, OnTheBounds(100));
    }

    [Fact]
    public void The_archive_of_LBC_overwrites_an_entry_that_is_no_better()
    {
        var population = new NlShadePopulation(WithValues(1, 2, 3, 4), lastSize: 4, archiveRate: 1);
        for (var i = 0; i < 4; i++)
            NlShadeLbc.AddToArchive(population, i, random);
        NlShadeLbc.AddToArchive(population, 2, new Draws().Index(0, 4).Index(1, 4).Index(3, 4).Feed(random));
        Assert.Equal([1, 2, 3, 3], population.Archive.Fitness.ToArray().Select(fitness => fitness.Value));
    }

    private static BiasedMean MeanOf(params double[] values)
    {
        var mean = new BiasedMean(values.Length);
        foreach (var value in values)
            mean.Add(value, 1);
        return mean;
    }
}
