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
        ref var v = ref velocity.First;
        ref var x = ref velocity.FirstOf(position);
        ref var p = ref velocity.FirstOf(ownBest);
        ref var g = ref velocity.FirstOf(guide);
        ref var width = ref velocity.FirstOf(bounds.WidthPoint);

        // With the draws in hand, the loop makes no call, and so keeps its values in registers.
        if (random.ReadyBits(2 * velocity.BlockCount) is [_, ..] draws)
            Accelerate(ref v, ref x, ref p, ref g, ref width, velocity.BlockCount, flight, ref draws[0]);
        else
            AccelerateByBlocks(ref v, ref x, ref p, ref g, ref width, velocity.BlockCount, flight, random);
    }

    /// <summary>x += v. A coordinate that leaves the box is clipped, and its velocity becomes 0.</summary>
    [MethodImpl(NoInlining)]
    public static void Move(Point position, Point velocity, Bounds bounds)
    {
        if (Narrator.IsOn && Narrator.Move(position, velocity, bounds))
            return;
        var x = position.Blocks;
        var v = position.BlocksOf(velocity);
        var lower = position.BlocksOf(bounds.LowerPoint);
        var upper = position.BlocksOf(bounds.UpperPoint);
        for (var k = 0; k < x.Length; k++)
        {
            var step = v[k];
            var moved = x[k] + step;
            var least = lower[k];
            var most = upper[k];
            x[k] = LaneMath.Clamp(moved, least, most);
            v[k] = LaneMath.Select((moved < least) | (moved > most), 0, step);
        }
    }

    [MethodImpl(NoInlining)]
    private static void AccelerateByBlocks(
        ref Lanes v,
        ref Lanes x,
        ref Lanes p,
        ref Lanes g,
        ref Lanes width,
        int blocks,
        in Flight flight,
        RandomSource random
    )
    {
        // Often the stream has just run out, and will have all the draws ready.
        random.RefillForLanes();
        if (random.ReadyBits(2 * blocks) is [_, ..] all)
        {
            Accelerate(ref v, ref x, ref p, ref g, ref width, blocks, flight, ref all[0]);
            return;
        }

        Span<LaneBits> draws = stackalloc LaneBits[2];
        for (var j = 0; j < blocks; j++)
        {
            draws[0] = random.NextLaneBits();
            draws[1] = random.NextLaneBits();
            Accelerate(
                ref Unsafe.Add(ref v, j),
                ref Unsafe.Add(ref x, j),
                ref Unsafe.Add(ref p, j),
                ref Unsafe.Add(ref g, j),
                ref Unsafe.Add(ref width, j),
                blocks: 1,
                flight,
                ref draws[0]
            );
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Accelerate(
        ref Lanes v,
        ref Lanes x,
        ref Lanes p,
        ref Lanes g,
        ref Lanes width,
        int blocks,
        in Flight flight,
        ref LaneBits draws
    )
    {
        Lanes constriction = flight.Constriction;
        Lanes inertia = flight.Inertia;
        Lanes c1 = flight.Cognitive;
        Lanes c2 = flight.Social;
        Lanes maxSpeed = flight.MaxSpeed;
        for (nuint j = 0; j < (uint)blocks * Lanes.Count; j += Lanes.Count)
        {
            var position = Lanes.At(ref x, j);
            var cognitive = c1 * draws.AsFractions() * (Lanes.At(ref p, j) - position);
            var social = c2 * Unsafe.Add(ref draws, 1).AsFractions() * (Lanes.At(ref g, j) - position);
            var velocity = constriction * (inertia * Lanes.At(ref v, j) + cognitive + social);
            var limit = maxSpeed * Lanes.At(ref width, j);
            Lanes.At(ref v, j) = LaneMath.Clamp(velocity, -limit, limit);
            draws = ref Unsafe.Add(ref draws, 2);
        }
    }
}
