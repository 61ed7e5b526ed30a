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
        var stride = member.PaddedLength;
        var last = (uint)(population[first + count - 1].Offset - member.Offset);
        ref var to = ref Unsafe.As<Lanes, double>(ref columns[..(int)stride][0]);
        return Lanes.AreOneRegister
            ? Rows<Wide>(ref member.FirstVariable, stride, last, box, ref to)
            : Rows<Narrow>(ref member.FirstVariable, stride, last, box, ref to);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool Rows<T>(ref double row0, nuint stride, nuint last, Bounds box, ref double to)
        where T : struct, IRegister<T>
    {
        ref var row1 = ref Unsafe.Add(ref row0, Math.Min(stride, last));
        ref var row2 = ref Unsafe.Add(ref row0, Math.Min(2 * stride, last));
        ref var row3 = ref Unsafe.Add(ref row0, Math.Min(3 * stride, last));
        ref var row4 = ref Unsafe.Add(ref row0, Math.Min(4 * stride, last));
        ref var row5 = ref Unsafe.Add(ref row0, Math.Min(5 * stride, last));
        ref var row6 = ref Unsafe.Add(ref row0, Math.Min(6 * stride, last));
        ref var row7 = ref Unsafe.Add(ref row0, last);
        ref var lower = ref box.LowerPoint.FirstVariable;
        ref var upper = ref box.UpperPoint.FirstVariable;
        var earlier = T.True;
        var latest = T.True;
        nuint variables = (uint)box.Dimension;
        for (nuint j = 0; j < variables; j += T.Count)
        {
            var r0 = T.Load(ref row0, j);
            var r1 = T.Load(ref row1, j);
            var r2 = T.Load(ref row2, j);
            var r3 = T.Load(ref row3, j);
            var r4 = T.Load(ref row4, j);
            var r5 = T.Load(ref row5, j);
            var r6 = T.Load(ref row6, j);
            var r7 = T.Load(ref row7, j);
            var least = T.Load(ref lower, j);
            var most = T.Load(ref upper, j);
            earlier &= latest;
            latest = BothWithin(r0, r1, least, most) & BothWithin(r2, r3, least, most);
            latest &= BothWithin(r4, r5, least, most) & BothWithin(r6, r7, least, most);
            T.StoreColumns(r0, r1, r2, r3, r4, r5, r6, r7, ref to);
            to = ref Unsafe.Add(ref to, T.Count * Lanes.Count);
        }
        return box.IsTrueOfAllVariables(earlier, latest);
    }

    // A NaN in b comes through the lesser, and one in a through the greater.
    [MethodImpl(AggressiveInlining)]
    private static T BothWithin<T>(T a, T b, T lower, T upper)
        where T : struct, IRegister<T> => (T.Lesser(a, b) >= lower) & (T.Greater(b, a) <= upper);
}
