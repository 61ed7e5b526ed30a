using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;
using Workbench.Sdk.Vectors;

namespace Workbench.Sdk;

/// <summary>Vector arithmetic on points. A result may be one of the operands.</summary>
public static class Arithmetic
{
    /// <summary>result = a·x.</summary>
    public static void Scale(Point result, double a, ReadOnlySpan<double> x)
    {
        if (Narrator.IsOn && Narrator.Scale(result, a, x))
            return;
        result.CopyFrom(x);
        foreach (ref var block in result.Blocks)
            block *= a;
    }

    /// <summary>result = a·x + b·y.</summary>
    public static void Combine(Point result, double a, Point x, double b, Point y)
    {
        if (Narrator.IsOn && Narrator.Combine(result, a, x, b, y))
            return;
        if (Lanes.AreOneRegister)
            Combine<Wide>(result, a, x, b, y);
        else
            Combine<Narrow>(result, a, x, b, y);
    }

    /// <summary>result += a·x.</summary>
    public static void AddScaled(Point result, double a, Point x)
    {
        if (Narrator.IsOn && Narrator.AddScaled(result, a, x))
            return;
        if (Lanes.AreOneRegister)
            AddScaled<Wide>(result, a, x);
        else
            AddScaled<Narrow>(result, a, x);
    }

    /// <summary>The mean of the members.</summary>
    public static void Centroid(Point result, Population population)
    {
        if (Narrator.IsOn && Narrator.Centroid(result, population))
            return;
        result.Blocks.Clear();
        for (var i = 0; i < population.Count; i++)
            AddScaled(result, 1.0 / population.Count, population[i]);
    }

    /// <summary>Σ x·y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(Point x, Point y)
    {
        var xs = x.Blocks;
        var ys = x.BlocksOf(y);
        Lanes sum = 0;
        for (var k = 0; k < xs.Length - 1; k++)
            sum += xs[k] * ys[k];
        return (sum + WithoutPadding(xs[^1] * ys[^1], x)).Sum();
    }

    /// <summary>Σ (x - y)².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SquaredDistance(Point x, Point y)
    {
        var xs = x.Blocks;
        var ys = x.BlocksOf(y);
        Lanes sum = 0;
        for (var k = 0; k < xs.Length - 1; k++)
            sum += LaneMath.Square(xs[k] - ys[k]);
        return (sum + WithoutPadding(LaneMath.Square(xs[^1] - ys[^1]), x)).Sum();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Combine<T>(Point result, T a, Point x, T b, Point y)
        where T : struct, IRegister<T>
    {
        ref var r = ref result.FirstVariable;
        ref var xs = ref result.FirstOf(x);
        ref var ys = ref result.FirstOf(y);
        for (nuint j = 0; j < result.PaddedLength; j += T.Count)
            (a * T.Load(ref xs, j) + b * T.Load(ref ys, j)).Store(ref r, j);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled<T>(Point result, T a, Point x)
        where T : struct, IRegister<T>
    {
        ref var r = ref result.FirstVariable;
        ref var xs = ref result.FirstOf(x);
        for (nuint j = 0; j < result.PaddedLength; j += T.Count)
            (T.Load(ref r, j) + a * T.Load(ref xs, j)).Store(ref r, j);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes WithoutPadding(Lanes lastBlock, Point point) =>
        LaneMath.Select(LaneMask.First((point.Length - 1) % Lanes.Count + 1), lastBlock, 0);
}
