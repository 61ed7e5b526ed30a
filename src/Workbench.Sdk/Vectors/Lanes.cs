using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>
/// Eight doubles that are computed together. There are eight on every processor, and each operation is rounded as IEEE
/// 754 says, so code written over lanes gives the same bits with AVX-512, with AVX2 and with neither. A double converts
/// to eight copies of itself.
/// </summary>
public readonly struct Lanes
{
    /// <summary>The number of lanes.</summary>
    public const int Count = 8;

    internal readonly Vector512<double> Vector;

    [MethodImpl(AggressiveInlining)]
    internal Lanes(Vector512<double> vector) => Vector = vector;

    /// <summary>0 to 7. Without AVX-512, <c>Vector512.Indices</c> would be a loop.</summary>
    internal static Lanes Indices
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector512.Create(Vector256.Create(0.0, 1, 2, 3), Vector256.Create(4.0, 5, 6, 7)));
    }

    /// <summary>Whether the processor holds all eight in one register.</summary>
    internal static bool AreOneRegister => Vector512.IsHardwareAccelerated;

    /// <summary>The value in one lane.</summary>
    public double this[int lane]
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.GetElement(lane);
    }

    /// <summary>The value in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(Vector512.Create(value));

    /// <summary>Adds lane by lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a.Vector + b.Vector);

    /// <summary>Subtracts lane by lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b) => new(a.Vector - b.Vector);

    /// <summary>Multiplies lane by lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b) => new(a.Vector * b.Vector);

    /// <summary>Divides lane by lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b) => new(a.Vector / b.Vector);

    /// <summary>Negates each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a) => new(a.Vector ^ Vector512.Create(-0.0));

    /// <summary>The lanes in which a is less than b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(Lanes a, Lanes b) => new(Vector512.LessThan(a.Vector, b.Vector));

    /// <summary>The lanes in which a is greater than b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(Lanes a, Lanes b) => new(Vector512.GreaterThan(a.Vector, b.Vector));

    /// <summary>The lanes in which a is at most b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <=(Lanes a, Lanes b) => new(Vector512.LessThanOrEqual(a.Vector, b.Vector));

    /// <summary>The lanes in which a is at least b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >=(Lanes a, Lanes b) => new(Vector512.GreaterThanOrEqual(a.Vector, b.Vector));

    /// <summary>The first eight values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Load(ReadOnlySpan<double> values) => new(Vector512.Create(values));

    /// <summary>The block that starts j numbers on. The processor can address numbers, but not blocks.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static ref Lanes At(ref Lanes first, nuint j) =>
        ref Unsafe.As<double, Lanes>(ref Unsafe.Add(ref Unsafe.As<Lanes, double>(ref first), j));

    /// <summary>Writes the lanes into the first eight places.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Store(Span<double> values) => Vector.CopyTo(values);

    /// <summary>The sum of the lanes, always added in the same order.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Sum()
    {
        var four = Vector.GetLower() + Vector.GetUpper();
        var two = four.GetLower() + four.GetUpper();
        return two.GetElement(0) + two.GetElement(1);
    }

    /// <inheritdoc/>
    public override string ToString() => Vector.ToString();
}
