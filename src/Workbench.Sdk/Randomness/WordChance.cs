using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Randomness;

internal static class WordChance
{
    /// <summary>An event happens where a word is below this, as in <see cref="RandomSource.ChanceLanes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Bound(double probability) =>
        probability > 0
            ? double.ConvertToIntegerNative<long>(Math.Ceiling(double.MinNative(probability, 1) * (1L << 32)))
            : 0;
}
