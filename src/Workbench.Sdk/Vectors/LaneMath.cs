using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>
/// Mathematics on <see cref="Lanes"/>. No function depends on the processor or the system's C library for its bits.
/// </summary>
public static partial class LaneMath
{
    /// <summary>
    /// Takes each lane from <paramref name="then"/> where the mask is true, and elsewhere from
    /// <paramref name="otherwise"/>.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Select(LaneMask mask, Lanes then, Lanes otherwise) =>
        Avx.IsSupported && !Avx512F.IsSupported
            ? new(
                Vector512.Create(
                    Avx.BlendVariable(otherwise.Vector.GetLower(), then.Vector.GetLower(), mask.Vector.GetLower()),
                    Avx.BlendVariable(otherwise.Vector.GetUpper(), then.Vector.GetUpper(), mask.Vector.GetUpper())
                )
            )
            : new(Vector512.ConditionalSelect(mask.Vector, then.Vector, otherwise.Vector));

    /// <summary>The lanes in which a equals b.</summary>
    [MethodImpl(AggressiveInlining)]
    public static LaneMask Equal(Lanes a, Lanes b) => new(Vector512.Equals(a.Vector, b.Vector));

    /// <summary>|x|.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Abs(Lanes x) => new(Vector512.Abs(x.Vector));

    /// <summary>x².</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Square(Lanes x) => x * x;

    /// <summary>
    /// x^exponent. A whole exponent from 1 to 1024 is multiplied out, which is several times faster than
    /// <see cref="Pow"/>, but may be wrong by as many units in the last place as the exponent is large.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes PowBySquaring(Lanes x, double exponent)
    {
        if (!double.IsInteger(exponent) || exponent is < 1 or > 1024)
            return Pow(x, exponent);
        Lanes power = 1;
        for (var bits = (int)exponent; bits > 1; bits >>= 1)
        {
            if (bits % 2 == 1)
                power *= x;
            x *= x;
        }
        return power * x;
    }

    /// <summary>√x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Sqrt(Lanes x) => new(Vector512.Sqrt(x.Vector));

    /// <summary>The greatest whole number that is at most x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Floor(Lanes x) => new(Vector512.Floor(x.Vector));

    /// <summary>The lesser of a and b; NaN if either is.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) => new(Vector512.Min(a.Vector, b.Vector));

    /// <summary>The greater of a and b; NaN if either is.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) => new(Vector512.Max(a.Vector, b.Vector));

    /// <summary>x, limited to [lower, upper]. NaN stays NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Clamp(Lanes x, Lanes lower, Lanes upper) => Lesser(upper, Greater(lower, x));

    /// <summary>
    /// a where a &lt; b, and otherwise b. That is just what one instruction does on x86, NaN and signed zeros included.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes Lesser(Lanes a, Lanes b) =>
        Avx512F.IsSupported ? new(Avx512F.Min(a.Vector, b.Vector))
        : Avx.IsSupported
            ? new(
                Vector512.Create(
                    Avx.Min(a.Vector.GetLower(), b.Vector.GetLower()),
                    Avx.Min(a.Vector.GetUpper(), b.Vector.GetUpper())
                )
            )
        : Select(a < b, a, b);

    /// <summary>a where a &gt; b, and otherwise b.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes Greater(Lanes a, Lanes b) =>
        Avx512F.IsSupported ? new(Avx512F.Max(a.Vector, b.Vector))
        : Avx.IsSupported
            ? new(
                Vector512.Create(
                    Avx.Max(a.Vector.GetLower(), b.Vector.GetLower()),
                    Avx.Max(a.Vector.GetUpper(), b.Vector.GetUpper())
                )
            )
        : Select(a > b, a, b);

    /// <summary>a·b + c, rounded once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        new(Vector512.FusedMultiplyAdd(a.Vector, b.Vector, c.Vector));
}
