using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk.Vectors;

/// <summary>Four doubles with AVX2, and two on Arm.</summary>
internal readonly struct Narrow : IRegister<Narrow>
{
    private readonly Vector<double> vector;

    [MethodImpl(AggressiveInlining)]
    private Narrow(Vector<double> vector) => this.vector = vector;

    public static nuint Count
    {
        [MethodImpl(AggressiveInlining)]
        get => (nuint)Vector<double>.Count;
    }

    public static Narrow Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector<double>.Indices);
    }

    public static Narrow True
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector<double>.AllBitsSet);
    }

    public uint Bits
    {
        [MethodImpl(AggressiveInlining)]
        get =>
            Vector<double>.Count switch
            {
                2 => Two.ExtractMostSignificantBits(),
                4 => Four.ExtractMostSignificantBits(),
                _ => (uint)vector.AsVector512().ExtractMostSignificantBits(),
            };
    }

    public bool All
    {
        [MethodImpl(AggressiveInlining)]
        get => Bits == (1u << Vector<double>.Count) - 1;
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Narrow(double value) => new(Vector.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator +(Narrow a, in Narrow b) => new(a.vector + b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator -(Narrow a, in Narrow b) => new(a.vector - b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator *(Narrow a, in Narrow b) => new(a.vector * b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator &(Narrow a, in Narrow b) => new(a.vector & b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator |(Narrow a, in Narrow b) => new(a.vector | b.vector);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator <(Narrow a, in Narrow b) => new(Vector.LessThan<double>(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator >(Narrow a, in Narrow b) => new(Vector.GreaterThan<double>(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator <=(Narrow a, in Narrow b) => new(Vector.LessThanOrEqual<double>(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator >=(Narrow a, in Narrow b) =>
        new(Vector.GreaterThanOrEqual<double>(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static ref readonly Narrow Load(ref double first, nuint j) =>
        ref Unsafe.As<double, Narrow>(ref Unsafe.Add(ref first, j));

    [MethodImpl(AggressiveInlining)]
    public static Narrow LoadFractions(ref ulong first, nuint j) =>
        new(((Vector.LoadUnsafe(ref first, j) >>> 12).As<ulong, double>() | Vector<double>.One) - Vector<double>.One);

    [MethodImpl(AggressiveInlining)]
    public static Narrow WordBound(long bound) => new(Vector.Create(bound).As<long, double>());

    [MethodImpl(AggressiveInlining)]
    public static Narrow WordsBelow(ref uint first, nuint j, Narrow bound)
    {
        var words = IsAvx2
            ? Avx2.ConvertToVector256Int64(Vector128.LoadUnsafe(ref first, j)).AsUInt64().AsVector()
            : Vector.WidenLower(Vector.LoadUnsafe(ref first, j));
        return new(Vector.LessThan(words.As<ulong, long>(), bound.vector.As<double, long>()).As<long, double>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Narrow Equal(Narrow a, in Narrow b) => new(Vector.Equals<double>(a.vector, b.vector));

    [MethodImpl(AggressiveInlining)]
    public static Narrow Select(Narrow mask, in Narrow then, Narrow otherwise) =>
        new(
            IsAvx2
                ? Avx.BlendVariable(otherwise.Four, then.Four, mask.Four).AsVector()
                : Vector.ConditionalSelect(mask.vector, then.vector, otherwise.vector)
        );

    [MethodImpl(AggressiveInlining)]
    public static Narrow Lesser(Narrow a, in Narrow b) =>
        IsAvx2 ? new(Avx.Min(a.Four, b.Four).AsVector()) : Select(a < b, a, b);

    [MethodImpl(AggressiveInlining)]
    public static Narrow Greater(Narrow a, in Narrow b) =>
        IsAvx2 ? new(Avx.Max(a.Four, b.Four).AsVector()) : Select(a > b, a, b);

    [MethodImpl(AggressiveInlining)]
    public static void StoreColumns(
        Narrow r0,
        Narrow r1,
        Narrow r2,
        Narrow r3,
        Narrow r4,
        Narrow r5,
        Narrow r6,
        Narrow r7,
        ref double to
    )
    {
        if (IsAvx2)
        {
            LaneSquare.FourByFour(r0.Four, r1.Four, r2.Four, r3.Four, ref to);
            LaneSquare.FourByFour(r4.Four, r5.Four, r6.Four, r7.Four, ref Unsafe.Add(ref to, 4));
        }
        else if (Count == 2)
        {
            LaneSquare.TwoByTwo(r0.Two, r1.Two, ref to);
            LaneSquare.TwoByTwo(r2.Two, r3.Two, ref Unsafe.Add(ref to, 2));
            LaneSquare.TwoByTwo(r4.Two, r5.Two, ref Unsafe.Add(ref to, 4));
            LaneSquare.TwoByTwo(r6.Two, r7.Two, ref Unsafe.Add(ref to, 6));
        }
        else
        {
            StoreColumnsSingly([r0, r1, r2, r3, r4, r5, r6, r7], ref to);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Store(ref double first, nuint j) => vector.StoreUnsafe(ref first, j);

    private static bool IsAvx2
    {
        [MethodImpl(AggressiveInlining)]
        get => Avx2.IsSupported && Vector<double>.Count == 4;
    }

    private Vector256<double> Four
    {
        [MethodImpl(AggressiveInlining)]
        get => vector.AsVector256();
    }

    private Vector128<double> Two
    {
        [MethodImpl(AggressiveInlining)]
        get => vector.AsVector128();
    }

    // For a runtime that has been told to use another width.
    private static void StoreColumnsSingly(ReadOnlySpan<Narrow> rows, ref double to)
    {
        for (var k = 0; k < rows.Length; k++)
        {
            for (var j = 0; j < Vector<double>.Count; j++)
                Unsafe.Add(ref to, j * Lanes.Count + k) = rows[k].vector[j];
        }
    }
}
