using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Workbench.Sdk.Parts;

/// <summary>
/// A square matrix that an algorithm learns, such as a covariance. Its arithmetic is vectorised, and gives the same
/// bits on every processor. For the fixed matrix of an objective, see <see cref="LaneMatrix"/>.
/// </summary>
public sealed class Matrix
{
    private double[] factors = [];

    /// <summary>A matrix of zeros, with <paramref name="size"/> rows and as many columns.</summary>
    public Matrix(int size) => Rows = new Population(size, size);

    /// <summary>The number of rows, and of columns.</summary>
    public int Size => Rows.Dimension;

    internal Population Rows { get; }

    /// <summary>Row i, counted from 0. It is a view, so <c>matrix[i][j]</c> reads or writes an entry.</summary>
    public Point this[int i]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Rows[i];
    }

    /// <summary>A = 0.</summary>
    public void Clear() => Rows.Blocks.Clear();

    /// <summary>A = I.</summary>
    public void SetIdentity()
    {
        Clear();
        for (var j = 0; j < Size; j++)
            this[j][j] = 1;
    }

    /// <summary>result = A·x. The result must be another point than x.</summary>
    public void Multiply(Point result, Point x)
    {
        CheckOperands(result, x);
        for (var i = 0; i < Size; i++)
            result[i] = Arithmetic.Dot(this[i], x);
    }

    /// <summary>
    /// result = Aᵀ·x, which is the sum of the rows, weighted by x. It is faster than <see cref="Multiply"/>. The result
    /// must be another point than x.
    /// </summary>
    public void MultiplyTransposed(Point result, Point x)
    {
        CheckOperands(result, x);
        RowKernels.Combine(result.Blocks, x, Rows);
    }

    /// <summary>A = scale·A + weight·x·xᵀ: a rank-one update.</summary>
    public void ScaleAndAddOuter(double scale, double weight, Point x)
    {
        x.CheckLength(Size);
        for (var i = 0; i < Size; i++)
            Arithmetic.Combine(this[i], scale, this[i], weight * x[i], x);
    }

    /// <summary>A = scale·A.</summary>
    public void Scale(double scale)
    {
        foreach (ref var block in Rows.Blocks)
            block *= scale;
    }

    /// <summary>A += Σ w·x·xᵀ over the points x, each with its own weight w: a rank-μ update.</summary>
    public void AddOuters(ReadOnlySpan<double> weights, Population points) => AddOuters(weights, points, points);

    /// <summary>A += Σ w·x·yᵀ over pairs of points, x from the left and y from the right.</summary>
    public void AddOuters(ReadOnlySpan<double> weights, Population left, Population right)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(left.Dimension, Size);
        ArgumentOutOfRangeException.ThrowIfNotEqual(right.Dimension, Size);
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, left.Count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, right.Count);
        if (factors.Length < weights.Length)
            factors = new double[weights.Length];

        var column = factors.AsSpan(0, weights.Length);
        var entries = Entries(left, out var width);
        for (var i = 0; i < Size; i++)
        {
            for (var k = 0; k < column.Length; k++)
                column[k] = weights[k] * entries[k * width + i];
            RowKernels.Accumulate(this[i].Blocks, column, right);
        }
    }

    /// <summary>A = (A + Aᵀ)/2, which undoes the asymmetry that rounding leaves in an update.</summary>
    public void Symmetrise()
    {
        var entries = Entries(Rows, out var width);
        for (var i = 1; i < Size; i++)
        {
            var mirrored = i;
            foreach (ref var entry in entries.Slice(i * width, i))
            {
                entry = (entry + entries[mirrored]) / 2;
                entries[mirrored] = entry;
                mirrored += width;
            }
        }
    }

    /// <summary>Makes A symmetric by copying the entries above its diagonal to those below it.</summary>
    public void MirrorUpper()
    {
        for (var i = 1; i < Size; i++)
        {
            for (var j = 0; j < i; j++)
                this[i][j] = this[j][i];
        }
    }

    /// <summary>A = otherᵀ, for another matrix of the same size.</summary>
    internal void SetTransposeOf(Matrix other)
    {
        for (var i = 0; i < Size; i++)
        {
            for (var j = 0; j < Size; j++)
                this[j][i] = other[i][j];
        }
    }

    private static Span<double> Entries(Population rows, out int width)
    {
        width = rows.BlocksInPoint * Lanes.Count;
        return MemoryMarshal.Cast<Lanes, double>(rows.Blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckOperands(Point result, Point x)
    {
        result.CheckLength(Size);
        x.CheckLength(Size);
        if (Unsafe.AreSame(ref result.FirstVariable, ref x.FirstVariable))
            throw new ArgumentException("a matrix cannot multiply a point in place; give it another for the result");
    }
}
