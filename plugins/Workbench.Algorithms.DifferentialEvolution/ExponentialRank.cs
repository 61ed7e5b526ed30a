namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>L-SRTDE's choice of a rank t among N, with weight e^(-3t/N).</summary>
internal static class ExponentialRank
{
    // 1 - e^-3.
    private const double Mass = 0.950212931632136;
    private const double RoughLogError = 1e-7;

    /// <summary>Inverts the distribution function at a uniform draw.</summary>
    public static int At(double uniform, int size)
    {
        // Only the whole part counts, and a rough logarithm nearly always settles it.
        var tail = 1 - Mass * uniform;
        var scale = size / -3.0;
        var place = scale * RoughLog(tail);
        if (Math.Abs(place - Math.Round(place)) <= -scale * RoughLogError)
            place = scale * ScalarMath.Log(tail);
        return Math.Min((int)place, size - 1);
    }

    /// <summary>ln x = k·ln 2 + 2(s + s³/3 + …), for x = 2^k·(1 + s)/(1 - s). It is within 3e-8.</summary>
    private static double RoughLog(double x)
    {
        const long RootHalf = 0x3FE6A09E667F3BCD;
        const double Ln2 = 0.6931471805599453;
        var bits = BitConverter.DoubleToInt64Bits(x);
        var k = (bits - RootHalf) >> 52;
        var nearOne = BitConverter.Int64BitsToDouble(bits - (k << 52));
        var s = (nearOne - 1) / (nearOne + 1);
        var u = s * s;
        return k * Ln2 + s * (2 + 2.0 / 3 * u + u * u * (2.0 / 5 + 2.0 / 7 * u));
    }
}
