using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>
/// A truth value for each of eight <see cref="Lanes"/>. <see cref="LaneMath.Select"/> takes the place of an if.
/// </summary>
public readonly struct LaneMask
{
    internal readonly Vector512<double> Vector;

    [MethodImpl(AggressiveInlining)]
    internal LaneMask(Vector512<double> vector) => Vector = vector;

    /// <summary>Whether it is true in some lane.</summary>
    public bool Any
    {
        [MethodImpl(AggressiveInlining)]
        get =>
            Lanes.AreOneRegister
                ? Bits != 0
                : (Vector.GetLower() | Vector.GetUpper()).ExtractMostSignificantBits() != 0;
    }

    /// <summary>Whether it is true in every lane.</summary>
    public bool All
    {
        [MethodImpl(AggressiveInlining)]
        get =>
            Lanes.AreOneRegister
                ? Bits == 0xFF
                : (Vector.GetLower() & Vector.GetUpper()).ExtractMostSignificantBits() == 0xF;
    }

    internal static LaneMask True
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector512<double>.AllBitsSet);
    }

    /// <summary>Bit k is lane k.</summary>
    internal uint Bits
    {
        [MethodImpl(AggressiveInlining)]
        get => (uint)Vector.ExtractMostSignificantBits();
    }

    /// <summary>True where both are.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator &(LaneMask a, LaneMask b) => new(a.Vector & b.Vector);

    /// <summary>True where either is.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator |(LaneMask a, LaneMask b) => new(a.Vector | b.Vector);

    /// <summary>True where it is false.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator !(LaneMask a) => new(~a.Vector);

    /// <summary>True in the first <paramref name="count"/> lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static LaneMask First(int count) => Lanes.Indices < count;
}
