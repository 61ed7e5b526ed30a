using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk.Vectors;

/// <summary>Eight doubles, only where <see cref="Lanes.AreOneRegister"/>.</summary>
internal readonly struct Wide : IRegister<Wide>
{
    private readonly Vector512<double> vector;

    [MethodImpl(AggressiveInlining)]
    private Wide(Vector512<double> vector) => this.vector = vector;

    public static nuint Count
    {
        [MethodImpl(AggressiveInlining)]
        get => (nuint)Vector512<double>.Count;
    }

    public static Wide Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Lanes.Indices.Vector);
    }

    public static Wide True
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector512<double>.AllBitsSet);
    }

    public uint Bits
    {
        [MethodImpl(AggressiveInlining)]
        get => (uint)vector.ExtractMostSignificantBits();
    }

    public bool All
    {
        [MethodImpl(AggressiveInlining)]
        get => Bits == (1u << Vector512<double>.Count) - 1;
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Wide(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Wide operator +(Wide a, in Wide b) => new(a.vector + b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator -(Wide a, in Wide b) => new(a.vector - b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator *(Wide a, in Wide b) => new(a.vector * b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator &(Wide a, in Wide b) => new(a.vector & b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator |(Wide a, in Wide b) => new(a.vector | b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator <(Wide a, in Wide b) => new(Vector512.LessThan(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Wide operator >(Wide a, in Wide b) => new(Vector512.GreaterThan(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Wide operator <=(Wide a, in Wide b) => new(Vector512.LessThanOrEqual(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Wide operator >=(Wide a, in Wide b) => new(Vector512.GreaterThanOrEqual(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static ref readonly Wide Load(ref double first, nuint j) =>
        ref Unsafe.As<double, Wide>(ref Unsafe.Add(ref first, j));

    [MethodImpl(AggressiveInlining)]
    public static Wide LoadFractions(ref ulong first, nuint j) =>
        new(
            ((Vector512.LoadUnsafe(ref first, j) >>> 12).As<ulong, double>() | Vector512<double>.One)
                - Vector512<double>.One
        );

    [MethodImpl(AggressiveInlining)]
    public static Wide WordBound(long bound) => new(Vector512.Create(bound).As<long, double>());

    [MethodImpl(AggressiveInlining)]
    public static Wide WordsBelow(ref uint first, nuint j, Wide bound)
    {
        var words = Avx512F.ConvertToVector512UInt64(Vector256.LoadUnsafe(ref first, j));
        return new(Vector512.LessThan(words.As<ulong, long>(), bound.vector.As<double, long>()).As<long, double>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Wide Equal(Wide a, in Wide b) => new(Vector512.Equals(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Wide Select(Wide mask, in Wide then, Wide otherwise) =>
        new(Vector512.ConditionalSelect(mask.vector, then.vector, otherwise.vector));

    [MethodImpl(AggressiveInlining)]
    public static Wide Lesser(Wide a, in Wide b) => new(Avx512F.Min(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Wide Greater(Wide a, in Wide b) => new(Avx512F.Max(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static void StoreColumns(
        Wide r0,
        Wide r1,
        Wide r2,
        Wide r3,
        Wide r4,
        Wide r5,
        Wide r6,
        Wide r7,
        ref double to
    )
    {
        LaneSquare.Quarters(
            Avx512F.UnpackLow(r0.vector, r1.vector),
            Avx512F.UnpackLow(r2.vector, r3.vector),
            Avx512F.UnpackLow(r4.vector, r5.vector),
            Avx512F.UnpackLow(r6.vector, r7.vector),
            ref to
        );
        LaneSquare.Quarters(
            Avx512F.UnpackHigh(r0.vector, r1.vector),
            Avx512F.UnpackHigh(r2.vector, r3.vector),
            Avx512F.UnpackHigh(r4.vector, r5.vector),
            Avx512F.UnpackHigh(r6.vector, r7.vector),
            ref Unsafe.Add(ref to, Lanes.Count)
        );
    }

    [MethodImpl(AggressiveInlining)]
    public void Store(ref double first, nuint j) => vector.StoreUnsafe(ref first, j);
}
