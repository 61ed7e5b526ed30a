using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Workbench.Sdk.Populations;

namespace Workbench.Sdk;

/// <summary>
/// Points and their fitnesses in one flat block of memory: a population, a set of trials, an archive. It can shrink and
/// grow, and allocates only to grow beyond any size that it has had. Such growth ends the life of the
/// <see cref="Point"/>s taken from it.
/// </summary>
public sealed class Population
{
    private readonly int stride;
    private Point first;
    private Fitness[] fitness = [];
    private int[] indices = [];
    private Ranker? ranker;
    private Population? spare;

    /// <summary>Room for <paramref name="size"/> points, all zero and not evaluated.</summary>
    public Population(int size, int dimension)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(dimension);
        Dimension = dimension;
        stride = (dimension + Lanes.Count - 1) / Lanes.Count * Lanes.Count;
        first = new Point([], 0, dimension);
        Resize(size);
    }

    /// <summary>The number of members.</summary>
    public int Count { get; private set; }

    /// <summary>The number of variables.</summary>
    public int Dimension { get; }

    /// <summary>Each member's fitness.</summary>
    public Span<Fitness> Fitness
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(fitness), Count);
    }

    /// <summary>The <see cref="Point.Blocks"/> of one member after another, for matrix arithmetic.</summary>
    public Span<Lanes> Blocks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref first.First, Count * first.BlockCount);
    }

    internal int BlocksInPoint => stride / Lanes.Count;

    /// <summary>Room for a selection's list of members.</summary>
    internal Span<int> Indices => indices.AsSpan(0, Count);

    /// <summary>Member i, counted from 0.</summary>
    public Point this[int i]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Member(Existing(i));
    }

    /// <summary>The same index, provided that there is such a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Existing(int i)
    {
        if ((uint)i >= (uint)Count)
            ThrowNoSuchMember(i, Count);
        return i;
    }

    /// <summary>Member i, which the caller knows to exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point Member(int i) => first.Advanced(i * stride);

    /// <summary>Overwrites member i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int i, Point point, Fitness fitness)
    {
        this[i].CopyFrom(point);
        this.fitness[i] = fitness;
    }

    /// <summary>Appends a copy of a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Point point, Fitness fitness)
    {
        if (Count == this.fitness.Length)
            Reserve(Math.Max(1, 2 * Count));
        var place = Count;
        Count = place + 1;
        Set(place, point, fitness);
    }

    /// <summary>Removes member i. Later members move up and keep their order.</summary>
    public void RemoveAt(int i)
    {
        var row = this[i].Offset;
        Array.Copy(first.Storage, row + stride, first.Storage, row, (Count - 1 - i) * stride);
        Array.Copy(fitness, i + 1, fitness, i, Count - 1 - i);
        Count--;
        ranker?.Remove(i);
    }

    /// <summary>
    /// Drops members from the end, or appends ones that are not evaluated and whose coordinates are yours to set.
    /// </summary>
    public void Resize(int size)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        if (size > fitness.Length)
            Reserve(Math.Max(size, 2 * fitness.Length));
        for (var i = Count; i < size; i++)
            fitness[i] = Sdk.Fitness.Worst;
        Count = size;
    }

    /// <summary>Takes the size, points and fitnesses of another population.</summary>
    public void CopyFrom(Population source)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(source.Dimension, Dimension);
        Resize(source.Count);
        Array.Copy(source.first.Storage, source.first.Offset, first.Storage, first.Offset, Count * stride);
        source.Fitness.CopyTo(fitness);
    }

    /// <summary>A copy that shares nothing with this population.</summary>
    public Population Clone()
    {
        var clone = new Population(Count, Dimension);
        clone.CopyFrom(this);
        return clone;
    }

    /// <summary>The best member; the first of equals.</summary>
    public int BestIndex()
    {
        var all = Fitness;
        var best = 0;
        var least = all[0];
        for (var i = 1; i < all.Length; i++)
        {
            if (all[i] < least)
            {
                best = i;
                least = all[i];
            }
        }
        return best;
    }

    /// <summary>The worst member; the last of equals.</summary>
    public int WorstIndex()
    {
        var all = Fitness;
        var worst = 0;
        var most = all[0];
        for (var i = 1; i < all.Length; i++)
        {
            if (all[i] >= most)
            {
                worst = i;
                most = all[i];
            }
        }
        return worst;
    }

    /// <summary>
    /// The members' indices from best to worst, equals in their present order. Valid until this population is next
    /// ranked.
    /// </summary>
    public ReadOnlySpan<int> Ranking()
    {
        ranker ??= new Ranker(fitness.Length);
        return ranker.Order(Fitness);
    }

    /// <summary>Puts the members in the order of <see cref="Ranking"/>.</summary>
    public void Sort() => KeepBest(Count);

    /// <summary>Sorts, and drops all but the best <paramref name="size"/> members.</summary>
    public void KeepBest(int size)
    {
        var kept = Ranking()[..Math.Min(size, Count)];
        spare ??= new Population(fitness.Length, Dimension);
        spare.Resize(kept.Length);
        for (var i = 0; i < kept.Length; i++)
            spare.Set(i, this[kept[i]], fitness[kept[i]]);
        CopyFrom(spare);
    }

    private unsafe void Reserve(int capacity)
    {
        capacity = Math.Max(capacity, Inspection.LeastCapacity);

        // Rows start on cache lines. The collector may move the array later, which costs a little speed and nothing
        // else.
        var larger = new double[checked(capacity * stride + Lanes.Count)];
        var start = (int)((0 - (nuint)Unsafe.AsPointer(ref larger[0])) % 64 / sizeof(double));
        Array.Copy(first.Storage, first.Offset, larger, start, Count * stride);
        first = new Point(larger, start, Dimension);
        Array.Resize(ref fitness, capacity);
        indices = new int[capacity];
        ranker = null;
    }

    [DoesNotReturn]
    private static void ThrowNoSuchMember(int i, int count) =>
        throw new ArgumentOutOfRangeException(nameof(i), $"member {i} does not exist in a population of {count}");
}
