using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk.Vectors;

/// <summary>Eight whole numbers of 64 bits without a sign. Their arithmetic wraps round.</summary>
internal readonly struct LaneBits
{
    private readonly Vector512<ulong> vector;

    [MethodImpl(AggressiveInlining)]
    private LaneBits(Vector512<ulong> vector) => this.vector = vector;

    [MethodImpl(AggressiveInlining)]
    public static LaneBits operator +(LaneBits a, LaneBits b) => new(a.vector + b.vector);

    [MethodImpl(AggressiveInlining)]
    public static LaneBits operator ^(LaneBits a, LaneBits b) => new(a.vector ^ b.vector);

    [MethodImpl(AggressiveInlining)]
    public static LaneBits operator <<(LaneBits a, int bits) => new(a.vector << bits);

    [MethodImpl(AggressiveInlining)]
    public LaneBits RotateLeft([ConstantExpected] byte bits) =>
        new(Avx512F.IsSupported ? Avx512F.RotateLeft(vector, bits) : (vector << bits) | (vector >>> (64 - bits)));

    /// <summary>Eight whole numbers of 32 bits, as doubles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes OfWords(ref uint first)
    {
        var words = Vector512.WidenLower(Vector256.LoadUnsafe(ref first).ToVector512Unsafe());
        var shift = Vector512.Create((double)(1L << 52));
        return new((words.AsDouble() | shift) - shift);
    }

    [MethodImpl(AggressiveInlining)]
    public static LaneBits Of(long value) => new(Vector512.Create((ulong)value));

    /// <summary>Which of eight whole numbers of 32 bits are below a bound of at most 2^32.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask WordsBelow(ref uint first, LaneBits bound)
    {
        var words =
            Avx512F.IsSupported ? Avx512F.ConvertToVector512Int64(Vector256.LoadUnsafe(ref first))
            : Avx2.IsSupported
                ? Vector512.Create(
                    Avx2.ConvertToVector256Int64(Vector128.LoadUnsafe(ref first)),
                    Avx2.ConvertToVector256Int64(Vector128.LoadUnsafe(ref first, 4))
                )
            : Vector512.WidenLower(Vector256.LoadUnsafe(ref first).ToVector512Unsafe()).AsInt64();
        return new(Vector512.LessThan(words, bound.vector.AsInt64()).AsDouble());
    }

    /// <summary>One more in each lane where the mask is true, as a true lane is -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public LaneBits PlusOneWhere(LaneMask mask) => new(vector - mask.Vector.AsUInt64());

    /// <summary>The highest 52 bits, as a number in [0, 1).</summary>
    [MethodImpl(AggressiveInlining)]
    public Lanes AsFractions() => new(((vector >>> 12).AsDouble() | Vector512<double>.One) - Vector512<double>.One);
}
