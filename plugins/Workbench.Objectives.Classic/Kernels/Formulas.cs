using System.Runtime.CompilerServices;

namespace Workbench.Objectives.Classic.Kernels;

/// <summary>
/// Formulas that several suites use; the BBOB and CEC plugins compile this folder too. Each takes the offset d from its
/// optimum, where it is 0, and is arranged so that nothing cancels close to it: 1 - cos 2πd, for one, is written 2 sin²
/// πd. Those that take a span which can be written may overwrite it.
/// </summary>
internal static class Formulas
{
    /// <summary>Σ d².</summary>
    public static Lanes Sphere(ReadOnlySpan<Lanes> d)
    {
        // Two sums that take turns halve the wait for each addition.
        Lanes even = 0;
        Lanes odd = 0;
        for (; d.Length > 1; d = d[2..])
        {
            even = MultiplyAdd(d[0], d[0], even);
            odd = MultiplyAdd(d[1], d[1], odd);
        }
        return (d.IsEmpty ? even : MultiplyAdd(d[0], d[0], even)) + odd;
    }

    /// <summary>Σ d, from the first to the last.</summary>
    public static Lanes Sum(ReadOnlySpan<Lanes> d)
    {
        Lanes sum = 0;
        foreach (var value in d)
            sum += value;
        return sum;
    }

    /// <summary>Σ sin² πd.</summary>
    public static Lanes Ripples(Span<Lanes> d)
    {
        var terms = new Termwise(d);
        var values = terms.Values;
        Lanes sum = 0;
        for (var k = 0; k < values.Length; k++)
            sum = terms.Add(sum, k, SinPiSquared(values[k]));
        return sum;
    }

    /// <summary>Σ [d² + 10 (1 - cos 2πd)].</summary>
    public static Lanes Rastrigin(Span<Lanes> d)
    {
        var terms = new Termwise(d);
        foreach (ref var value in terms.Values)
            value = RastriginTerm(value);
        terms.Finish();

        Lanes even = 0;
        Lanes odd = 0;
        for (; d.Length > 1; d = d[2..])
        {
            even += d[0];
            odd += d[1];
        }
        return (d.IsEmpty ? even : even + d[0]) + odd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes RastriginTerm(Lanes d) => MultiplyAdd(20, SinPiSquared(d), d * d);

    /// <summary>Σ [100 (x_(i+1) - x_i²)² + (x_i - 1)²] at x = d + 1.</summary>
    public static Lanes Rosenbrock(ReadOnlySpan<Lanes> d)
    {
        Lanes evenWalls = 0;
        Lanes oddWalls = 0;
        Lanes evenFloor = 0;
        Lanes oddFloor = 0;
        for (; d.Length > 2; d = d[2..])
        {
            AddRosenbrockTerm(d[0], d[1], ref evenWalls, ref evenFloor);
            AddRosenbrockTerm(d[1], d[2], ref oddWalls, ref oddFloor);
        }
        if (d.Length > 1)
            AddRosenbrockTerm(d[0], d[1], ref evenWalls, ref evenFloor);
        return MultiplyAdd(100, evenWalls + oddWalls, evenFloor + oddFloor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRosenbrockTerm(Lanes d, Lanes next, ref Lanes walls, ref Lanes floor)
    {
        var across = AcrossValley(d, next);
        walls = MultiplyAdd(across, across, walls);
        floor = MultiplyAdd(d, d, floor);
    }

    /// <summary>One term of <see cref="Rosenbrock"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes RosenbrockTerm(Lanes d, Lanes next) => MultiplyAdd(100, Square(AcrossValley(d, next)), d * d);

    /// <summary>x_(i+1) - x_i² at x = d + 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes AcrossValley(Lanes d, Lanes next) => next - MultiplyAdd(d, d, d + d);

    /// <summary>20 (1 - exp(-0.2 √mean d²)) + e - exp(mean cos 2πd).</summary>
    public static Lanes Ackley(Span<Lanes> d) =>
        -20 * ExpM1(-0.2 * Sqrt(Sphere(d) / d.Length)) - Math.E * ExpM1(-2.0 / d.Length * Ripples(d));

    /// <summary>Σ d² / 4000 + 1 - Π cos(d_i / √i).</summary>
    public static Lanes Griewank(Span<Lanes> d, double[] frequencies)
    {
        var bowl = Sphere(d) / 4000;
        for (var i = 0; i < d.Length; i++)
            d[i] *= frequencies[i];
        var terms = new Termwise(d);
        foreach (ref var value in terms.Values)
            value = 2 * SinPiSquared(value);
        terms.Finish();

        Lanes oneLessProduct = 0;
        foreach (var oneLessCosine in d)
            oneLessProduct = MultiplyAdd(oneLessProduct, 1 - oneLessCosine, oneLessCosine);
        return bowl + oneLessProduct;
    }

    /// <summary>1 / (2π √i) for i from 1 to n.</summary>
    public static double[] GriewankFrequencies(int n) =>
        [.. Enumerable.Range(1, n).Select(i => 1 / Math.Tau / Math.Sqrt(i))];

    /// <summary>Σ d² + s² + s⁴, with s = Σ i·d_i / 2.</summary>
    public static Lanes Zakharov(ReadOnlySpan<Lanes> d)
    {
        Lanes s = 0;
        for (var i = 0; i < d.Length; i++)
            s = MultiplyAdd(0.5 * (i + 1), d[i], s);
        return Sphere(d) + Square(s) + Square(Square(s));
    }

    /// <summary>
    /// sin² πw_1 + Σ (w_i - 1)² (1 + 10 sin²(πw_i + 1)) + (w_n - 1)² (1 + sin² 2πw_n) at w = 1 + d/4.
    /// </summary>
    public static Lanes Levy(ReadOnlySpan<Lanes> d)
    {
        var sum = Square(d[^1]) * (1 + SinPiSquared(0.5 * d[^1]));
        foreach (var value in d[..^1])
        {
            var ripple = SinPiSquared(MultiplyAdd(0.25, value, 1 / Math.PI));
            sum = MultiplyAdd(value * value, MultiplyAdd(10, ripple, 1), sum);
        }
        return MultiplyAdd(1.0 / 16, sum, SinPiSquared(0.25 * d[0]));
    }
}
