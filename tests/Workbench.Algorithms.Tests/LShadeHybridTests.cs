using MathNet.Numerics.LinearAlgebra;
using Workbench.Algorithms.EvolutionStrategies;

namespace Workbench.Algorithms.Tests;

/// <summary>LSHADE-cnEpSin and LSHADE-SPACMA, and the parts that they share with EA4eig.</summary>
public sealed class LShadeHybridTests
{
    private readonly RandomSource random = new(1);

    [Theory, InlineData(10, 2163), InlineData(30, 2745), InlineData(50, 3022), InlineData(100, 3401)]
    public void The_planned_generations_are_the_constants_of_the_authors_code(int dimension, int generations) =>
        Assert.Equal(generations, Generations.OfLinearSchedule(18 * dimension, 4, 10_000 * dimension));

    [Theory, InlineData(40, 4, 3001), InlineData(12, 12, 500), InlineData(90, 7, 1000)]
    public void The_planned_generations_are_those_of_a_run(int first, int last, int budget)
    {
        var algorithm = Loaded.Create("lshade-cnepsin", ("np", first), ("np-min", last));
        var run = Watched.Run(algorithm, Function.Flat(2), budget);
        Assert.Equal(run.Populations.Count - 1, Generations.OfLinearSchedule(first, last, budget));
    }

    [Fact]
    public void The_adaptive_sinusoid_gives_the_specified_F() =>
        Assert.Equal(0.52220, LShadeCnEpSin.AdaptiveSinusoid(0.3, 101, 2163), 5e-6);

    [Fact]
    public void The_sinusoid_also_grows_in_a_run_that_is_limited_by_generations()
    {
        // A trial's weights on the unit vectors show its F, which reaches ½ ± ¼ half-way through the run.
        var run = Frozen.Run("lshade-cnepsin", 12, 60, ("np-min", 12), ("p-eigen", 0.0), ("lp", 60));
        var scales = Enumerable.Range(25, 6).SelectMany(run.Trials).Select(Frozen.ScaleOfRand1).OfType<double>();
        Assert.InRange(scales.Min(), 0.25, 0.35);
    }

    [Fact]
    public void The_sinusoid_with_the_better_window_is_chosen_and_an_idle_one_counts_as_one_in_two()
    {
        var choice = new SinusoidChoice(window: 2);
        choice.Count(wasAdaptive: true, 1, 10);
        choice.Count(wasAdaptive: false, 4, 10);
        Assert.False(choice.ChoosesAdaptive(random));
        choice.Count(wasAdaptive: false, 5, 10);
        Assert.True(choice.ChoosesAdaptive(random));
    }

    [Fact]
    public void The_neighbourhood_is_the_nearer_half_with_the_centre() =>
        Assert.Equal(
            [2, 4, 0],
            LShadeCnEpSin.Nearest(PopulationOf([3], [9], [5], [-1], [6]), 2, 0.5, new Population(5, 1)).ToArray()
        );

    [Theory, InlineData(1), InlineData(1e-200), InlineData(1e200)]
    public void Eigen_crossover_takes_whole_components_along_the_principal_axes(double scale)
    {
        // The axes are (1, 1) and (1, -1), along which the mutant is 2 and 1 away from the target.
        var members = PopulationOf([2, 2], [-2, -2], [1, -1], [-1, 1], [50, 0]);
        for (var i = 0; i < members.Count; i++)
            Arithmetic.Scale(members[i], scale, members[i]);
        var crossover = new EigenCrossover(2, 5);
        crossover.FindAxes(members, [0, 1, 2, 3]);
        (double, double) Cross(double cr)
        {
            var points = PopulationOf([13, 21], [10, 20]);
            crossover.Binomial(points[0], points[1], cr, random);
            return (Math.Round(points[0][0], 9), Math.Round(points[0][1], 9));
        }

        Assert.Equal((13, 21), Cross(1));
        Assert.Equal([(11, 19), (12, 22)], Enumerable.Range(0, 50).Select(_ => Cross(0)).Distinct().Order());
    }

    [Theory, InlineData(0.5, 3, 1, 0.55), InlineData(0.8, 1, 0, 0.8), InlineData(0.2, 0, 1, 0.2)]
    [InlineData(0.6, double.PositiveInfinity, 1, 0.6)]
    public void The_share_of_DE_follows_its_gains(double share, double ofDe, double ofCma, double expected) =>
        Assert.Equal(expected, new LShadeSpacma().NextShare(share, ofDe, ofCma), 1e-12);

    [Fact]
    public void SPACMA_holds_F_near_one_half_for_half_of_the_run()
    {
        var f = Watched.Generations(Loaded.Create("lshade-spacma"), Function.Flat(2), 20).Series("f");
        Assert.All(f[..11], mean => Assert.InRange(mean, 0.48, 0.52));
        Assert.Contains(f[11..], mean => mean is < 0.45 or > 0.55);
    }

    [Fact]
    public void A_CMA_step_is_that_of_the_matrix_formulas()
    {
        // The second range is 20 wide, so its lengths count ten times.
        double[][] points =
        [
            [1, 0.2],
            [3, -0.1],
            [9, 9],
            [9, 9],
        ];
        var cma = new PureCma(new Bounds([-100, -10], [100, 10]), 4, sigma: 2);
        cma.SetWeights(4, middle: 2.5);
        cma.Adapt(PopulationOf(points), [0, 1, 2, 3], evaluations: 8);

        var k = new CmaConstants(2, 4, active: false);
        var y = Array.ConvertAll(points, x => Vector<double>.Build.Dense([x[0] / 2, 10 * x[1] / 2]));
        var step = k.Weights[0] * y[0] + k.Weights[1] * y[1];
        var pathLength = Math.Sqrt(k.CSigma * (2 - k.CSigma) * k.MuEff) * step.L2Norm();
        var path = Math.Sqrt(k.Cc * (2 - k.Cc) * k.MuEff) * step;
        var covariance =
            (1 - k.C1 - k.CMu) * Matrix<double>.Build.DenseIdentity(2)
            + k.C1 * path.OuterProduct(path)
            + k.CMu * (k.Weights[0] * y[0].OuterProduct(y[0]) + k.Weights[1] * y[1].OuterProduct(y[1]));
        AssertNear(
            [
                2 * step[0],
                2 * step[1] / 10,
                2 * Math.Exp(k.CSigma / k.DSigma * (pathLength / k.Chi - 1)),
                Math.Sqrt(covariance.ConditionNumber()),
            ],
            [cma.Mean[0], cma.Mean[1], cma.Sigma, cma.LongestAxis / cma.ShortestAxis]
        );
    }

    [Fact]
    public void A_CMA_that_overflows_says_so_until_it_is_reset()
    {
        var cma = new PureCma(new Bounds(2, -100, 100), 4, sigma: 1e-300);
        cma.SetWeights(4, middle: 2.5);
        cma.Adapt(PopulationOf([1, 2], [3, 1], [0, 0], [0, 0]), [0, 1, 2, 3], evaluations: 100);
        Assert.True(cma.IsDegenerate);
        cma.Reset(1);
        Assert.Equal((false, 1), (cma.IsDegenerate, cma.LongestAxis / cma.ShortestAxis));
    }
}
