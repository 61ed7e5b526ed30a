namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>The best points so far, from best to worst. A point stays in its slot, and only its rank changes.</summary>
internal sealed class SortedPopulation
{
    private readonly Population slots;
    private readonly int[] slotOfRank;
    private readonly Fitness[] fitness;
    private readonly int[] freeSlots;

    /// <param name="sorted">The first members, which it copies.</param>
    public SortedPopulation(Population sorted)
    {
        slots = sorted.Clone();
        Count = sorted.Count;
        fitness = [.. sorted.Fitness];
        freeSlots = new int[Count];
        slotOfRank = new int[Count];
        for (var rank = 0; rank < Count; rank++)
            slotOfRank[rank] = rank;
    }

    public int Count { get; private set; }
    public ReadOnlySpan<Fitness> Fitness => fitness.AsSpan(0, Count);

    public Point this[int rank] => slots[slotOfRank[rank]];

    /// <summary>Ranks the winners behind their equals, and keeps the best of all. The size cannot grow.</summary>
    public void Merge(Population winners, int size)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(size, Count);
        var order = winners.Ranking();
        var old = Count - 1;
        var free = 0;

        // From the worst upwards, so that those who leave free their slots before any winner needs one.
        for (var w = order.Length - 1; w >= 0; w--)
        {
            var winner = winners.Fitness[order[w]];
            for (; old >= 0 && fitness[old] > winner; old--)
            {
                if (old + w + 1 < size)
                    Place(old + w + 1, slotOfRank[old], fitness[old]);
                else
                    freeSlots[free++] = slotOfRank[old];
            }
            if (old + w + 1 >= size)
                continue;
            var slot = freeSlots[--free];
            slots[slot].CopyFrom(winners[order[w]]);
            Place(old + w + 1, slot, winner);
        }
        Count = size;
    }

    /// <summary>Keeps the fitnesses and the order true under <c>constraints: epsilon</c>.</summary>
    public void Reassess(Search search)
    {
        if (!search.HasReassessed)
            return;
        var judged = search.NewPopulation(Count);
        for (var rank = 0; rank < Count; rank++)
            judged.Set(rank, this[rank], search.Reassess(this[rank], fitness[rank]));
        judged.Sort();
        for (var rank = 0; rank < Count; rank++)
        {
            this[rank].CopyFrom(judged[rank]);
            fitness[rank] = judged.Fitness[rank];
        }
    }

    private void Place(int rank, int slot, Fitness value)
    {
        slotOfRank[rank] = slot;
        fitness[rank] = value;
    }
}
