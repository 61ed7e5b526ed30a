using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>Arithmetic on matrices that are stored as populations, a row to a member.</summary>
internal static class Rows
{
    /// <summary>result = Σ factors[j]·rows[j]. The result is none of the rows.</summary>
    public static void Combine(Point result, ReadOnlySpan<double> factors, Population rows) =>
        Combine(result.Blocks, factors, rows);

    /// <summary>The same, for the first few blocks alone.</summary>
    public static void Combine(Span<Lanes> result, ReadOnlySpan<double> factors, Population rows)
    {
        foreach (ref var block in result)
            block = 0;
        Accumulate(result, factors, rows);
    }

    /// <summary>sum += Σ factors[j]·rows[j], added in the order of j.</summary>
    public static void Accumulate(Span<Lanes> sum, ReadOnlySpan<double> factors, Population rows)
    {
        var stride = Stride(rows);
        var all = rows.Blocks[..(factors.Length * stride)];
        var k = 0;

        // Independent sums stay in registers, and hide the latency of addition.
        for (; k + 4 <= sum.Length; k += 4)
        {
            var a = sum[k];
            var b = sum[k + 1];
            var c = sum[k + 2];
            var d = sum[k + 3];
            var at = k;
            foreach (Lanes factor in factors)
            {
                var row = all.Slice(at, 4);
                a += factor * row[0];
                b += factor * row[1];
                c += factor * row[2];
                d += factor * row[3];
                at += stride;
            }
            sum[k] = a;
            sum[k + 1] = b;
            sum[k + 2] = c;
            sum[k + 3] = d;
        }
        for (; k < sum.Length; k++)
        {
            var a = sum[k];
            var at = k;
            foreach (Lanes factor in factors)
            {
                a += factor * all[at];
                at += stride;
            }
            sum[k] = a;
        }
    }

    /// <summary>rows[j] += factors[j]·x.</summary>
    public static void AddOuter(Population rows, ReadOnlySpan<double> factors, Point x)
    {
        var all = rows.Blocks;
        var xs = x.Blocks;
        var k = 0;
        for (; k + 4 <= xs.Length; k += 4)
        {
            var a = xs[k];
            var b = xs[k + 1];
            var c = xs[k + 2];
            var d = xs[k + 3];
            var at = k;
            foreach (Lanes factor in factors)
            {
                var row = all.Slice(at, 4);
                row[0] += factor * a;
                row[1] += factor * b;
                row[2] += factor * c;
                row[3] += factor * d;
                at += xs.Length;
            }
        }
        for (; k < xs.Length; k++)
        {
            var a = xs[k];
            var at = k;
            foreach (Lanes factor in factors)
            {
                all[at] += factor * a;
                at += xs.Length;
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

    /// <summary>Entries (i, j) and (j, i) become their mean.</summary>
    public static void Symmetrise(Population matrix)
    {
        var entries = MemoryMarshal.Cast<Lanes, double>(matrix.Blocks);
        var width = Stride(matrix) * Lanes.Count;
        for (var i = 1; i < matrix.Count; i++)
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

    /// <summary>The blocks in a row.</summary>
    public static int Stride(Population matrix) => (matrix.Dimension + Lanes.Count - 1) / Lanes.Count;

    public static void SetIdentity(Population matrix)
    {
        matrix.Blocks.Clear();
        for (var j = 0; j < matrix.Count; j++)
            matrix[j][j] = 1;
    }
}
