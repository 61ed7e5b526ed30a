using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Workbench.Sdk.Populations;

/// <summary>
/// A stable ranking of up to <paramref name="capacity"/> fitnesses, without allocation. Most members keep their value
/// from one generation to the next, so only the others are sorted, and merged with the last ranking.
/// </summary>
internal sealed class Ranker(int capacity)
{
    private readonly ValueSorter sorter = new(capacity);
    private readonly byte[] isUnchanged = new byte[capacity];
    private int[] order = new int[capacity];
    private int[] merged = new int[capacity];

    // The last ranking of feasible members, their values, and how many they were. No fitness has the value NaN.
    private readonly double[] lastValues = new double[capacity];
    private readonly RankEntry[] ranked = new RankEntry[capacity];
    private int known;

    public ReadOnlySpan<int> Order(ReadOnlySpan<Fitness> fitness)
    {
        if (TryFindChanged(fitness, out var changed))
        {
            MergeWithUnchanged(sorter.Sort(changed), fitness.Length);
        }
        else
        {
            known = 0;
            SortByFitness(fitness);
        }
        return order.AsSpan(0, fitness.Length);
    }

    /// <summary>Hears that a member has left, and that the later ones have moved up. It only saves work.</summary>
    public void Remove(int member)
    {
        if (member >= known)
            return;
        known--;
        Array.Copy(lastValues, member + 1, lastValues, member, known - member);
        var entries = ranked.AsSpan(0, known + 1);
        var kept = 0;
        foreach (var entry in entries)
        {
            entries[kept] = entry with { Member = entry.Member - (entry.Member > member ? 1 : 0) };
            kept += entry.Member == member ? 0 : 1;
        }
    }

    /// <summary>Hands the members with a new value to the sorter.</summary>
    /// <returns>False if any member is infeasible.</returns>
    private bool TryFindChanged(ReadOnlySpan<Fitness> fitness, out int changed)
    {
        var last = lastValues.AsSpan(0, fitness.Length);
        var unchanged = isUnchanged.AsSpan(0, fitness.Length);
        ref var values = ref MemoryMarshal.GetReference(sorter.Values);
        ref var members = ref MemoryMarshal.GetReference(sorter.Members);
        if (known < fitness.Length)
            last[known..].Fill(double.NaN);
        else
            isUnchanged.AsSpan(fitness.Length..known).Clear();

        // Which have changed is unpredictable, so the list grows without a branch.
        nint count = 0;
        var violations = 0L;
        for (var i = 0; i < fitness.Length; i++)
        {
            var value = fitness[i].Value;
            var isSame = BitConverter.DoubleToInt64Bits(value) == BitConverter.DoubleToInt64Bits(last[i]) ? 1 : 0;
            violations |= BitConverter.DoubleToInt64Bits(fitness[i].Violation);
            last[i] = value;
            unchanged[i] = (byte)isSame;
            Unsafe.Add(ref values, count) = value;
            Unsafe.Add(ref members, count) = i;
            count += 1 - isSame;
        }
        changed = (int)count;
        return violations == 0;
    }

    private void MergeWithUnchanged(ReadOnlySpan<RankEntry> changed, int count)
    {
        var entries = ranked.AsSpan();
        var kept = 0;
        if (changed.Length < count)
        {
            foreach (var entry in entries[..known])
            {
                entries[kept] = entry;
                kept += isUnchanged[entry.Member];
            }
        }

        // From the back, so that no entry is overwritten before it has moved.
        for (var next = changed.Length - 1; next >= 0; next--)
        {
            var entry = changed[next];
            for (; kept > 0 && Precedes(entry, entries[kept - 1]); kept--)
                entries[kept + next] = entries[kept - 1];
            entries[kept + next] = entry;
        }

        var places = order.AsSpan(0, count);
        for (var place = 0; place < places.Length; place++)
            places[place] = entries[place].Member;
        known = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Precedes(RankEntry a, RankEntry b) => a.Key < b.Key || (a.Key == b.Key && a.Member < b.Member);

    private void SortByFitness(ReadOnlySpan<Fitness> fitness)
    {
        var count = fitness.Length;
        for (var i = 0; i < count; i++)
            order[i] = i;
        for (var run = 1; run < count; run *= 2)
        {
            for (var first = 0; first < count; first += 2 * run)
                Merge(fitness, first, Math.Min(first + run, count), Math.Min(first + 2 * run, count));
            (order, merged) = (merged, order);
        }
    }

    private void Merge(ReadOnlySpan<Fitness> fitness, int first, int middle, int end)
    {
        var from = order;
        var to = merged;
        var left = first;
        var right = middle;
        var next = first;
        while (left < middle && right < end)
        {
            var takeRight = fitness[from[right]] < fitness[from[left]] ? 1 : 0;
            to[next] = from[left + takeRight * (right - left)];
            next++;
            right += takeRight;
            left += 1 - takeRight;
        }
        from.AsSpan(left..middle).CopyTo(to.AsSpan(next));
        from.AsSpan(right..end).CopyTo(to.AsSpan(next + middle - left));
    }
}
