using System.Runtime.CompilerServices;

namespace Workbench.Sdk;

/// <summary>A box: a finite range for each variable. A variable whose bounds are equal is fixed.</summary>
public sealed class Bounds
{
    internal readonly Point LowerPoint;
    internal readonly Point UpperPoint;
    internal readonly Point WidthPoint;

    // The lanes of the last block that hold no variable.
    private readonly LaneMask padding;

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

        padding = !LaneMask.First((lower.Length - 1) % Lanes.Count + 1);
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

    /// <summary>Whether the point lies in the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Holds(Point point)
    {
        var x = point.Blocks;
        var lower = point.BlocksOf(LowerPoint);
        var upper = point.BlocksOf(UpperPoint);
        var earlier = LaneMask.True;
        var latest = LaneMask.True;
        for (var k = 0; k < x.Length; k++)
        {
            earlier &= latest;
            latest = (x[k] >= lower[k]) & (x[k] <= upper[k]);
        }
        return IsTrueOfAllVariables(earlier, latest);
    }

    /// <summary>Whether comparisons are true in the earlier blocks, and in the last but for its padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsTrueOfAllVariables(LaneMask earlier, LaneMask last) => (earlier & (last | padding)).All;
}
