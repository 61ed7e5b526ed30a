using Workbench.Sdk.Parts;

namespace Workbench.Sdk.Tests.Parts;

public class ShadeStateTests
{
    private readonly RandomSource random = new(1);

    [Fact]
    public void A_tie_replaces_its_parent_but_only_improvements_are_successes()
    {
        var shade = new ShadeState(WithValues(5, 5, 5), archiveRate: 1, memorySize: 2, firstF: 0.5, firstCr: 0.5);
        shade.Trials.CopyFrom(WithValues(4, 2, 5));
        shade.Trials[2][0] = 7;
        ((double[])[0.4, 0.8, 0.1]).CopyTo(shade.F);
        ((double[])[1, 0.2, 0.9]).CopyTo(shade.Cr);

        Assert.Equal([1, 3, 0], Enumerable.Range(0, 3).Select(shade.Accept));

        Assert.Equal(7, shade.Parents[2][0]);
        Assert.Equal(2, shade.GoodF.Count);
        Assert.Equal(0.7, shade.GoodF.ArithmeticMean, 1e-15);
        Assert.Equal(0.4, shade.GoodCr.ArithmeticMean, 1e-15);
    }

    [Fact]
    public void The_next_generation_has_no_successes_and_everything_fits_its_size()
    {
        var shade = new ShadeState(WithValues(3, 9, 1, 8), archiveRate: 1.5, memorySize: 2, firstF: 0.5, firstCr: 0.5);
        for (var k = 0; k < 6; k++)
            shade.Archive.Add(shade.Parents[0]);
        shade.GoodF.Add(0.5);
        shade.GoodCr.Add(0.5);

        shade.PrepareGeneration(2, random);

        Assert.Equal([3, 1], shade.Parents.Fitness.ToArray().Select(fitness => fitness.Value));
        Assert.Equal((2, 2, 3), (shade.Trials.Count, shade.F.Length, shade.Archive.Count));
        Assert.Equal((0, 0), (shade.GoodF.Count, shade.GoodCr.Count));
    }

    private static Population WithValues(params double[] values)
    {
        var population = new Population(values.Length, 1);
        for (var i = 0; i < values.Length; i++)
            population.Fitness[i] = new Fitness(values[i]);
        return population;
    }
}
