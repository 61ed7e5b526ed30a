namespace Workbench.Sdk.Tests.Vectors;

/// <summary>The oracle is the system's C library, which may itself be up to an ulp out.</summary>
public class LaneMathTests
{
    private static readonly double[] Special =
    [
        0,
        -0.0,
        double.Epsilon,
        -double.Epsilon,
        1e-310,
        2.2250738585072014e-308,
        1e-17,
        0.5,
        -0.5,
        1,
        -1,
        1.5,
        -1.5,
        2,
        -2,
        3,
        -3,
        709.78,
        709.79,
        -708.5,
        -745.1,
        -745.2,
        1 << 30,
        4503599627370497,
        -4503599627370497,
        1e22,
        double.MaxValue,
        double.MinValue,
        double.PositiveInfinity,
        double.NegativeInfinity,
        double.NaN,
    ];

    private static readonly Dictionary<
        string,
        (Func<Lanes, Lanes> Ours, Func<double, double> Oracle, int Ulps)
    > Functions = new()
    {
        ["Exp"] = (LaneMath.Exp, Math.Exp, 1),
        ["ExpM1"] = (LaneMath.ExpM1, ExpM1, 4),
        ["Log"] = (LaneMath.Log, Math.Log, 2),
        ["Sin"] = (LaneMath.Sin, Math.Sin, 2),
        ["Cos"] = (LaneMath.Cos, Math.Cos, 2),
        ["SinPi"] = (LaneMath.SinPi, double.SinPi, 3),
        ["CosPi"] = (LaneMath.CosPi, double.CosPi, 3),
        ["SinPiSquared"] = (LaneMath.SinPiSquared, x => double.SinPi(x) * double.SinPi(x), 8),
        ["Round"] = (LaneMath.Round, Math.Round, 0),
    };

    public static TheoryData<string> Names => [.. Functions.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Agrees_with_the_C_library_on_numbers_of_every_kind(string name)
    {
        var (ours, oracle, ulps) = Functions[name];
        var random = new RandomSource(1);
        foreach (var x in Special.Concat(Enumerable.Range(0, 200_000).Select(_ => AnyNumber(random))))
            AssertClose(oracle(x), ours(x)[0], ulps, x);
    }

    [Theory, MemberData(nameof(Names))]
    public void No_lane_depends_on_its_neighbours(string name)
    {
        var function = Functions[name].Ours;
        var random = new RandomSource(2);
        for (var trial = 0; trial < 3000; trial++)
        {
            var x = MixedLanes(random);
            for (var lane = 0; lane < Lanes.Count; lane++)
                AssertClose(function(x[lane])[0], function(x)[lane], 0, x[lane]);
        }
    }

    [Theory, InlineData(1), InlineData(2), InlineData(21), InlineData(1024), InlineData(1025)]
    [InlineData(0), InlineData(-3), InlineData(2.5)]
    public void A_power_by_squaring_is_as_close_as_its_exponent_allows(double exponent)
    {
        var x = 0.9 + 0.2 * new RandomSource(1).UniformLanes();
        var powers = LaneMath.PowBySquaring(x, exponent);
        for (var lane = 0; lane < Lanes.Count; lane++)
            Assert.Equal(1, powers[lane] / Math.Pow(x[lane], exponent), (4 + Math.Abs(exponent)) * Math.ScaleB(1, -52));
    }

    [Fact]
    public void No_lane_of_a_power_depends_on_its_neighbours()
    {
        var random = new RandomSource(3);
        for (var trial = 0; trial < 3000; trial++)
        {
            Lanes x = MixedLanes(random),
                y = MixedLanes(random);
            for (var lane = 0; lane < Lanes.Count; lane++)
                AssertClose(LaneMath.Pow(x[lane], y[lane])[0], LaneMath.Pow(x, y)[lane], 0, x[lane], y[lane]);
        }
    }

    [Fact]
    public void Pow_has_the_special_cases_of_the_C_library()
    {
        foreach (var x in Special)
        {
            foreach (var y in Special)
                AssertClose(Math.Pow(x, y), LaneMath.Pow(x, y)[0], 1, x, y);
        }
    }

    [Fact]
    public void Pow_is_accurate_from_underflow_to_overflow()
    {
        var random = new RandomSource(4);
        for (var trial = 0; trial < 200_000; trial++)
        {
            var x = trial % 2 == 0 ? Math.Abs(AnyNumber(random)) : random.Uniform(0.6, 1.5);
            var y = random.Uniform(-750, 750) / Math.Log(x);
            AssertClose(Math.Pow(x, y), LaneMath.Pow(x, y)[0], 1, x, y);
        }
    }

    [Fact]
    public void Whole_powers_that_a_double_can_hold_are_exact()
    {
        for (var x = 2L; x <= 2000; x++)
        {
            for (long y = 1, power = x; power < (1L << 53) / x; y++, power *= x)
            {
                Assert.Equal(y % 2 == 0 ? power : -power, LaneMath.Pow(-x, y)[0]);
                Assert.Equal(x, LaneMath.Pow(x * x, 0.5)[0]);
            }
        }
    }

    [Fact]
    public void The_double_closest_to_a_quarter_turn_keeps_its_digits()
    {
        // From mpmath.
        AssertClose(-4.687165924254628e-19, LaneMath.Cos(Math.ScaleB(6381956970095103, 797))[0], 2, 0);
    }

    [Fact]
    public void The_squared_sine_peaks_at_exactly_one()
    {
        Assert.Equal(1, LaneMath.SinPiSquared(0.5)[0]);
        for (var k = 0; k < 100_000; k++)
            Assert.True(LaneMath.SinPiSquared(0.5 - k * 1e-13)[0] <= 1);
    }

    private static double ExpM1(double x) =>
        Math.Abs(x) switch
        {
            < 1e-17 => x,
            < 1 => 2 * Math.Exp(x / 2) * Math.Sinh(x / 2),
            _ => Math.Exp(x) - 1,
        };

    private static double AnyNumber(RandomSource random) =>
        random.Index(6) switch
        {
            0 => BitConverter.UInt64BitsToDouble(random.NextBits()),
            1 => random.Uniform(-2, 2),
            2 => random.Uniform(-750, 750),
            3 => Math.ScaleB(random.Uniform(-1, 1), random.Index(120) - 60),
            4 => random.Index(1 << random.Index(31)) * (Math.PI / 2),
            _ => random.Index(9) / 2.0 + Math.ScaleB(random.Uniform(-1, 1), -random.Index(55)),
        };

    private static Lanes MixedLanes(RandomSource random) =>
        Lanes.Load([
            .. Enumerable
                .Range(0, Lanes.Count)
                .Select(_ => random.Chance(0.2) ? Special[random.Index(Special.Length)] : AnyNumber(random)),
        ]);

    private static void AssertClose(double expected, double actual, int ulps, params double[] arguments)
    {
        var steps = Int128.Abs(
            (Int128)BitConverter.DoubleToInt64Bits(expected) - BitConverter.DoubleToInt64Bits(actual)
        );
        if (double.IsNaN(expected) ? !double.IsNaN(actual) : steps > ulps)
            Assert.Fail($"at {string.Join(", ", arguments)}: expected {expected}, got {actual}, {steps} ulp away");
    }
}
