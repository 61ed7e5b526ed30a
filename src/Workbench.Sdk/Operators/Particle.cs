using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;
using Workbench.Sdk.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>The coefficients of a particle's velocity rule.</summary>
/// <param name="Constriction">χ, which scales the whole velocity.</param>
/// <param name="Inertia">w, the share of the old velocity that is kept.</param>
/// <param name="Cognitive">c1, the pull of the particle's own best point.</param>
/// <param name="Social">c2, the pull of its guide.</param>
/// <param name="MaxSpeed">The limit of each component, as a share of that variable's range.</param>
public readonly record struct Flight(
    double Constriction,
    double Inertia,
    double Cognitive,
    double Social,
    double MaxSpeed
);

/// <summary>The operators of particle swarms.</summary>
public static class Particle
{
    /// <summary>
    /// v = χ(w·v + c1·rnd·(own best - x) + c2·rnd·(guide - x)), with a new draw for each term and coordinate; then
    /// limited.
    /// </summary>
    public static void Accelerate(
        Point velocity,
        Point position,
        Point ownBest,
        Point guide,
        in Flight flight,
        Bounds bounds,
        RandomSource random
    )
    {
        if (Narrator.IsOn && Narrator.Accelerate(velocity, position, ownBest, guide, flight, bounds, random))
            return;
        ref var v = ref velocity.FirstVariable;
        ref var x = ref velocity.FirstOf(position);
        ref var p = ref velocity.FirstOf(ownBest);
        ref var g = ref velocity.FirstOf(guide);
        ref var width = ref velocity.FirstOf(bounds.WidthPoint);

        // With the draws in hand, the loop makes no call, and so keeps its values in registers.
        if (random.ReadyBits(2 * velocity.BlockCount) is [_, ..] draws)
            Accelerate(ref v, ref x, ref p, ref g, ref width, velocity.PaddedLength, flight, ref draws[0]);
        else
            AccelerateByBlocks(ref v, ref x, ref p, ref g, ref width, velocity.PaddedLength, flight, random);
    }

    /// <summary>x += v. A coordinate that leaves the box is clipped, and its velocity becomes 0.</summary>
    [MethodImpl(NoInlining)]
    public static void Move(Point position, Point velocity, Bounds bounds)
    {
        if (Narrator.IsOn && Narrator.Move(position, velocity, bounds))
            return;
        if (Lanes.AreOneRegister)
            Move<Wide>(position, velocity, bounds);
        else
            Move<Narrow>(position, velocity, bounds);
    }

    [MethodImpl(NoInlining)]
    private static void AccelerateByBlocks(
        ref double v,
        ref double x,
        ref double p,
        ref double g,
        ref double width,
        uint length,
        in Flight flight,
        RandomSource random
    )
    {
        // Often the stream has just run out, and will have all the draws ready.
        random.RefillForLanes();
        if (random.ReadyBits(2 * (int)length / Lanes.Count) is [_, ..] all)
        {
            Accelerate(ref v, ref x, ref p, ref g, ref width, length, flight, ref all[0]);
            return;
        }

        Span<LaneBits> draws = stackalloc LaneBits[2];
        for (var j = 0; j < length; j += Lanes.Count)
        {
            draws[0] = random.NextLaneBits();
            draws[1] = random.NextLaneBits();
            Accelerate(
                ref Unsafe.Add(ref v, j),
                ref Unsafe.Add(ref x, j),
                ref Unsafe.Add(ref p, j),
                ref Unsafe.Add(ref g, j),
                ref Unsafe.Add(ref width, j),
                Lanes.Count,
                flight,
                ref Unsafe.As<LaneBits, ulong>(ref draws[0])
            );
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Accelerate(
        ref double v,
        ref double x,
        ref double p,
        ref double g,
        ref double width,
        uint length,
        in Flight flight,
        ref ulong draws
    )
    {
        if (Lanes.AreOneRegister)
            Accelerate<Wide>(ref v, ref x, ref p, ref g, ref width, length, flight, ref draws);
        else
            Accelerate<Narrow>(ref v, ref x, ref p, ref g, ref width, length, flight, ref draws);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Accelerate<T>(
        ref double v,
        ref double x,
        ref double p,
        ref double g,
        ref double width,
        nuint length,
        in Flight flight,
        ref ulong draws
    )
        where T : struct, IRegister<T>
    {
        T constriction = flight.Constriction;
        T inertia = flight.Inertia;
        T c1 = flight.Cognitive;
        T c2 = flight.Social;
        T maxSpeed = flight.MaxSpeed;
        T minusOne = -1;
        for (nuint j = 0; j < length; j += T.Count)
        {
            // Each block of eight variables has eight draws for one term, and then eight for the other.
            var drawn = j + (j & ~(nuint)7);
            var position = T.Load(ref x, j);
            var cognitive = c1 * T.LoadFractions(ref draws, drawn) * (T.Load(ref p, j) - position);
            var social = c2 * T.LoadFractions(ref draws, drawn + Lanes.Count) * (T.Load(ref g, j) - position);
            var velocity = constriction * (inertia * T.Load(ref v, j) + cognitive + social);
            var limit = maxSpeed * T.Load(ref width, j);
            Repair.Clipped(velocity, minusOne * limit, limit).Store(ref v, j);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Move<T>(Point position, Point velocity, Bounds bounds)
        where T : struct, IRegister<T>
    {
        ref var x = ref position.FirstVariable;
        ref var v = ref position.FirstOf(velocity);
        ref var lower = ref position.FirstOf(bounds.LowerPoint);
        ref var upper = ref Bounds.UpperAfter(ref lower, position);
        for (nuint j = 0; j < position.PaddedLength; j += T.Count)
        {
            var step = T.Load(ref v, j);
            var moved = T.Load(ref x, j) + step;
            var least = T.Load(ref lower, j);
            var most = T.Load(ref upper, j);
            Repair.Clipped(moved, least, most).Store(ref x, j);
            T.Select((moved < least) | (moved > most), 0, step).Store(ref v, j);
        }
    }
}
