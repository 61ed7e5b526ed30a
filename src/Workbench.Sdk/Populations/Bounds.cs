using System.Runtime.CompilerServices;
using Workbench.Sdk.Vectors;

namespace Workbench.Sdk;

/// <summary>A box: a finite range for each variable. A variable whose bounds are equal is fixed.</summary>
public sealed class Bounds
{
    internal readonly Point LowerPoint;
    internal readonly Point UpperPoint;
    internal readonly Point WidthPoint;

    // The lane of a register that holds the last variable.
    private readonly double lastLane;

    /// <summary>The same range for every variable.</summary>
    public Bounds(int dimension, double lower, double upper)
        : this(Enumerable.Repeat(lower, dimension).ToArray(), Enumerable.Repeat(upper, dimension).ToArray()) { }

    /// <summary>A range for each variable.</summary>
    public Bounds(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        if (lower.Length != upper.Length || lower.IsEmpty)
            throw new ArgumentException(
                $"a box needs as many lower as upper bounds, and at least one; got {lower.Length} and {upper.Length}"
            );

        lastLane = (lower.Length - 1) % (int)(Lanes.AreOneRegister ? Wide.Count : Narrow.Count);
        var rows = new Population(3, lower.Length);
        LowerPoint = rows[0];
        UpperPoint = rows[1];
        WidthPoint = rows[2];
        for (var j = 0; j < lower.Length; j++)
        {
            LowerPoint[j] = lower[j];
            UpperPoint[j] = upper[j];
            WidthPoint[j] = upper[j] - lower[j];
            if (!double.IsFinite(WidthPoint[j]) || WidthPoint[j] < 0)
                throw new ArgumentException(
                    FormattableString.Invariant($"x{j + 1} needs finite bounds in order; got [{lower[j]}, {upper[j]}]")
                );
        }
    }

    /// <summary>The number of variables.</summary>
    public int Dimension => LowerPoint.Length;

    /// <summary>The least value of each variable.</summary>
    public ReadOnlySpan<double> Lower => LowerPoint;

    /// <summary>The greatest value of each variable.</summary>
    public ReadOnlySpan<double> Upper => UpperPoint;

    /// <summary>Upper less lower.</summary>
    public ReadOnlySpan<double> Width => WidthPoint;

    /// <summary>Whether x lies in the box, faces included.</summary>
    public bool Contains(ReadOnlySpan<double> x) => x.Length == Dimension && FirstOutside(x) < 0;

    /// <summary>Whether the point lies in the box, faces included. This is the fast way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Point point) => point.Length == Dimension && Holds(point);

    /// <summary>The first variable that is outside its range or NaN, or -1.</summary>
    internal int FirstOutside(ReadOnlySpan<double> x)
    {
        for (var j = 0; j < x.Length; j++)
        {
            if (!(x[j] >= Lower[j] && x[j] <= Upper[j]))
                return j;
        }
        return -1;
    }

    /// <summary>The first upper bound, in the row after the first lower bound. The point gives its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ref double UpperAfter(ref double lower, Point point) =>
        ref Unsafe.Add(ref lower, point.PaddedLength);

    /// <summary>Whether the point lies in the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Holds(Point point)
    {
        point.CheckLength(Dimension);
        return Lanes.AreOneRegister ? Holds<Wide>(ref point.FirstVariable) : Holds<Narrow>(ref point.FirstVariable);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds<T>(ref double first)
        where T : struct, IRegister<T>
    {
        ref var lower = ref LowerPoint.FirstVariable;
        ref var upper = ref UpperAfter(ref lower, LowerPoint);
        var earlier = T.True;
        var latest = T.True;
        for (nuint j = 0; j < (uint)Dimension; j += T.Count)
        {
            var x = T.Load(ref first, j);
            earlier &= latest;
            latest = (x >= T.Load(ref lower, j)) & (x <= T.Load(ref upper, j));
        }
        return IsTrueOfAllVariables(earlier, latest);
    }

    /// <summary>Whether comparisons are true in the earlier registers, and in the last but for its padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsTrueOfAllVariables<T>(T earlier, T last)
        where T : struct, IRegister<T> => (earlier & (last | (T.Indices > lastLane))).All;
}
