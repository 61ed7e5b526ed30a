namespace Workbench.Sdk.Tests.Operators;

/// <summary>Operators that draw in bulk take what single calls would, wherever the stream stands.</summary>
public class DrawOrderTests
{
    private static readonly double[] Rates = [-1, 0, 1e-300, 0.1, 0.5, 0.9, 1 - 1e-12, 1, 7, double.NaN];

    private readonly RandomSource random = new(1);
    private readonly RandomSource plain = new(1);

    public static TheoryData<int> Dimensions => [1, 7, 8, 9, 30, 600, 1100];

    [Theory, MemberData(nameof(Dimensions))]
    public void Binomial_crossover(int dimension)
    {
        var x = new Population(2, dimension);
        for (var round = 0; round < 700; round++)
        {
            var cr = Rates[round % Rates.Length];
            var forces = round % 3 > 0;
            x[0].Span.Fill(1);

            var taken = Crossover.Binomial(x[0], x[1], cr, random, forces);

            var forced = forces ? plain.Index(dimension) : -1;
            var masks = ForEachBlock(x[0], () => LaneMath.Select(plain.ChanceLanes(cr), 1, 0));
            double[] expected = [.. Enumerable.Range(0, dimension).Select(j => j == forced ? 1 : masks[j / 8][j % 8])];
            Assert.True(expected.AsSpan().SequenceEqual(x[0].Span), $"round {round}");
            Assert.Equal(expected.Sum(), taken);
        }
    }

    [Theory, InlineData(0u, 0, 0), InlineData(0u, 1e-300, 8), InlineData(1u << 31, 0.5, 0)]
    [InlineData((1u << 31) - 1, 0.5, 8), InlineData(uint.MaxValue, 1, 8), InlineData(uint.MaxValue, 1 - 1e-9, 0)]
    public void A_word_must_be_strictly_below_the_rate(uint word, double cr, int expected)
    {
        var x = new Population(2, 8);
        random.Script([.. Enumerable.Repeat(word, 8)]);

        Assert.Equal(expected, Crossover.Binomial(x[0], x[1], cr, random, forceIndex: false));
    }

    [Theory, InlineData(4), InlineData(50), InlineData(1_500_000_000)]
    public void Three_donors(int count)
    {
        for (var round = 0; round < 3000; round++)
        {
            var i = round % 4;
            if (!random.TryThreeOthers(count, i, out var a, out var b, out var c))
                (a, b, c) = InTurn(random, i);

            Assert.Equal(InTurn(plain, i), (a, b, c));
        }

        (int, int, int) InTurn(RandomSource source, int i)
        {
            var first = source.IndexExcept(count, i);
            var second = source.IndexExcept(count, i, first);
            return (first, second, source.IndexExcept(count, i, first, second));
        }
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void A_particles_velocity(int dimension)
    {
        var x = new Population(3, dimension);
        x[2].Span.Fill(1);
        var box = new Bounds(dimension, -9, 9);
        for (var round = 0; round < 300; round++)
        {
            Assert.Equal(plain.Index(5), random.Index(5));

            Particle.Accelerate(x[0], x[1], x[2], x[2], new Flight(1, 0, 1, 2, 1), box, random);

            var sums = ForEachBlock(x[0], () => plain.UniformLanes() + 2 * plain.UniformLanes());
            double[] expected = [.. Enumerable.Range(0, dimension).Select(j => sums[j / 8][j % 8])];
            Assert.True(expected.AsSpan().SequenceEqual(x[0].Span), $"round {round}");
        }
    }

    [Fact]
    public void A_cauchy_draw()
    {
        for (var round = 0; round < 5000; round++)
        {
            Assert.Equal(plain.Index(5), random.Index(5));
            double x;
            double y;
            do
            {
                x = 1 - plain.Uniform();
                y = 2 * plain.Uniform() - 1;
            } while (x * x + y * y > 1);

            Assert.Equal(3 + 0.1 * (y / x), random.Cauchy(3, 0.1));
        }
    }

    [Theory, InlineData(5), InlineData(6), InlineData(50)]
    public void The_four_donors_of_best_2(int count)
    {
        var x = new Population(count, 1);
        var mutant = new Population(1, 1)[0];
        for (var i = 0; i < count; i++)
            x[i][0] = random.Uniform();
        for (var i = 0; i < count; i++)
            plain.Uniform();
        for (var round = 0; round < 2000; round++)
        {
            List<int> r = [round % count];
            while (r.Count < 5)
                r.Add(plain.IndexExcept(count, [.. r]));

            Mutation.Best2(mutant, x, r[0], 0, 0.3, random);

            Assert.Equal(x[0][0] + 0.3 * (x[r[1]][0] - x[r[2]][0]) + 0.3 * (x[r[3]][0] - x[r[4]][0]), mutant[0]);
        }
    }

    private static Lanes[] ForEachBlock(Point point, Func<Lanes> draw) =>
        [.. Enumerable.Range(0, point.Blocks.Length).Select(_ => draw())];
}
