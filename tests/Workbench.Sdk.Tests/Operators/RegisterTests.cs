using System.Diagnostics;
using Workbench.Sdk.Hosting;

namespace Workbench.Sdk.Tests.Operators;

/// <summary>Operators give what plain loops would, whatever the width of the processor's registers.</summary>
public class RegisterTests
{
    private static readonly double[] OddValues = [0, -0.0, 1, -1, 1e300, double.PositiveInfinity, double.NaN];

    private readonly RandomSource random = new(1);

    public static TheoryData<int> Dimensions => [1, 2, 3, 4, 5, 8, 10, 13, 30];

    [Theory, InlineData("DOTNET_EnableAVX512"), InlineData("DOTNET_EnableAVX"), InlineData("DOTNET_EnableHWIntrinsic")]
    [Long]
    public async Task All_tests_of_the_sdk_pass_with_narrower_registers(string switchedOff)
    {
        var self = typeof(RegisterTests).Assembly.Location;
        string[] tests = ["-method-", $"*{nameof(All_tests_of_the_sdk_pass_with_narrower_registers)}"];
        var start = new ProcessStartInfo(Repository.Program("dotnet"), [self, .. tests])
        {
            RedirectStandardOutput = true,
            Environment = { [switchedOff] = "0" },
        };

        using var child = Process.Start(start);
        var log = await child.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await child.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.True(child.ExitCode == 0, log);
        Assert.Matches(@"Total: \d{3},", log);
    }

    // Release 1.0.0 wrote whole blocks, and a plugin that sums over the padding must not come to depend on the machine.
    [Theory, MemberData(nameof(Dimensions))]
    public void Operators_write_whole_blocks_as_lanes_would(int dimension)
    {
        var box = new Bounds(dimension, -1, 1);
        var (lower, upper) = (box.LowerPoint, box.UpperPoint);
        var x = new Population(6, dimension);
        for (var round = 0; round < 50; round++)
        {
            Check(() => Mutation.Differential(x[0], x[1], 0.3, x[2], x[3]), b => b[1] + 0.3 * (b[2] - b[3]));
            Check(
                () => Mutation.Differential(x[0], x[1], 0.3, x[2], x[3], 0.7, x[4], x[5]),
                b => b[1] + 0.3 * (b[2] - b[3]) + 0.7 * (b[4] - b[5])
            );
            Check(() => Crossover.Binomial(x[0], x[1], 0, random, forceIndex: false), b => b[1]);
            Check(() => Arithmetic.Combine(x[0], 0.3, x[1], 0.7, x[2]), b => 0.3 * b[1] + 0.7 * b[2]);
            Check(() => Arithmetic.AddScaled(x[0], 0.3, x[1]), b => b[0] + 0.3 * b[1]);
            Check(() => Repair.Clip(x[0], box), b => LaneMath.Clamp(b[0], b[6], b[7]));
            Check(() => Particle.Move(x[0], x[1], box), b => LaneMath.Clamp(b[0] + b[1], b[6], b[7]));
            Check(() => Repair.Midpoint(x[0], x[1], box), b => Halfway(b[0], b[1], LaneMath.Clamp(b[0], b[6], b[7])));
        }

        static Lanes Halfway(Lanes u, Lanes target, Lanes crossed) =>
            LaneMath.Select(LaneMath.Equal(crossed, u), u, 0.5 * (crossed + target));

        void Check(Action operate, Func<Lanes[], Lanes> formula)
        {
            foreach (ref var block in x.Blocks)
                block = Lanes.Load([.. Enumerable.Range(0, Lanes.Count).Select(_ => AnyValue())]);
            Point[] points = [x[0], x[1], x[2], x[3], x[4], x[5], lower, upper];
            var expected = Enumerable
                .Range(0, lower.Blocks.Length)
                .Select(k => formula([.. points.Select(point => point.Blocks[k])]).ToString())
                .ToArray();

            operate();

            Assert.Equal(expected, x[0].Blocks.ToArray().Select(block => block.ToString()));
        }
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void One_coordinate_outside_the_box_is_seen_anywhere_in_a_batch_but_padding_is_not(int dimension)
    {
        var box = new Bounds(dimension, -1, 1);
        var x = new Population(Lanes.Count, dimension);
        var columns = new Lanes[40];
        x.Blocks.Fill(double.NaN);
        for (var i = 0; i < x.Count; i++)
            x[i].Span.Fill(i % 3 - 1);
        Assert.True(Transpose.Members(x, 0, Lanes.Count, box, columns));

        foreach (var outside in (double[])[Math.BitIncrement(1.0), Math.BitDecrement(-1.0), double.NaN])
        {
            for (var place = 0; place < x.Count * dimension; place++)
            {
                var (i, j) = Math.DivRem(place, dimension);
                x[i][j] = outside;
                Assert.False(box.Contains(x[i]));
                for (var count = 1; count <= Lanes.Count; count++)
                    Assert.Equal(count <= i, Transpose.Members(x, 0, count, box, columns));
                x[i][j] = 0;
                Assert.True(box.Contains(x[i]));
            }
        }
    }

    [Fact]
    public void A_roulette_of_any_size_stops_at_the_first_sum_past_the_pointer()
    {
        var roulette = new Roulette();
        for (var round = 0; round < 2000; round++)
        {
            double[] weights = [1, .. Enumerable.Range(0, 1 + random.Index(140)).Select(_ => random.Index(3))];
            var except = random.Chance(0.5) ? -1 : 1 + random.Index(weights.Length - 1);
            var owners = weights
                .SelectMany((weight, i) => Enumerable.Repeat(i, i == except ? 0 : (int)weight))
                .ToList();
            var position = random.Uniform();

            roulette.SetWeights(weights, except);

            Assert.Equal(owners[(int)(position * owners.Count)], roulette.At(position));
            Assert.Equal((owners[0], owners[^1]), (roulette.At(0), roulette.At(1)));
        }
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void A_bad_weight_is_named_wherever_it_is_unless_it_is_left_out(int others)
    {
        var roulette = new Roulette();
        foreach (var bad in (double[])[-1e-9, double.NaN])
        {
            for (var i = 0; i <= others; i++)
            {
                double[] weights = [.. Enumerable.Range(0, others + 1).Select(k => k == i ? bad : 1)];
                var refusal = Assert.Throws<ArgumentException>(() => roulette.SetWeights(weights));
                Assert.StartsWith($"roulette weight {i} is", refusal.Message);

                roulette.SetWeights(weights, except: i);
                Assert.Equal(0, roulette.Probability(i));
            }
        }
    }

    [Theory, MemberData(nameof(Dimensions))]
    public void Fit_weights_follow_their_formula(int count)
    {
        var x = new Population(count, 1);
        foreach (ref var fitness in x.Fitness)
            fitness = new Fitness(random.Normal());
        var weights = new double[count];

        Weights.Fit(x, weights);

        Assert.Equal(x.Fitness.ToArray().Select(f => f.Value >= 0 ? 1 / (1 + f.Value) : 1 - f.Value), weights);
    }

    private double AnyValue() => random.Chance(0.2) ? OddValues[random.Index(OddValues.Length)] : random.Normal();
}
