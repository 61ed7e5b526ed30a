using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Workbench.Sdk.Parts;

/// <summary>The inner loops of <see cref="Matrix"/> and its eigen solver. A row is a member of a population.</summary>
internal static class RowKernels
{
    /// <summary>result = Σ factors[j]·rows[j], in as many blocks as it has. It is none of the rows.</summary>
    public static void Combine(Span<Lanes> result, ReadOnlySpan<double> factors, Population rows)
    {
        foreach (ref var block in result)
            block = 0;
        Accumulate(result, factors, rows);
    }

    /// <summary>sum += Σ factors[j]·rows[j], added in the order of j.</summary>
    public static void Accumulate(Span<Lanes> sum, ReadOnlySpan<double> factors, Population rows)
    {
        var stride = rows.BlocksInPoint;
        ref var first = ref FirstOf(rows, factors.Length, sum.Length);
        var k = 0;

        // Independent sums stay in registers, and hide the latency of addition.
        for (; k + 4 <= sum.Length; k += 4)
        {
            var sums = sum.Slice(k, 4);
            var a = sums[0];
            var b = sums[1];
            var c = sums[2];
            var d = sums[3];
            nint at = k;
            foreach (Lanes factor in factors)
            {
                ref var row = ref Unsafe.Add(ref first, at);
                a += factor * row;
                b += factor * Unsafe.Add(ref row, 1);
                c += factor * Unsafe.Add(ref row, 2);
                d += factor * Unsafe.Add(ref row, 3);
                at += stride;
            }
            sums[0] = a;
            sums[1] = b;
            sums[2] = c;
            sums[3] = d;
        }
        for (; k < sum.Length; k += 2)
        {
            // An odd block is summed twice, which costs less than to wait for one sum.
            var next = Math.Min(k + 1, sum.Length - 1);
            var a = sum[k];
            var b = sum[next];
            nint at = 0;
            foreach (Lanes factor in factors)
            {
                a += factor * Unsafe.Add(ref Unsafe.Add(ref first, k), at);
                b += factor * Unsafe.Add(ref Unsafe.Add(ref first, next), at);
                at += stride;
            }
            sum[k] = a;
            sum[next] = b;
        }
    }

    /// <summary>rows[j] += factors[j]·x.</summary>
    public static void AddOuter(Population rows, ReadOnlySpan<double> factors, Point x)
    {
        var xs = x.Blocks;
        var stride = rows.BlocksInPoint;
        ref var first = ref FirstOf(rows, factors.Length, xs.Length);
        var k = 0;
        for (; k + 4 <= xs.Length; k += 4)
        {
            var a = xs[k];
            var b = xs[k + 1];
            var c = xs[k + 2];
            var d = xs[k + 3];
            nint at = k;
            foreach (Lanes factor in factors)
            {
                ref var row = ref Unsafe.Add(ref first, at);
                row += factor * a;
                Unsafe.Add(ref row, 1) += factor * b;
                Unsafe.Add(ref row, 2) += factor * c;
                Unsafe.Add(ref row, 3) += factor * d;
                at += stride;
            }
        }
        for (; k < xs.Length; k++)
        {
            var a = xs[k];
            nint at = k;
            foreach (Lanes factor in factors)
            {
                Unsafe.Add(ref first, at) += factor * a;
                at += stride;
            }
        }
    }

    /// <summary>Subtracts u·pᵀ + p·uᵀ from the first so many rows, in the blocks of as many columns.</summary>
    public static void SubtractOuters(Population rows, int count, Point u, Point p)
    {
        var blocks = (count + Lanes.Count - 1) / Lanes.Count;
        var stride = rows.BlocksInPoint;
        ref var first = ref FirstOf(rows, count, blocks);
        var us = u.Span[..count];
        var ps = p.Span[..count];
        for (var k = 0; k < blocks; k++)
        {
            var uBlock = u.Blocks[k];
            var pBlock = p.Blocks[k];
            nint at = k;
            for (var j = 0; j < us.Length; j++)
            {
                Unsafe.Add(ref first, at) -= us[j] * pBlock + ps[j] * uBlock;
                at += stride;
            }
        }
    }

    /// <summary>A plane rotation of two rows that lie together: (x, y) becomes (c·x - s·y, s·x + c·y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rotate(Span<Lanes> rows, int first, int stride, Lanes c, Lanes s)
    {
        var both = rows.Slice(first * stride, 2 * stride);
        ref var x = ref MemoryMarshal.GetReference(both);
        for (var left = stride; left > 0; left--)
        {
            ref var y = ref Unsafe.Add(ref x, stride);
            var oldX = x;
            var oldY = y;
            x = c * oldX - s * oldY;
            y = s * oldX + c * oldY;
            x = ref Unsafe.Add(ref x, 1);
        }
    }

    /// <summary>The first block, once it is sure that the matrix has so many rows of so many blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Lanes FirstOf(Population matrix, int rows, int blocks)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows, matrix.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(blocks, matrix.BlocksInPoint);
        return ref MemoryMarshal.GetReference(matrix.Blocks);
    }
}
