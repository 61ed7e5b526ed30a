using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Parts;

/// <summary>
/// What jSO (Brest, Sepesy Maučec and Bošković 2017) adds to L-SHADE. The progress is <see cref="Search.Progress"/>.
/// </summary>
public static class JsoRules
{
    /// <summary>F is at most 0.7 until the progress is 0.6. CR is at least 0.7 until 0.25, and 0.6 until 0.5.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double F, double Cr) Limit(double f, double cr, double progress)
    {
        var mostF = progress < 0.6 ? 0.7 : 1;
        var leastCr =
            progress < 0.25 ? 0.7
            : progress < 0.5 ? 0.6
            : 0;
        return (Math.Min(f, mostF), Math.Min(Math.Max(cr, leastCr), 1));
    }

    /// <summary>F_w, the factor of the move to the p-best member: 0.7F until 0.2, 0.8F until 0.4, then 1.2F.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Pull(double f, double progress) =>
        progress < 0.2 ? 0.7 * f
        : progress < 0.4 ? 0.8 * f
        : 1.2 * f;

    /// <summary>
    /// The oldest slot of each memory moves half-way to the Lehmer mean of the successes, of which there must be one.
    /// If that of CR is 0, its slot moves half-way to -1.
    /// </summary>
    public static void Learn(SuccessMemory f, SuccessMemory cr, SuccessSet goodF, SuccessSet goodCr)
    {
        f.Write((f.Oldest + goodF.LehmerMean) / 2);
        cr.Write((cr.Oldest + (goodCr.LehmerMean == 0 ? -1 : goodCr.LehmerMean)) / 2);
    }
}
