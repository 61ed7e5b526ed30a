using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;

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
        var r = result.Blocks;
        var xs = result.BlocksOf(x);
        var ys = result.BlocksOf(y);
        for (var k = 0; k < r.Length; k++)
            r[k] = a * xs[k] + b * ys[k];
    }

    /// <summary>result += a·x.</summary>
    public static void AddScaled(Point result, double a, Point x)
    {
        if (Narrator.IsOn && Narrator.AddScaled(result, a, x))
            return;
        var r = result.Blocks;
        var xs = result.BlocksOf(x);
        for (var k = 0; k < r.Length; k++)
            r[k] += a * xs[k];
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
    private static Lanes WithoutPadding(Lanes lastBlock, Point point) =>
        LaneMath.Select(LaneMask.First((point.Length - 1) % Lanes.Count + 1), lastBlock, 0);
}
