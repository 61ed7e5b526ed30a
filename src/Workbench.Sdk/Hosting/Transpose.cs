using System.Runtime.CompilerServices;
using Workbench.Sdk.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk.Hosting;

/// <summary>Turns eight members of a population into the columns that a <see cref="LaneObjective"/> reads.</summary>
internal static class Transpose
{
    /// <summary>
    /// Lane k of <paramref name="columns"/>[j] becomes variable j of member first + k. Lanes past the count repeat the
    /// last member. There must be columns for the padding too.
    /// </summary>
    /// <returns>Whether all lie in the box, which costs little to see while they are in registers.</returns>
    [MethodImpl(NoInlining)]
    public static bool Members(Population population, int first, int count, Bounds box, Span<Lanes> columns)
    {
        var member = population[first];
        member.CheckLength(box.Dimension);
        nuint stride = member.PaddedLength;
        nuint last = (uint)(population[first + count - 1].Offset - member.Offset);
        ref var to = ref columns[..(int)stride][0];
        ref var row0 = ref member.First;
        ref var row1 = ref Lanes.At(ref row0, Math.Min(stride, last));
        ref var row2 = ref Lanes.At(ref row0, Math.Min(2 * stride, last));
        ref var row3 = ref Lanes.At(ref row0, Math.Min(3 * stride, last));
        ref var row4 = ref Lanes.At(ref row0, Math.Min(4 * stride, last));
        ref var row5 = ref Lanes.At(ref row0, Math.Min(5 * stride, last));
        ref var row6 = ref Lanes.At(ref row0, Math.Min(6 * stride, last));
        ref var row7 = ref Lanes.At(ref row0, last);
        ref var lower = ref box.LowerPoint.First;
        ref var upper = ref box.UpperPoint.First;
        var earlier = LaneMask.True;
        var latest = LaneMask.True;
        for (nuint j = 0; j < stride; j += Lanes.Count)
        {
            var least = Lanes.At(ref lower, j);
            var most = Lanes.At(ref upper, j);
            ref var square = ref Unsafe.As<Lanes, double>(ref Unsafe.Add(ref to, j));
            earlier &= latest;

            var r0 = Lanes.At(ref row0, j);
            var r1 = Lanes.At(ref row1, j);
            var r2 = Lanes.At(ref row2, j);
            var r3 = Lanes.At(ref row3, j);
            latest = BothWithin(r0, r1, least, most) & BothWithin(r2, r3, least, most);

            // Narrower registers cannot hold all eight rows at once.
            if (!Lanes.AreOneRegister)
                LaneSquare.FourRows(r0, r1, r2, r3, ref square);

            var r4 = Lanes.At(ref row4, j);
            var r5 = Lanes.At(ref row5, j);
            var r6 = Lanes.At(ref row6, j);
            var r7 = Lanes.At(ref row7, j);
            latest &= BothWithin(r4, r5, least, most) & BothWithin(r6, r7, least, most);
            if (Lanes.AreOneRegister)
                LaneSquare.EightRows(r0, r1, r2, r3, r4, r5, r6, r7, ref square);
            else
                LaneSquare.FourRows(r4, r5, r6, r7, ref Unsafe.Add(ref square, 4));
        }
        return box.IsTrueOfAllVariables(earlier, latest);
    }

    // A NaN in b comes through the lesser, and one in a through the greater.
    [MethodImpl(AggressiveInlining)]
    private static LaneMask BothWithin(Lanes a, Lanes b, Lanes lower, Lanes upper) =>
        (LaneMath.Lesser(a, b) >= lower) & (LaneMath.Greater(b, a) <= upper);
}
