using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Workbench.Sdk.Vectors;

namespace Workbench.Sdk.Populations;

/// <summary>A member's value as a whole number in the same order, which compares faster.</summary>
internal readonly record struct RankEntry(long Key, int Member);

/// <summary>A stable sort of up to <paramref name="capacity"/> members by their values, without allocation.</summary>
internal sealed class ValueSorter(int capacity)
{
    // Two blocks are counted at a time, so the last may read past the end.
    private readonly double[] values = new double[capacity + 2 * Lanes.Count];
    private readonly int[] members = new int[capacity];
    private RankEntry[] entries = new RankEntry[capacity];
    private RankEntry[] mergedEntries = new RankEntry[capacity];

    // Counting each member's betters is quadratic, but has no branch to mispredict: it beats a sort on runs up to this
    // long.
    private static int LongestRun => Lanes.AreOneRegister ? 128 : 64;

    /// <summary>Where to put the values before a sort. None may be NaN.</summary>
    public Span<double> Values => values;

    /// <summary>Whose they are.</summary>
    public Span<int> Members => members;

    /// <summary>Sorts the first so many. The result is valid until the next sort.</summary>
    public ReadOnlySpan<RankEntry> Sort(int count)
    {
        // Runs of equal length make for the fewest merges.
        var run = count;
        while (run > LongestRun)
            run = (run + 1) / 2;
        for (var first = 0; first < count; first += run)
            RankByCounting(first, Math.Min(first + run, count));
        for (; run < count; run *= 2)
        {
            for (var first = 0; first < count; first += 2 * run)
                MergeByKeys(first, Math.Min(first + run, count), Math.Min(first + 2 * run, count));
            (entries, mergedEntries) = (mergedEntries, entries);
        }
        return entries.AsSpan(0, count);
    }

    // Adding 0 turns -0 into 0. The bits of negative numbers run backwards.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long KeyOf(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value + 0);
        return bits ^ (bits >> 63 >>> 1);
    }

    private void RankByCounting(int first, int last)
    {
        Span<LaneBits> counts = stackalloc LaneBits[2];
        var places = MemoryMarshal.Cast<LaneBits, long>(counts);
        for (var start = first; start < last; start += places.Length)
        {
            // Earlier equals rank ahead of a member, and later ones behind it.
            var low = Lanes.Load(values.AsSpan(start));
            var high = Lanes.Load(values.AsSpan(start + Lanes.Count));
            LaneBits aheadOfLow = default;
            LaneBits aheadOfHigh = default;
            var end = Math.Min(start + places.Length, last);
            foreach (var value in values.AsSpan(first, start - first))
            {
                Lanes other = value;
                aheadOfLow = aheadOfLow.PlusOneWhere(other <= low);
                aheadOfHigh = aheadOfHigh.PlusOneWhere(other <= high);
            }
            var distance = Lanes.Indices;
            var middle = Math.Min(start + Lanes.Count, end);
            foreach (var value in values.AsSpan(start, middle - start))
            {
                Lanes other = value;
                aheadOfLow = aheadOfLow.PlusOneWhere(Precedes(other, low, distance));
                aheadOfHigh = aheadOfHigh.PlusOneWhere(other <= high);
                distance -= 1;
            }
            distance = Lanes.Indices;
            foreach (var value in values.AsSpan(middle, end - middle))
            {
                Lanes other = value;
                aheadOfLow = aheadOfLow.PlusOneWhere(other < low);
                aheadOfHigh = aheadOfHigh.PlusOneWhere(Precedes(other, high, distance));
                distance -= 1;
            }
            foreach (var value in values.AsSpan(end, last - end))
            {
                Lanes other = value;
                aheadOfLow = aheadOfLow.PlusOneWhere(other < low);
                aheadOfHigh = aheadOfHigh.PlusOneWhere(other < high);
            }

            counts[0] = aheadOfLow;
            counts[1] = aheadOfHigh;
            for (var i = start; i < end; i++)
                entries[first + places[i - start]] = new(KeyOf(values[i]), members[i]);
        }
    }

    /// <summary>The members of a block that rank behind one of them, from which they lie this far on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneMask Precedes(Lanes value, Lanes block, Lanes distance) =>
        (value < block) | (LaneMath.Equal(value, block) & (distance > 0));

    // Each step waits for the last, so both ends are merged at once, for as long as neither can exhaust a run.
    private void MergeByKeys(int first, int middle, int end)
    {
        ref var from = ref MemoryMarshal.GetArrayDataReference(entries);
        ref var front = ref mergedEntries[first];
        ref var back = ref mergedEntries[end - 1];
        nint left = first;
        nint right = middle;
        nint lastLeft = middle - 1;
        nint lastRight = end - 1;
        for (var steps = Math.Min(middle - first, end - middle); steps > 0; steps--)
        {
            nint takeRight = Unsafe.Add(ref from, right).Key < Unsafe.Add(ref from, left).Key ? 1 : 0;
            front = Unsafe.Add(ref from, left + (-takeRight & (right - left)));
            front = ref Unsafe.Add(ref front, 1);
            right += takeRight;
            left += 1 - takeRight;

            nint takeLeft = Unsafe.Add(ref from, lastRight).Key < Unsafe.Add(ref from, lastLeft).Key ? 1 : 0;
            back = Unsafe.Add(ref from, lastRight + (-takeLeft & (lastLeft - lastRight)));
            back = ref Unsafe.Subtract(ref back, 1);
            lastLeft -= takeLeft;
            lastRight -= 1 - takeLeft;
        }
        while (left <= lastLeft || right <= lastRight)
        {
            var takeRight = left > lastLeft || (right <= lastRight && entries[right].Key < entries[left].Key);
            front = entries[takeRight ? right++ : left++];
            front = ref Unsafe.Add(ref front, 1);
        }
    }
}
