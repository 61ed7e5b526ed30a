using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk.Operators;

/// <summary>
/// The arithmetic of <see cref="Mutation"/>'s differentials. Members of one population, which must exist, are cheaper
/// to find by their indices than as points.
/// </summary>
internal static class Differences
{
    /// <summary>mutant = x_origin + f·(x_a - x_b).</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Add(Point mutant, Population x, int origin, double f, int a, int b)
    {
        if (Narrator.IsOn && Narrator.Differential(mutant, x[origin], f, x[a], x[b]))
            return;
        ref var rows = ref mutant.FirstOf(x.Member(0));
        var stride = mutant.PaddedLength;
        Add(mutant, ref Row(ref rows, origin, stride), f, ref Row(ref rows, a, stride), ref Row(ref rows, b, stride));
    }

    /// <summary>mutant = x_origin + f1·(x_a - x_b) + f2·(x_c - x_d).</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Add(Point mutant, Population x, int origin, double f1, int a, int b, double f2, int c, int d)
    {
        if (Narrator.IsOn && Narrator.Differential(mutant, x[origin], f1, x[a], x[b], f2, x[c], x[d]))
            return;
        ref var rows = ref mutant.FirstOf(x.Member(0));
        var stride = mutant.PaddedLength;
        ref var xa = ref Row(ref rows, a, stride);
        ref var xb = ref Row(ref rows, b, stride);
        ref var xc = ref Row(ref rows, c, stride);
        ref var xd = ref Row(ref rows, d, stride);
        Add(mutant, ref Row(ref rows, origin, stride), f1, ref xa, ref xb, f2, ref xc, ref xd);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Add(Point mutant, ref Lanes x, Lanes f, ref Lanes a, ref Lanes b)
    {
        ref var v = ref mutant.First;
        for (nuint j = 0; j < mutant.PaddedLength; j += Lanes.Count)
            Lanes.At(ref v, j) = f * (Lanes.At(ref a, j) - Lanes.At(ref b, j)) + Lanes.At(ref x, j);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Add(
        Point mutant,
        ref Lanes x,
        Lanes f1,
        ref Lanes a,
        ref Lanes b,
        Lanes f2,
        ref Lanes c,
        ref Lanes d
    )
    {
        ref var v = ref mutant.First;
        for (nuint j = 0; j < mutant.PaddedLength; j += Lanes.Count)
        {
            var first = f1 * (Lanes.At(ref a, j) - Lanes.At(ref b, j));
            var second = f2 * (Lanes.At(ref c, j) - Lanes.At(ref d, j));
            Lanes.At(ref v, j) = first + Lanes.At(ref x, j) + second;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static ref Lanes Row(ref Lanes rows, int i, uint stride) => ref Lanes.At(ref rows, (uint)i * stride);
}
