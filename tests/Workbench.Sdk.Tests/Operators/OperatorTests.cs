using Workbench.Sdk.Hosting;

namespace Workbench.Sdk.Tests;

/// <summary>
/// The vector operators against their plain definitions, in every dimension to 40, with junk in the padding.
/// </summary>
public sealed class OperatorTests
{
    private readonly RandomSource random = new(1);

    public static TheoryData<int> Dimensions => [.. Enumerable.Range(1, 40)];

    [Theory, MemberData(nameof(Dimensions))]
    public void Arithmetic_and_mutation_follow_their_formulas(int dimension)
    {
        var x = Points(6, dimension);
        var js = Enumerable.Range(0, dimension).ToList();

        Mutation.Differential(x[0], x[1], 0.7, x[2], x[3], -0.2, x[4], x[5]);
        Assert.Equal(
            js.Select(j => x[1][j] + 0.7 * (x[2][j] - x[3][j]) - 0.2 * (x[4][j] - x[5][j])),
            x[0].Span.ToArray()
        );
        Arithmetic.Combine(x[0], 2, x[1], -3, x[2]);
        Assert.Equal(js.Select(j => 2 * x[1][j] - 3 * x[2][j]), x[0].Span.ToArray());
        Assert.Equal(js.Sum(j => x[1][j] * x[2][j]), Arithmetic.Dot(x[1], x[2]), 1e-10);
        Assert.Equal(js.Sum(j => Math.Pow(x[1][j] - x[2][j], 2)), Arithmetic.SquaredDistance(x[1], x[2]), 1e-10);
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void Each_repair_follows_its_rule_and_leaves_the_inside_alone(int dimension)
    {
        var box = new Bounds(
            [.. Enumerable.Range(0, dimension).Select(j => -1.0 - j % 3)],
            [.. Enumerable.Range(0, dimension).Select(j => j == 4 ? -2 : 1.5)]
        );
        foreach (var kind in Enum.GetValues<RepairKind>())
        {
            var x = Points(2, dimension);
            Sampling.Uniform(x[1], box, random);
            var before = x[0].Span.ToArray();

            Repair.Apply(kind, x[0], x[1], box, random);

            Assert.True(box.Contains(x[0]));
            for (var j = 0; j < dimension; j++)
            {
                var u = before[j];
                var lower = box.Lower[j];
                var width = box.Width[j];
                var crossed = Math.Clamp(before[j], box.Lower[j], box.Upper[j]);
                var expected =
                    u == crossed || width == 0
                        ? crossed
                        : kind switch
                        {
                            RepairKind.Clip => crossed,
                            RepairKind.Reflect => Math.Clamp(2 * crossed - u, lower, box.Upper[j]),
                            RepairKind.Midpoint => (crossed + x[1][j]) / 2,
                            RepairKind.Fold => lower + width * (1 - Math.Abs(1 - ((u - lower) / width % 2 + 2) % 2)),
                            _ => Math.Clamp(x[0][j], Math.BitIncrement(lower), Math.BitDecrement(box.Upper[j])),
                        };
                Assert.Equal(expected, x[0][j], u == crossed ? 0 : 1e-13);
            }
        }
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void Crossovers_take_as_many_coordinates_as_they_say_at_the_expected_rate(int dimension)
    {
        const int Rounds = 2000;
        var x = Points(2, dimension);
        x[1].Span.Clear();
        var binomial = 0.0;
        var exponential = 0.0;
        for (var round = 0; round < Rounds; round++)
        {
            x[0].Span.Fill(1);
            var taken = Crossover.Binomial(x[0], x[1], 0.3, random);
            Assert.Equal(taken, x[0].Span.Count(1.0));
            binomial += taken;

            x[0].Span.Fill(1);
            taken = Crossover.Exponential(x[0], x[1], 0.8, random);
            Assert.Equal(taken, x[0].Span.Count(1.0));
            Assert.InRange(Enumerable.Range(0, dimension).Count(j => x[0][j] != x[0][(j + 1) % dimension]), 0, 2);
            exponential += taken;
        }

        Assert.Equal(1 + 0.3 * (dimension - 1), binomial / Rounds, 4.5 * Math.Sqrt(0.21 * dimension / Rounds));
        Assert.Equal((1 - Math.Pow(0.8, dimension)) / 0.2, exponential / Rounds, 4.5 * Math.Sqrt(20.0 / Rounds));
        Assert.Equal(
            (1, 0, dimension),
            (
                Crossover.Binomial(x[0], x[1], 0, random),
                Crossover.Binomial(x[0], x[1], 0, random, forceIndex: false),
                Crossover.Binomial(x[0], x[1], 1, random)
            )
        );
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void One_point_crossover_cuts_everywhere_but_at_the_ends(int dimension)
    {
        var x = Points(2, dimension);
        var cuts = new SortedSet<int>();
        for (var round = 0; round < 1000; round++)
        {
            x[0].Span.Clear();
            x[1].Span.Fill(1);
            Crossover.OnePoint(x[0], x[1], random);
            var cut = x[0].Span.Count(0.0);
            Assert.All(Enumerable.Range(0, dimension), j =>
                Assert.Equal(j < cut ? (0.0, 1.0) : (1.0, 0.0), (x[0][j], x[1][j]))
            );
            cuts.Add(cut);
        }
        Assert.Equal(Enumerable.Range(1, Math.Max(1, dimension - 1)), cuts);
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void A_batch_is_transposed_whatever_its_size(int dimension)
    {
        var x = Points(11, dimension);
        var columns = new Lanes[40];
        for (var count = 1; count <= 8; count++)
        {
            Transpose.Members(x, 3, count, new Bounds(dimension, -1, 1), columns);
            for (var k = 0; k < 8; k++)
                Assert.Equal(
                    x[3 + Math.Min(k, count - 1)].Span.ToArray(),
                    columns.Take(dimension).Select(column => column[k])
                );
        }
    }

    [Theory]
    [InlineData(new[] { 1.0, 0, 3 }, -1, new[] { 0.25, 0, 0.75 })]
    [InlineData(new[] { 0.0, 0, 0 }, 1, new[] { 0.5, 0, 0.5 })]
    [InlineData(new[] { 5, double.PositiveInfinity, 1e308 }, -1, new[] { 0.0, 1, 0 })]
    [InlineData(new[] { 1e308, 1e308, 0 }, -1, new[] { 0.5, 0.5, 0 })]
    [InlineData(new[] { 9, 1e-320, 0 }, 0, new[] { 0.0, 1, 0 })]
    public void The_roulette_stays_a_distribution_under_any_weights(double[] weights, int except, double[] expected)
    {
        var roulette = new Roulette();
        roulette.SetWeights(weights, except);

        Assert.Equal(expected, Enumerable.Range(0, 3).Select(roulette.Probability));
        Assert.Equal(
            expected,
            Enumerable
                .Range(0, 3)
                .Select(i => Enumerable.Range(0, 1024).Count(k => roulette.At(k / 1024.0) == i) / 1024.0)
        );
    }

    [Fact]
    public void Weights_favour_lower_values_even_when_negative_infinite_or_infeasible()
    {
        var population = new Population(5, 1);
        var weights = new double[5];
        Fitness[] fitness =
        [
            new(-1000),
            new(-998),
            new(-5000, violation: 2),
            new(double.PositiveInfinity),
            new(double.NaN),
        ];
        fitness.CopyTo(population.Fitness);

        Weights.Fit(population, weights);
        Assert.Equal([1001, 999, 997, 0, 0], weights);
        Weights.Quality(population, weights);
        Assert.Equal([1, 0.5, 0, 0, 0], weights);
    }

    private Population Points(int count, int dimension)
    {
        var points = new Population(count, dimension);
        for (var i = 0; i < count; i++)
        {
            points[i].Blocks.Fill(i % 2 == 0 ? double.NaN : 1e300);
            foreach (ref var x in points[i].Span)
                x = random.Uniform(-9, 9);
        }
        return points;
    }
}
