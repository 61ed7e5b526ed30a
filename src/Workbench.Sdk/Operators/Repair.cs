using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Workbench.Sdk.LaneMath;

namespace Workbench.Sdk;

/// <summary>A way back into the box, as a parameter's value. See <see cref="Repair"/>.</summary>
public enum RepairKind
{
    /// <summary>To the bound.</summary>
    Clip,

    /// <summary>Mirrored once at the bound.</summary>
    Reflect,

    /// <summary>Halfway from the target to the bound.</summary>
    Midpoint,

    /// <summary>Redrawn uniformly.</summary>
    Resample,

    /// <summary>Mirrored at both bounds, as often as it takes.</summary>
    Fold,
}

/// <summary>
/// Moves the coordinates that are outside the box back into it, and leaves the others exactly as they are.
/// </summary>
public static class Repair
{
    /// <summary>The repair that a parameter names.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Apply(RepairKind kind, Point trial, Point target, Bounds bounds, RandomSource random)
    {
        if (kind == RepairKind.Clip)
            Clip(trial, bounds);
        else if (kind == RepairKind.Midpoint)
            Midpoint(trial, target, bounds);
        else if (kind == RepairKind.Resample)
            Resample(trial, bounds, random);
        else if (kind == RepairKind.Reflect)
            Reflect(trial, bounds);
        else if (kind == RepairKind.Fold)
            Fold(trial, bounds);
        else
            throw new ArgumentOutOfRangeException(nameof(kind));
    }

    /// <summary>To the bound that was crossed.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Clip(Point trial, Bounds bounds)
    {
        if (Narrator.IsOn && Narrator.Repair(RepairKind.Clip, trial, bounds))
            return;
        var u = trial.Blocks;
        var lower = trial.BlocksOf(bounds.LowerPoint);
        var upper = trial.BlocksOf(bounds.UpperPoint);
        for (var k = 0; k < u.Length; k++)
            u[k] = Clamp(u[k], lower[k], upper[k]);
    }

    /// <summary>Mirrored at the bound that was crossed, then clipped.</summary>
    public static void Reflect(Point trial, Bounds bounds)
    {
        if (Narrator.IsOn && Narrator.Repair(RepairKind.Reflect, trial, bounds))
            return;
        var u = trial.Blocks;
        var lower = trial.BlocksOf(bounds.LowerPoint);
        var upper = trial.BlocksOf(bounds.UpperPoint);
        for (var k = 0; k < u.Length; k++)
        {
            var crossed = Clamp(u[k], lower[k], upper[k]);
            u[k] = Clamp(2 * crossed - u[k], lower[k], upper[k]);
        }
    }

    /// <summary>Halfway between the bound that was crossed and the target, which is in the box.</summary>
    [MethodImpl(NoInlining)]
    public static void Midpoint(Point trial, Point target, Bounds bounds)
    {
        if (Narrator.IsOn && Narrator.Repair(RepairKind.Midpoint, trial, bounds, target))
            return;
        var u = trial.Blocks;
        var x = trial.BlocksOf(target);
        var lower = trial.BlocksOf(bounds.LowerPoint);
        var upper = trial.BlocksOf(bounds.UpperPoint);
        for (var k = 0; k < u.Length; k++)
        {
            var crossed = Clamp(u[k], lower[k], upper[k]);
            u[k] = Select(Equal(crossed, u[k]), u[k], 0.5 * (crossed + x[k]));
        }
    }

    /// <summary>Redrawn uniformly in its range.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Resample(Point trial, Bounds bounds, RandomSource random)
    {
        if (Narrator.IsOn && Narrator.Repair(RepairKind.Resample, trial, bounds, random: random))
            return;
        if (!bounds.Holds(trial))
            Redraw(trial, bounds, random);
    }

    [MethodImpl(NoInlining)]
    private static void Redraw(Point trial, Bounds bounds, RandomSource random)
    {
        var u = trial.Blocks;
        var lower = trial.BlocksOf(bounds.LowerPoint);
        var upper = trial.BlocksOf(bounds.UpperPoint);
        for (var k = 0; k < u.Length; k++)
        {
            var outside = ((u[k] < lower[k]) | (u[k] > upper[k])) & LaneMask.First(trial.Length - k * Lanes.Count);
            if (outside.Any)
                u[k] = Select(outside, Sampling.UniformBlock(bounds, k, random), u[k]);
        }
    }

    /// <summary>
    /// Mirrored back and forth between the bounds, however far outside it is. An infinite coordinate is clipped.
    /// </summary>
    [MethodImpl(NoInlining)]
    public static void Fold(Point trial, Bounds bounds)
    {
        if (Narrator.IsOn && Narrator.Repair(RepairKind.Fold, trial, bounds))
            return;
        var u = trial.Blocks;
        var lower = trial.BlocksOf(bounds.LowerPoint);
        var upper = trial.BlocksOf(bounds.UpperPoint);
        for (var k = 0; k < u.Length; k++)
        {
            var outside = (u[k] < lower[k]) | (u[k] > upper[k]);
            if (!outside.Any)
                continue;
            var width = upper[k] - lower[k];
            var t = (u[k] - lower[k]) / width;
            t -= 2 * Floor(0.5 * t);

            // t is NaN for a fixed variable and for an infinite coordinate.
            var folded = Select(outside & Equal(t, t), lower[k] + width * (1 - Abs(1 - t)), u[k]);
            u[k] = Clamp(folded, lower[k], upper[k]);
        }
    }

    /// <summary>Re-entering from the opposite bound, however far outside it is, as in j2020.</summary>
    public static void Wrap(Point trial, Bounds bounds)
    {
        if (bounds.Holds(trial))
            return;
        for (var j = 0; j < trial.Length; j++)
        {
            var excess = (trial[j] - bounds.Lower[j]) / bounds.Width[j];
            if (double.IsFinite(excess) && excess is (< 0 or > 1))
                trial[j] = bounds.Lower[j] + (excess - Math.Floor(excess)) * bounds.Width[j];
        }
        Clip(trial, bounds);
    }

    /// <summary>Uniformly within a tenth of the way from the crossed bound to the target, as in COLSHADE.</summary>
    public static void NearBound(Point trial, Point target, Bounds bounds, RandomSource random)
    {
        if (bounds.Holds(trial))
            return;
        for (var j = 0; j < trial.Length; j++)
        {
            var crossed = Math.Clamp(trial[j], bounds.Lower[j], bounds.Upper[j]);
            if (crossed != trial[j])
                trial[j] = crossed + 0.1 * random.Uniform() * (target[j] - crossed);
        }
    }
}
