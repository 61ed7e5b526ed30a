using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk.Vectors;

/// <summary>Transposes rows of eight numbers. Each method writes its columns one <see cref="Lanes"/> apart.</summary>
internal static class LaneSquare
{
    /// <summary>Only where <see cref="Lanes.AreOneRegister"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void EightRows(
        Lanes r0,
        Lanes r1,
        Lanes r2,
        Lanes r3,
        Lanes r4,
        Lanes r5,
        Lanes r6,
        Lanes r7,
        ref double to
    )
    {
        Quarters(
            Avx512F.UnpackLow(r0.Vector, r1.Vector),
            Avx512F.UnpackLow(r2.Vector, r3.Vector),
            Avx512F.UnpackLow(r4.Vector, r5.Vector),
            Avx512F.UnpackLow(r6.Vector, r7.Vector),
            ref to
        );
        Quarters(
            Avx512F.UnpackHigh(r0.Vector, r1.Vector),
            Avx512F.UnpackHigh(r2.Vector, r3.Vector),
            Avx512F.UnpackHigh(r4.Vector, r5.Vector),
            Avx512F.UnpackHigh(r6.Vector, r7.Vector),
            ref Unsafe.Add(ref to, Lanes.Count)
        );
    }

    [MethodImpl(AggressiveInlining)]
    public static void FourRows(Lanes r0, Lanes r1, Lanes r2, Lanes r3, ref double to)
    {
        FourByFour(r0.Vector.GetLower(), r1.Vector.GetLower(), r2.Vector.GetLower(), r3.Vector.GetLower(), ref to);
        FourByFour(
            r0.Vector.GetUpper(),
            r1.Vector.GetUpper(),
            r2.Vector.GetUpper(),
            r3.Vector.GetUpper(),
            ref Unsafe.Add(ref to, 4 * Lanes.Count)
        );
    }

    /// <summary>Every second column of eight rows, whose neighbours have been unpacked in pairs.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Quarters(
        Vector512<double> a,
        Vector512<double> b,
        Vector512<double> c,
        Vector512<double> d,
        ref double to
    )
    {
        const byte Even = 0b10_00_10_00;
        const byte Odd = 0b11_01_11_01;
        var abEven = Avx512F.Shuffle4x128(a, b, Even);
        var abOdd = Avx512F.Shuffle4x128(a, b, Odd);
        var cdEven = Avx512F.Shuffle4x128(c, d, Even);
        var cdOdd = Avx512F.Shuffle4x128(c, d, Odd);
        Avx512F.Shuffle4x128(abEven, cdEven, Even).StoreUnsafe(ref to);
        Avx512F.Shuffle4x128(abOdd, cdOdd, Even).StoreUnsafe(ref to, 2 * Lanes.Count);
        Avx512F.Shuffle4x128(abEven, cdEven, Odd).StoreUnsafe(ref to, 4 * Lanes.Count);
        Avx512F.Shuffle4x128(abOdd, cdOdd, Odd).StoreUnsafe(ref to, 6 * Lanes.Count);
    }

    [MethodImpl(AggressiveInlining)]
    private static void FourByFour(
        Vector256<double> r0,
        Vector256<double> r1,
        Vector256<double> r2,
        Vector256<double> r3,
        ref double to
    )
    {
        if (!Avx.IsSupported)
        {
            TwoByTwo(r0.GetLower(), r1.GetLower(), ref to);
            TwoByTwo(r2.GetLower(), r3.GetLower(), ref Unsafe.Add(ref to, 2));
            TwoByTwo(r0.GetUpper(), r1.GetUpper(), ref Unsafe.Add(ref to, 2 * Lanes.Count));
            TwoByTwo(r2.GetUpper(), r3.GetUpper(), ref Unsafe.Add(ref to, 2 * Lanes.Count + 2));
            return;
        }
        var low01 = Avx.UnpackLow(r0, r1);
        var high01 = Avx.UnpackHigh(r0, r1);
        var low23 = Avx.UnpackLow(r2, r3);
        var high23 = Avx.UnpackHigh(r2, r3);
        Avx.InsertVector128(low01, low23.GetLower(), 1).StoreUnsafe(ref to);
        Avx.InsertVector128(high01, high23.GetLower(), 1).StoreUnsafe(ref to, Lanes.Count);
        Avx.Permute2x128(low01, low23, 0x31).StoreUnsafe(ref to, 2 * Lanes.Count);
        Avx.Permute2x128(high01, high23, 0x31).StoreUnsafe(ref to, 3 * Lanes.Count);
    }

    [MethodImpl(AggressiveInlining)]
    private static void TwoByTwo(Vector128<double> r0, Vector128<double> r1, ref double to)
    {
        var first = AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(r0, r1) : r0.WithElement(1, r1[0]);
        var second = AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(r0, r1) : r1.WithElement(0, r0[1]);
        first.StoreUnsafe(ref to);
        second.StoreUnsafe(ref to, Lanes.Count);
    }
}
