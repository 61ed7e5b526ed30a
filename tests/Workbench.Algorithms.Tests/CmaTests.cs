using MathNet.Numerics.LinearAlgebra;
using Workbench.Algorithms.EvolutionStrategies;

namespace Workbench.Algorithms.Tests;

public sealed class CmaTests
{
    private static readonly MatrixBuilder<double> Matrices = Matrix<double>.Build;

    [Fact]
    public void The_constants_in_10_D_are_the_specified_ones()
    {
        var k = new CmaConstants(10, CmaConstants.DefaultLambda(10), active: true);
        AssertNear(
            [10, 0.45627, 3.16730, 0.28443, 0.29499],
            [k.Weights.Length, k.Weights[0], k.MuEff, k.CSigma, k.Cc],
            5e-6
        );
        AssertNear([0.015284, 0.020154], [k.C1, k.CMu], 5e-7);

        // Here the negative weights are scaled so that C does not decay at all.
        Assert.Equal(0, k.C1 + k.CMu * k.Weights.ToArray().Sum(), 1e-15);
        Assert.Equal(new double[5], new CmaConstants(10, 10, active: false).Weights[5..].ToArray());
    }

    [Fact]
    public void New_weights_leave_the_learning_rates_as_they_were()
    {
        var k = new CmaConstants(10, 10, active: true);
        var rates = (k.CSigma, k.DSigma, k.Cc, k.C1, k.CMu);
        k.Reweigh([3, 1]);
        Assert.Equal([0.75, 0.25], k.Weights.ToArray());
        Assert.Equal((2, 1, 1.6), (k.Mu, k.WeightSum, k.MuEff));
        Assert.Equal(rates, (k.CSigma, k.DSigma, k.Cc, k.C1, k.CMu));
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(8), InlineData(9), InlineData(30), InlineData(45)]
    public void The_eigendecomposition_recovers_a_known_spectrum(int n)
    {
        var random = new RandomSource((ulong)n);
        var eigen = new SymmetricEigen(n);
        Func<int, double>[] spectra =
        [
            _ => 1,
            j => 1 + j % 2,
            j => Math.Pow(1e-13, (double)j / n),
            j => j,
            _ => random.Uniform(1, 2),
        ];
        var cases =
            from s in spectra
            from c in new[] { 1, 1e-150, 1e150 }
            from r in new[] { true, false }
            select (s, c, r);
        foreach (var (spectrum, scale, rotated) in cases)
        {
            double[] values = [.. Enumerable.Range(0, n).Select(spectrum)];
            var rotation = rotated ? Matrices.Dense(n, n, (_, _) => random.Normal()).QR().Q : Matrices.DenseIdentity(n);
            var matrix = rotation * Matrices.DenseOfDiagonalArray(values) * rotation.Transpose();
            eigen.Decompose(MatrixOf((scale * matrix).ToRowArrays()));

            var found = Array.ConvertAll(eigen.Values.ToArray(), value => value / scale);
            var vectors = Matrices.DenseOfRowArrays(eigen.Vectors.Rows());
            AssertNear(values.Order(), found.Order(), 1e-13 * Math.Max(1, values.Max()));
            AssertNear(Matrices.DenseIdentity(n).Enumerate(), (vectors * vectors.Transpose()).Enumerate());
            AssertNear(
                matrix.Enumerate(),
                (vectors.Transpose() * Matrices.DenseOfDiagonalArray(found) * vectors).Enumerate()
            );
        }
    }

    [Theory, InlineData(true), InlineData(false)]
    public void The_updates_equal_the_tutorials_in_plain_matrix_algebra(bool active)
    {
        const int N = 9,
            Lambda = 10;
        var k = new CmaConstants(N, Lambda, active);
        var random = new RandomSource(1);
        var steps = new Population(Lambda, N);
        var distribution = new CmaDistribution(k, 0.3);
        var lengths = new double[Lambda];
        var stalls = 0;
        var c = Matrices.DenseIdentity(N);
        var sigma = 0.3;
        var ps = Vector<double>.Build.Dense(N);
        var pc = Vector<double>.Build.Dense(N);
        for (var g = 1; g <= 40; g++)
        {
            // A slope stretches the path until h is 0; then a bowl lets it shrink.
            for (var i = 0; i < Lambda; i++)
            {
                lengths[i] = distribution.Sample(steps[i], random);
                steps.Fitness[i] = new Fitness(g < 20 ? steps[i][0] : Math.Abs(steps[i][1]));
            }
            var y = Array.ConvertAll(steps.Ranking().ToArray(), i =>
                Vector<double>.Build.Dense(steps[i].Span.ToArray())
            );
            var mean = y.Take(k.Mu).Select((step, i) => k.Weights[i] * step).Aggregate((a, b) => a + b);
            distribution.Adapt(PopulationOf(mean.ToArray())[0], steps, steps.Ranking(), lengths);

            var evd = c.Evd(Symmetricity.Symmetric);
            var whiten = evd.EigenVectors * evd.D.PointwiseSqrt().Inverse() * evd.EigenVectors.Transpose();
            ps = (1 - k.CSigma) * ps + Math.Sqrt(k.CSigma * (2 - k.CSigma) * k.MuEff) * whiten * mean;
            var h = ps.L2Norm() / Math.Sqrt(1 - Math.Pow(1 - k.CSigma, 2 * g)) < (1.4 + 2.0 / (N + 1)) * k.Chi ? 1 : 0;
            pc = (1 - k.Cc) * pc + h * Math.Sqrt(k.Cc * (2 - k.Cc) * k.MuEff) * mean;
            c =
                (1 - k.C1 - k.CMu * k.Weights.ToArray().Sum() + (1 - h) * k.C1 * k.Cc * (2 - k.Cc)) * c
                + k.C1 * pc.OuterProduct(pc);
            for (var i = 0; i < Lambda; i++)
                c +=
                    k.CMu
                    * k.Weights[i]
                    * (i < k.Mu ? 1 : N / Math.Pow((whiten * y[i]).L2Norm(), 2))
                    * y[i].OuterProduct(y[i]);
            sigma *= Math.Exp(Math.Min(1, k.CSigma / k.DSigma * (ps.L2Norm() / k.Chi - 1)));
            stalls += 1 - h;
        }
        Assert.InRange(stalls, 1, 39);
        AssertNear(
            [sigma, .. c.ToRowMajorArray()],
            [distribution.Sigma, .. distribution.Covariance.Rows().SelectMany(row => row)],
            1e-9
        );
    }

    [Fact]
    public void It_learns_the_axes_of_an_ellipsoid()
    {
        // The condition number is 1e6, so the axes should end in a ratio of about 1000.
        var trial = new Trial(
            new Problem(Loaded.Function(new("bbob/f10", 8))),
            new TrialSettings(1, 10_000) { StopError = 1e-10 }
        );
        var outcome = trial.Run(new Cmaes());
        Assert.Equal(StopReason.Error, outcome.Stop);
        Assert.InRange(outcome.Series["axis-ratio"][^1].Value, 500, 2000);
    }

    [Fact]
    public void A_plain_run_ends_on_a_flat_function_and_after_converging()
    {
        // In 5-D λ is 8, and 10 + ⌈150/8⌉ generations make a full history.
        var flat = Watched.Run(new Cmaes(), Function.Flat(5), 100_000).Outcome;
        Assert.Equal((StopReason.Returned, 29 * 8), (flat.Stop, flat.Evaluations));
        var sphere = Watched.Run(new Cmaes(), new LaneSphere(5, 37), 100_000).Outcome;
        Assert.True(sphere is { Stop: StopReason.Returned, Evaluations: < 5000, Best: < 1e-12 });
    }

    [Fact]
    public void A_sample_outside_the_box_loses_places_by_its_distance()
    {
        // The places are 0, 1, 1, 3 and 4; the best sample loses 5·0.5/2 of them, and the second 5·4/2.
        var ranking = CmaSample.Penalise(
            WithValues(-9, 2, 2, 7, double.NaN),
            [0.5, 4, 0, 0, 0],
            variance: 2,
            new Population(5, 1)
        );
        Assert.Equal([2, 0, 3, 4, 1], ranking.ToArray());
    }

    [Fact]
    public void It_converges_on_an_optimum_in_a_face_of_the_box()
    {
        var function = Function.Of(6, x => Function.Sphere(x.Minus([7, -9, 6, 1, 2, 3])) - (4 + 16 + 1));
        Assert.InRange(Watched.Run(new Cmaes(), function, 10_000).Outcome.Best, 0, 1e-10);
    }

    [Fact]
    public void IPOP_doubles_its_population_up_to_512_times() =>
        Assert.Equal(
            Enumerable.Range(0, 10).Select(k => 4 << k),
            Runs(new IpopCmaes(), 120_000).Select(run => run.Lambda)
        );

    [Fact]
    public void BIPOP_makes_a_large_run_whenever_the_small_ones_have_spent_as_much()
    {
        // Runs of equal λ in a row are seen as one, which changes neither sum.
        var runs = Runs(new BipopCmaes { Size = 50 }, 100_000);
        var small = runs[0].Evaluations;
        var large = 0;
        var lastLarge = 50;
        foreach (var (lambda, evaluations) in runs[1..])
        {
            Assert.InRange(lambda, small < large ? 50 : 2 * lastLarge, small < large ? lastLarge - 1 : 2 * lastLarge);
            (small, large, lastLarge) =
                small < large ? (small + evaluations, large, lastLarge) : (small, large + evaluations, lambda);
        }
        Assert.True(lastLarge >= 800 && runs.Count > 8);
    }

    [Fact]
    public void DCMA_EA_has_no_forced_index_and_keeps_only_strict_winners()
    {
        var run = Watched.Generations(Loaded.Create("dcma-ea", ("cr", 0.0), ("np", 200)), Function.Flat(4), 3);
        Assert.InRange(run.Trials(1).Zip(run.Points, Differences).Share(count => count == 0), 0.75, 0.95);
        Assert.Equal(run.Populations[0].Points, run.Populations[3].Points);
        Assert.Equal([0.5, 0.5], run.Series("f")[..2]);
    }

    [Fact]
    public void DCMA_EA_moves_Fm_a_tenth_of_the_way_to_its_successes()
    {
        var everyTrialWins = Function.ByCall(new Bounds(2, -5, 5), call => -call);
        var run = Watched.Generations(Loaded.Create("dcma-ea", ("np", 2000), ("f", 1.0)), everyTrialWins, 2);

        // Round a centre of 1, F has a mean of 0.93: above 0.85, so only 0.8 of Fm is kept.
        Assert.InRange(run.Series("f")[1], 0.89, 0.93);
        Assert.Equal(0.7, run.Series("cr")[1], 0.005);
    }

    /// <summary>Each stretch of generations with one population size, on a flat function of one variable.</summary>
    private static List<(int Lambda, int Evaluations)> Runs(IAlgorithm algorithm, int budget)
    {
        List<(int Lambda, int Evaluations)> runs = [];
        foreach (
            var lambda in Watched
                .Run(algorithm, Function.Flat(1), budget)
                .Populations.Select(population => population.Points.Length)
        )
        {
            if (runs.Count == 0 || runs[^1].Lambda != lambda)
                runs.Add((lambda, 0));
            runs[^1] = (lambda, runs[^1].Evaluations + lambda);
        }
        return runs;
    }
}
