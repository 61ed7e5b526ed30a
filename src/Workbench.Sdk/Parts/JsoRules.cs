using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Parts;

/// <summary>
/// What jSO (Brest, Sepesy Maučec and Bošković 2017) adds to L-SHADE. The progress is <see cref="Search.Progress"/>.
/// </summary>
public static class JsoRules
{
    /// <summary>The population size at the start: 25·√D·ln D, and at least 10.</summary>
    public static int FirstSize(int dimension) =>
        Math.Max(10, (int)(25 * Math.Sqrt(dimension) * ScalarMath.Log(dimension) + 0.5));

    /// <summary>F round a slot of the memory, whose last slot always stands for 0.9.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DrawF(SuccessMemory memory, int slot, RandomSource random) =>
        random.DrawF(slot == memory.Size - 1 ? 0.9 : memory[slot]);

    /// <summary>CR round a slot of the memory, whose last slot always stands for 0.9.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DrawCr(SuccessMemory memory, int slot, RandomSource random) =>
        slot == memory.Size - 1 ? random.DrawCr(0.9) : memory.DrawCr(slot, random);

    /// <summary>The p-best share falls from p to p/2. Until the progress is 0.5, target i is not chosen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ChoosePBest(ReadOnlySpan<int> ranking, int i, double p, double progress, RandomSource random)
    {
        int pbest;
        do pbest = PBest.Choose(ranking, p * (1 - progress / 2), random);
        while (pbest == i && progress < 0.5);
        return pbest;
    }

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
