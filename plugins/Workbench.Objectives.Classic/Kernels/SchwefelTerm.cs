using System.Runtime.CompilerServices;

namespace Workbench.Objectives.Classic.Kernels;

/// <summary>
/// The terms of Schwefel's function: how far x sin √|x| is below its summit in [-500, 500], at x = summit + d. Each
/// stage has a loop of its own, in which the long functions of several terms overlap in the processor.
/// </summary>
internal sealed class SchwefelTerm(int dimension)
{
    public const double Summit = 420.96874635998205;
    public const double Height = 418.9828872724337;

    // The subtraction would cancel this close to the summit, so there a polynomial in d takes its place.
    private const double Near = 16;

    private readonly LaneBuffer places = new(dimension);
    private readonly LaneBuffer penalties = new(dimension);

    /// <summary>Each d becomes the term itself, which is negative in places beyond ±500.</summary>
    public void Plain(Span<Lanes> d)
    {
        var x = places.Span[..d.Length];
        for (var k = 0; k < d.Length; k++)
            x[k] = d[k] + Summit;
        Drop(x, d);
    }

    /// <summary>
    /// As in the CEC suites: beyond ±500, x is folded back and pays a penalty, so no term is negative.
    /// </summary>
    public void Folded(Span<Lanes> d)
    {
        var x = places.Span[..d.Length];
        var penalty = penalties.Span[..d.Length];
        Fold(d, x, penalty);
        Drop(x, d);
        for (var k = 0; k < d.Length; k++)
            d[k] += penalty[k];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Fold(Span<Lanes> d, Span<Lanes> x, Span<Lanes> penalty)
    {
        Lanes weight = 1e-4 / dimension;
        for (var k = 0; k < d.Length; k++)
        {
            var unfolded = d[k] + Summit;
            var size = Abs(unfolded);
            var outside = size > 500;
            var folded = CopySign(MultiplyAdd(500, Floor(size * 0.002) + 1, -size), unfolded);
            penalty[k] = Select(outside, Square(size - 500) * weight, 0);
            x[k] = Select(outside, folded, unfolded);
            d[k] = Select(outside, folded - Summit, d[k]);
        }
    }

    private static void Drop(Span<Lanes> x, Span<Lanes> d)
    {
        DropFarFromSummit(x);
        for (var k = 0; k < d.Length; k++)
        {
            var isNear = Abs(d[k]) < Near;
            d[k] = isNear.Any ? Select(isNear, DropNearSummit(d[k]), x[k]) : x[k];
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DropFarFromSummit(Span<Lanes> places)
    {
        foreach (ref var x in places)
        {
            var negatedSine = MultiplyAdd(2, SinPiSquared(MultiplyAdd(Sqrt(Abs(x)), 1 / Math.Tau, -0.25)), -1);
            x = MultiplyAdd(x, negatedSine, Height);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes DropNearSummit(Lanes d)
    {
        var near = MultiplyAdd(MultiplyAdd(-2.097766011895284e-23, d, 2.112444311205712e-21), d, 3.210933343829694e-18);
        near = MultiplyAdd(MultiplyAdd(near, d, -1.067134423904763e-15), d, -1.9584001101838243e-13);
        near = MultiplyAdd(MultiplyAdd(near, d, 1.2410554699273014e-10), d, 3.184960891500262e-09);
        near = MultiplyAdd(MultiplyAdd(near, d, -6.3464543349514525e-06), d, 4.855353720209479e-05);
        return MultiplyAdd(near, d, 0.1261835310863219) * (d * d);
    }
}
