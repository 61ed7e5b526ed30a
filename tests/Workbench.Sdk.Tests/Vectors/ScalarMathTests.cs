using System.Globalization;
using CsCheck;
using Workbench.Sdk.Vectors;

namespace Workbench.Sdk.Tests.Vectors;

public sealed class ScalarMathTests
{
    public static TheoryData<string> Functions { get; } =
    [.. typeof(ScalarMath).GetMethods().Where(method => method.IsStatic).Select(method => method.Name)];

    // csharpier-ignore
    private static readonly double[] Edges =
    [
        0.0, -0.0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 710.2, -710.2, 711, -746, 1e300, -1e300,
        double.Epsilon, -double.Epsilon, double.MaxValue, double.MinValue,
        double.PositiveInfinity, double.NegativeInfinity, double.NaN,
    ];

    [Theory]
    [MemberData(nameof(Functions))]
    public void Each_function_is_as_close_to_mpmath_as_it_promises(string name)
    {
        var rows = File.ReadLines(Repository.Reference("functions/values.csv"))
            .Select(line => line.Split(','))
            .Where(cells => cells[0] == name)
            .ToList();
        Assert.NotEmpty(rows);
        var function = FunctionOf(typeof(ScalarMath), name);
        var worst = new Dictionary<double, double>();
        foreach (var cells in rows)
        {
            var x = Number(cells[1]);
            var nearest = Number(cells[3]);
            var ulp = Math.BitIncrement(Math.Abs(nearest)) - Math.Abs(nearest);
            var error = Math.Abs((function(x, Number(cells[2])) - nearest) / ulp - Number(cells[4]));
            var allowed = (name, Math.Abs(x) > 1 << 30) switch
            {
                ("Sin" or "Cos", true) => 2,
                ("Tan", true) => 3,
                _ => 1,
            };
            Assert.True(error < allowed, $"{string.Join(',', cells)} is off by {error} ulp");
            worst[allowed] = Math.Max(error, worst.GetValueOrDefault(allowed));
        }
        TestContext.Current.TestOutputHelper.WriteLine($"worst errors of {name}: {string.Join(' ', worst)}");
    }

    [Theory]
    [MemberData(nameof(Functions))]
    public void Special_cases_are_those_of_the_c_library(string name)
    {
        var ours = FunctionOf(typeof(ScalarMath), name);
        var theirs = FunctionOf(typeof(double), name);
        foreach (var (x, y) in Edges.SelectMany(x => Edges.Select(y => (x, y))))
        {
            var expected = theirs(x, y);
            var actual = ours(x, y);
            var apart = Int128.Abs(
                (Int128)BitConverter.DoubleToInt64Bits(actual) - BitConverter.DoubleToInt64Bits(expected)
            );
            var agrees = double.IsNaN(expected) ? double.IsNaN(actual) : apart <= (double.IsNormal(expected) ? 3 : 0);
            Assert.True(agrees, $"{name}({x}, {y}) is {actual}, not {expected}");
        }
    }

    [Fact]
    public void A_result_that_a_double_can_hold_is_exact()
    {
        for (var k = 0; k <= 22; k++)
        {
            Assert.Equal(Number($"1e{k}"), ScalarMath.Pow(10, k));
            Assert.Equal(k, ScalarMath.Log10(Number($"1e{k}")));
        }
        for (var k = -1074; k <= 1023; k++)
        {
            Assert.Equal(Math.ScaleB(1, k), ScalarMath.Pow(2, k));
            Assert.Equal(k, ScalarMath.Log2(Math.ScaleB(1, k)));
        }
        Gen.Int[-200_000, 200_000]
            .Sample(
                n =>
                {
                    double x = n;
                    Assert.Equal(x * x * x, ScalarMath.Pow(x, 3));
                    Assert.Equal(x, ScalarMath.Cbrt(x * x * x));
                    Assert.Equal(Math.Abs(x), ScalarMath.Pow(x * x, 0.5));
                    Assert.Equal(Math.Abs(5 * x), ScalarMath.Hypot(3 * x, 4 * x));
                },
                seed: "0000000000001",
                iter: 5000
            );
    }

    [Fact]
    public void The_targets_and_checkpoints_of_a_trace_are_those_that_coco_computes()
    {
        Repository.Require(OperatingSystem.IsLinux(), "the last bits of another C library may differ");
        for (var k = -40; k <= 10; k++)
            Assert.Equal(Math.Pow(10, k / 5.0), ScalarMath.Pow(10, k / 5.0));
        for (var k = 0; k <= 300; k++)
            Assert.Equal((long)Math.Pow(10, k / 20.0), (long)ScalarMath.Pow(10, k / 20.0));
    }

    private static double Number(string text) => text == "" ? 0 : double.Parse(text, CultureInfo.InvariantCulture);

    private static Func<double, double, double> FunctionOf(Type type, string name)
    {
        if (type.GetMethod(name, [typeof(double)]) is not { } method)
            return type.GetMethod(name, [typeof(double), typeof(double)])
                .CreateDelegate<Func<double, double, double>>();
        var function = method.CreateDelegate<Func<double, double>>();
        return (x, _) => function(x);
    }
}
