using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Workbench.Sdk.LaneMath;

namespace Workbench.Sdk.Matrices;

/// <summary>
/// A matrix without its zeros, for those that rotate groups of variables, as the CEC suites' do from 2014 on. Rows that
/// use the same columns form panels.
/// </summary>
internal sealed class SparseMatrix
{
    private const int Panel = 4;

    // For each panel: its rows, and how many columns it has. Then, in turn, each of those columns with its entries.
    private readonly PanelRows[] panels;
    private readonly Column[] columns;

    private SparseMatrix(List<int[]> groups, int[][] used, int entries, LaneMatrix matrix)
    {
        panels = new PanelRows[groups.Count];
        columns = new Column[entries];
        var next = 0;
        for (var k = 0; k < panels.Length; k++)
        {
            var rows = groups[k];
            panels[k] = new(rows[0], rows[1], rows[2], rows[3], used[rows[0]].Length);
            foreach (var j in used[rows[0]])
                columns[next++] = new(
                    j,
                    matrix[rows[0], j],
                    matrix[rows[1], j],
                    matrix[rows[2], j],
                    matrix[rows[3], j]
                );
        }
    }

    /// <summary>Null unless it would save half the work.</summary>
    public static SparseMatrix? Of(LaneMatrix matrix)
    {
        var most = (long)matrix.Rows * matrix.Columns / 2;
        var used = new int[matrix.Rows][];
        var isUsed = new bool[matrix.Columns];
        long nonzero = 0;
        for (var i = 0; i < used.Length; i++)
        {
            used[i] = ColumnsOf(matrix, i);
            nonzero += used[i].Length;
            if (nonzero > most || used[i].Length == 0)
                return null;
            foreach (var j in used[i])
                isUsed[j] = true;
        }

        var groups = PanelsOf(used);
        var entries = 0;
        foreach (var rows in groups)
            entries += used[rows[0]].Length;
        var pays = (long)Panel * entries <= most;
        return pays && Array.IndexOf(isUsed, false) < 0 ? new SparseMatrix(groups, used, entries, matrix) : null;
    }

    /// <returns>
    /// False if the full sums might have other bits. A zero entry can change only the sign of a sum that is zero, or
    /// make NaN of an infinite x, which then shows in some row.
    /// </returns>
    public bool TryMultiply(ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        ref var variables = ref MemoryMarshal.GetReference(x);
        ref var to = ref MemoryMarshal.GetReference(result);
        ref var column = ref MemoryMarshal.GetArrayDataReference(columns);
        var isOrdinary = !default(LaneMask);
        foreach (ref readonly var panel in panels.AsSpan())
        {
            Lanes a = 0;
            Lanes b = 0;
            Lanes c = 0;
            Lanes d = 0;
            for (var left = panel.Columns; left > 0; left--)
            {
                var value = Unsafe.Add(ref variables, column.Index);
                a = MultiplyAdd(value, column.A, a);
                b = MultiplyAdd(value, column.B, b);
                c = MultiplyAdd(value, column.C, c);
                d = MultiplyAdd(value, column.D, d);
                column = ref Unsafe.Add(ref column, 1);
            }
            Unsafe.Add(ref to, panel.A) = a;
            Unsafe.Add(ref to, panel.B) = b;
            Unsafe.Add(ref to, panel.C) = c;
            Unsafe.Add(ref to, panel.D) = d;

            // Only a product that is finite and not 0 is less in size than its double.
            var size = Abs(a * b * (c * d));
            isOrdinary &= size < size + size;
        }
        return isOrdinary.All;
    }

    /// <summary>The rows of each panel. One that is short of rows repeats its first.</summary>
    private static List<int[]> PanelsOf(int[][] used)
    {
        List<int[]> groups = [];
        var isPlaced = new bool[used.Length];
        for (var first = 0; first < used.Length; first++)
        {
            if (isPlaced[first])
                continue;
            int[] rows = [first, first, first, first];
            var count = 1;
            for (var i = first + 1; i < used.Length && count < Panel; i++)
            {
                if (isPlaced[i] || !used[i].AsSpan().SequenceEqual(used[first]))
                    continue;
                rows[count++] = i;
                isPlaced[i] = true;
            }
            groups.Add(rows);
        }
        return groups;
    }

    private static int[] ColumnsOf(LaneMatrix matrix, int row)
    {
        List<int> used = [];
        for (var j = 0; j < matrix.Columns; j++)
        {
            if (matrix[row, j] != 0)
                used.Add(j);
        }
        return used.ToArray();
    }

    private readonly record struct PanelRows(int A, int B, int C, int D, int Columns);

    private readonly record struct Column(nint Index, double A, double B, double C, double D);
}
