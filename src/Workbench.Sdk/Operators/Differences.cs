using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;
using Workbench.Sdk.Vectors;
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
    public static void Add(Point mutant, ref double x, double f, ref double a, ref double b)
    {
        if (Lanes.AreOneRegister)
            Add<Wide>(mutant, ref x, f, ref a, ref b);
        else
            Add<Narrow>(mutant, ref x, f, ref a, ref b);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Add(
        Point mutant,
        ref double x,
        double f1,
        ref double a,
        ref double b,
        double f2,
        ref double c,
        ref double d
    )
    {
        if (Lanes.AreOneRegister)
            Add<Wide>(mutant, ref x, f1, ref a, ref b, f2, ref c, ref d);
        else
            Add<Narrow>(mutant, ref x, f1, ref a, ref b, f2, ref c, ref d);
    }

    [MethodImpl(AggressiveInlining)]
    private static ref double Row(ref double rows, int i, uint stride) => ref Unsafe.Add(ref rows, (uint)i * stride);

    [MethodImpl(AggressiveInlining)]
    private static void Add<T>(Point mutant, ref double x, T f, ref double a, ref double b)
        where T : struct, IRegister<T>
    {
        ref var v = ref mutant.FirstVariable;
        for (nuint j = 0; j < mutant.PaddedLength; j += T.Count)
            (f * (T.Load(ref a, j) - T.Load(ref b, j)) + T.Load(ref x, j)).Store(ref v, j);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Add<T>(
        Point mutant,
        ref double x,
        T f1,
        ref double a,
        ref double b,
        T f2,
        ref double c,
        ref double d
    )
        where T : struct, IRegister<T>
    {
        ref var v = ref mutant.FirstVariable;
        for (nuint j = 0; j < mutant.PaddedLength; j += T.Count)
        {
            var first = f1 * (T.Load(ref a, j) - T.Load(ref b, j));
            var second = f2 * (T.Load(ref c, j) - T.Load(ref d, j));
            (first + T.Load(ref x, j) + second).Store(ref v, j);
        }
    }
}
