using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Parts;

/// <summary>L-SRTDE's choice of a rank t among N, with weight e^(-3t/N).</summary>
public static class ExponentialRank
{
    // 1 - e^-3.
    private const double Mass = 0.950212931632136;
    private const int Steps = 1024;

    // A chord errs by at most an eighth of its step squared, times the second derivative, which is below 122.
    private const double ChordError = 122.0 / 8 / Steps / Steps;

    private static readonly double[] Shares = SharesAtSteps();

    /// <summary>Draws a rank from 0 to <paramref name="size"/> - 1, with one uniform number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Draw(int size, RandomSource random) => At(random.Uniform(), size);

    /// <summary>Inverts the distribution function at a uniform draw in [0, 1).</summary>
    internal static int At(double uniform, int size)
    {
        // Only the whole part counts, and the chord between two known shares nearly always settles it.
        var step = double.ConvertToIntegerNative<int>(Steps * uniform);
        var chord = Shares[step] + (Steps * uniform - step) * (Shares[step + 1] - Shares[step]);
        var rank = double.ConvertToIntegerNative<int>(size * (chord + ChordError / 1000));
        return size * (chord - ChordError) >= rank ? rank : Exactly(uniform, size);
    }

    private static int Exactly(double uniform, int size) =>
        Math.Min((int)(size / -3.0 * ScalarMath.Log(1 - Mass * uniform)), size - 1);

    private static double[] SharesAtSteps()
    {
        var shares = new double[Steps + 1];
        for (var step = 0; step <= Steps; step++)
            shares[step] = ScalarMath.Log(1 - Mass * step / Steps) / -3;
        return shares;
    }
}
