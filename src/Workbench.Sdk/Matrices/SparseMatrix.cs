using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Workbench.Sdk.LaneMath;

namespace Workbench.Sdk.Matrices;

/// <summary>
/// A matrix without its zeros, for those that rotate groups of variables, as the CEC suites' do from 2014 on. Rows that
/// use the same columns form panels.
/// </summary>
internal sealed class SparseMatrix
{
    // The sums of six rows fill AVX2's registers.
    private const int TallestPanel = 6;

    private readonly Panel[] panels;

    private SparseMatrix(Panel[] panels) => this.panels = panels;

    private interface IHeight
    {
        static abstract int Rows { get; }
    }

    /// <summary>Null unless it would save a third of the work.</summary>
    public static SparseMatrix? Of(LaneMatrix matrix)
    {
        var most = 2L * matrix.Rows * matrix.Columns / 3;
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

        // A panel of few rows waits for its sums as long as one of four.
        List<Panel> panels = [];
        long work = 0;
        foreach (var rows in GroupsOf(used))
        {
            panels.Add(new Panel(matrix, rows, used[rows[0]]));
            work += (long)Math.Max(4, rows.Length) * used[rows[0]].Length;
        }
        return work <= most && Array.IndexOf(isUsed, false) < 0 ? new SparseMatrix(panels.ToArray()) : null;
    }

    /// <returns>
    /// False if the full sums might have other bits. A zero entry can change only the sign of a sum that is zero, or
    /// make NaN of an infinite x, which then shows in some row.
    /// </returns>
    public bool TryMultiply(ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        ref var variables = ref MemoryMarshal.GetReference(x);
        ref var to = ref MemoryMarshal.GetReference(result);
        foreach (var panel in panels)
        {
            var isOrdinary = panel.Rows.Length switch
            {
                2 => Multiply<Two>(panel, ref variables, ref to),
                3 => Multiply<Three>(panel, ref variables, ref to),
                4 => Multiply<Four>(panel, ref variables, ref to),
                5 => Multiply<Five>(panel, ref variables, ref to),
                _ => Multiply<Six>(panel, ref variables, ref to),
            };
            if (!isOrdinary)
                return false;
        }
        return true;
    }

    // The JIT makes a loop for each height, without the rows that it lacks.
    [MethodImpl(NoInlining)]
    private static bool Multiply<T>(Panel panel, ref Lanes x, ref Lanes result)
        where T : struct, IHeight
    {
        Lanes a = 0;
        Lanes b = 0;
        Lanes c = 0;
        Lanes d = 0;
        Lanes e = 0;
        Lanes f = 0;
        ref var entry = ref MemoryMarshal.GetArrayDataReference(panel.Entries);
        foreach (var column in panel.Columns)
        {
            var value = Unsafe.Add(ref x, (uint)column);
            a = MultiplyAdd(value, entry, a);
            b = MultiplyAdd(value, Unsafe.Add(ref entry, 1), b);
            if (T.Rows > 2)
                c = MultiplyAdd(value, Unsafe.Add(ref entry, 2), c);
            if (T.Rows > 3)
                d = MultiplyAdd(value, Unsafe.Add(ref entry, 3), d);
            if (T.Rows > 4)
                e = MultiplyAdd(value, Unsafe.Add(ref entry, 4), e);
            if (T.Rows > 5)
                f = MultiplyAdd(value, Unsafe.Add(ref entry, 5), f);
            entry = ref Unsafe.Add(ref entry, T.Rows);
        }

        ref var rows = ref MemoryMarshal.GetArrayDataReference(panel.Rows);
        var product = Write(a, ref result, ref rows, 0) * Write(b, ref result, ref rows, 1);
        if (T.Rows > 2)
            product *= Write(c, ref result, ref rows, 2);
        if (T.Rows > 3)
            product *= Write(d, ref result, ref rows, 3);
        if (T.Rows > 4)
            product *= Write(e, ref result, ref rows, 4);
        if (T.Rows > 5)
            product *= Write(f, ref result, ref rows, 5);

        // Only a product that is finite and not 0 is less in size than its double.
        var size = Abs(product);
        return (size < size + size).All;
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes Write(Lanes sum, ref Lanes result, ref int rows, int k) =>
        Unsafe.Add(ref result, (uint)Unsafe.Add(ref rows, k)) = sum;

    /// <summary>The rows of each panel: those that are alike, in even shares. A lone row is taken twice.</summary>
    private static List<int[]> GroupsOf(int[][] used)
    {
        List<int[]> groups = [];
        var isPlaced = new bool[used.Length];
        for (var first = 0; first < used.Length; first++)
        {
            List<int> alike = [];
            for (var i = first; i < used.Length && (i > first || !isPlaced[first]); i++)
            {
                if (!used[i].AsSpan().SequenceEqual(used[first]))
                    continue;
                alike.Add(i);
                isPlaced[i] = true;
            }
            if (alike.Count == 1)
                alike.Add(first);
            var rows = alike.ToArray();
            var shares = (rows.Length + TallestPanel - 1) / TallestPanel;
            for (var share = 0; share < shares; share++)
                groups.Add(rows[(share * rows.Length / shares)..((share + 1) * rows.Length / shares)]);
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

    private sealed class Panel
    {
        public Panel(LaneMatrix matrix, int[] rows, int[] columns)
        {
            Rows = rows;
            Columns = columns;
            Entries = new double[rows.Length * columns.Length];
            for (var k = 0; k < Entries.Length; k++)
                Entries[k] = matrix[rows[k % rows.Length], columns[k / rows.Length]];
        }

        public int[] Rows { get; }
        public int[] Columns { get; }

        /// <summary>Column by column.</summary>
        public double[] Entries { get; }
    }

    private readonly struct Two : IHeight
    {
        public static int Rows => 2;
    }

    private readonly struct Three : IHeight
    {
        public static int Rows => 3;
    }

    private readonly struct Four : IHeight
    {
        public static int Rows => 4;
    }

    private readonly struct Five : IHeight
    {
        public static int Rows => 5;
    }

    private readonly struct Six : IHeight
    {
        public static int Rows => 6;
    }
}
