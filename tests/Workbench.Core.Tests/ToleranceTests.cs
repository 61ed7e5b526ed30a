using Workbench.Core.Records;

namespace Workbench.Core.Tests;

public sealed class ToleranceTests
{
    private static readonly Tolerance Usual = new();

    [Theory]
    [InlineData(1, 1 + 0.9e-9, true)]
    [InlineData(1, 1 + 1.1e-9, false)]
    [InlineData(1e-300, 2e-300, false)]
    [InlineData(double.NaN, double.NaN, true)]
    [InlineData(double.NaN, 1, false)]
    [InlineData(double.PositiveInfinity, 1e308, false)]
    public void Answers_agree_within_a_billionth(double a, double b, bool agree) =>
        Assert.Equal(agree, Usual.Agree([a], [b]));

    [Fact]
    public void Near_zero_they_may_differ_by_the_rounding_of_the_values_far_away()
    {
        var sized = Usual.SizedBy([new([0], [1e30]), new([1], [50]), new([2], [double.NaN])]);

        Assert.True(sized.Agree([1e-20], [1e-14]));
        Assert.False(sized.Agree([1e-20], [1e-11]));
    }

    [Theory]
    [InlineData(0, 0, 10)]
    [InlineData(10, 9950, 10_000)]
    public void Noise_is_seldom_taken_for_a_shift_and_ten_deviations_are_seldom_missed(
        double shift,
        int least,
        int most
    )
    {
        var random = new Random(1);
        List<PointAnswer> Draws(double mean) =>
            [
                .. Enumerable
                    .Range(0, 2 * Tolerance.Repeats)
                    .Select(k => new PointAnswer([k % 2], [mean + Normal(random)])),
            ];

        var shifted = Enumerable.Range(0, 10_000).Count(_ => Usual.IsShifted(Draws(0), Draws(shift)));

        Assert.InRange(shifted, least, most);
    }

    private static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
}
