using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>
/// A view of one row of a <see cref="Population"/>, not a copy: writing through it changes the population.
/// </summary>
public readonly struct Point
{
    internal readonly double[] Storage;

    // The offset and the length share a field: as two, they would pass through the stack in every call.
    private readonly ulong place;

    [MethodImpl(AggressiveInlining)]
    internal Point(double[] storage, int offset, int length)
        : this(storage, (ulong)(uint)length << 32 | (uint)offset) { }

    [MethodImpl(AggressiveInlining)]
    private Point(double[] storage, ulong place)
    {
        Storage = storage;
        this.place = place;
    }

    /// <summary>The number of variables.</summary>
    public int Length
    {
        [MethodImpl(AggressiveInlining)]
        get => (int)(place >> 32);
    }

    internal int Offset
    {
        [MethodImpl(AggressiveInlining)]
        get => (int)place;
    }

    /// <summary>The coordinates.</summary>
    public Span<double> Span
    {
        [MethodImpl(AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref FirstVariable, Length);
    }

    /// <summary>
    /// The coordinates, eight at a time, for vector operators of your own. Lanes past <see cref="Length"/> in the last
    /// block are padding: write anything to them, and rely on nothing in them.
    /// </summary>
    public Span<Lanes> Blocks
    {
        [MethodImpl(AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref First, BlockCount);
    }

    internal int BlockCount
    {
        [MethodImpl(AggressiveInlining)]
        get => (Length + Lanes.Count - 1) >> 3;
    }

    /// <summary>Operators write the padding too, as a plugin may read it.</summary>
    internal uint PaddedLength
    {
        [MethodImpl(AggressiveInlining)]
        get => (uint)(Length + Lanes.Count - 1) & ~7u;
    }

    internal ref double FirstVariable
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Storage), (uint)Offset);
    }

    internal ref Lanes First
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Unsafe.As<double, Lanes>(ref FirstVariable);
    }

    /// <summary>Variable j, counted from 0.</summary>
    public ref double this[int j]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Span[j];
    }

    /// <summary>The coordinates.</summary>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator ReadOnlySpan<double>(Point point) => point.Span;

    /// <summary>Overwrites this point with another.</summary>
    [MethodImpl(AggressiveInlining)]
    public void CopyFrom(Point source)
    {
        var to = Blocks;
        var from = BlocksOf(source);
        for (var b = 0; b < to.Length; b++)
            to[b] = from[b];
    }

    /// <summary>Overwrites this point with as many coordinates.</summary>
    public void CopyFrom(ReadOnlySpan<double> source)
    {
        if (source.Length != Length)
            ThrowLengthsDiffer(Length, source.Length);
        source.CopyTo(Span);
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        var coordinates = Length == 0 ? [] : Span.ToArray();
        return $"({string.Join(", ", coordinates.Select(x => x.ToString(CultureInfo.InvariantCulture)))})";
    }

    /// <summary>
    /// The blocks of a point that must be as long as this one. Loops over both then need no bounds checks.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal Span<Lanes> BlocksOf(Point other)
    {
        other.CheckLength(Length);
        return MemoryMarshal.CreateSpan(ref other.First, BlockCount);
    }

    /// <summary>The row that starts so many numbers further on.</summary>
    [MethodImpl(AggressiveInlining)]
    internal Point Advanced(int numbers) => new(Storage, place + (uint)numbers);

    /// <summary>The first block of a point that must be as long as this one.</summary>
    [MethodImpl(AggressiveInlining)]
    internal ref Lanes FirstOf(Point other)
    {
        other.CheckLength(Length);
        return ref other.First;
    }

    [MethodImpl(AggressiveInlining)]
    internal void CheckLength(int expected)
    {
        if (Length != expected)
            ThrowLengthsDiffer(expected, Length);
    }

    [DoesNotReturn]
    private static void ThrowLengthsDiffer(int expected, int actual) =>
        throw new ArgumentException($"a point of {actual} variables was used with one of {expected}");
}
