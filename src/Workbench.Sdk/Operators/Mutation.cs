using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;
using Workbench.Sdk.Operators;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>
/// Mutation operators. The named strategies of differential evolution write the mutant of target i; their donors r1,
/// r2, … are uniform, and differ from each other and from i.
/// </summary>
public static class Mutation
{
    /// <summary>mutant = origin + f·(a - b).</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Differential(Point mutant, Point origin, double f, Point a, Point b)
    {
        if (Narrator.IsOn && Narrator.Differential(mutant, origin, f, a, b))
            return;
        Differences.Add(mutant, ref mutant.FirstOf(origin), f, ref mutant.FirstOf(a), ref mutant.FirstOf(b));
    }

    /// <summary>mutant = origin + f1·(a - b) + f2·(c - d).</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Differential(
        Point mutant,
        Point origin,
        double f1,
        Point a,
        Point b,
        double f2,
        Point c,
        Point d
    )
    {
        if (Narrator.IsOn && Narrator.Differential(mutant, origin, f1, a, b, f2, c, d))
            return;
        ref var x = ref mutant.FirstOf(origin);
        ref var xa = ref mutant.FirstOf(a);
        ref var xb = ref mutant.FirstOf(b);
        Differences.Add(mutant, ref x, f1, ref xa, ref xb, f2, ref mutant.FirstOf(c), ref mutant.FirstOf(d));
    }

    // Only the commonest strategy is inlined: a caller that chooses among them would pay for all nine stack frames.

    /// <summary>x_r1 + F(x_r2 - x_r3). Needs 4 members.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Rand1(Point mutant, Population x, int i, double f, RandomSource random)
    {
        if (random.TryThreeOthers(x.Count, i, out var r1, out var r2, out var r3))
            Differences.Add(mutant, x, r1, f, r2, r3);
        else
            Rand1InTurn(mutant, x, i, f, random);
    }

    /// <summary>x_r1 + F(x_r2 - x_r3) + F(x_r4 - x_r5). Needs 6 members.</summary>
    [MethodImpl(NoInlining)]
    public static void Rand2(Point mutant, Population x, int i, double f, RandomSource random)
    {
        var (r1, r2, r3) = ThreeDonors(x.Count, i, random);
        var r4 = FourthDonor(x.Count, i, r1, r2, r3, random);
        var r5 = random.IndexExcept(x.Count, i, r1, r2, r3, r4);
        Differences.Add(mutant, x, r1, f, r2, r3, f, r4, r5);
    }

    /// <summary>x_best + F(x_r1 - x_r2). Needs 3 members.</summary>
    [MethodImpl(NoInlining)]
    public static void Best1(Point mutant, Population x, int i, int best, double f, RandomSource random)
    {
        var (r1, r2) = TwoDonors(x.Count, i, random);
        Differences.Add(mutant, x, x.Existing(best), f, r1, r2);
    }

    /// <summary>x_best + F(x_r1 - x_r2) + F(x_r3 - x_r4). Needs 5 members.</summary>
    [MethodImpl(NoInlining)]
    public static void Best2(Point mutant, Population x, int i, int best, double f, RandomSource random)
    {
        var (r1, r2, r3) = ThreeDonors(x.Count, i, random);
        var r4 = FourthDonor(x.Count, i, r1, r2, r3, random);
        Differences.Add(mutant, x, x.Existing(best), f, r1, r2, f, r3, r4);
    }

    /// <summary>x_i + F(x_best - x_i) + F(x_r1 - x_r2). Needs 3 members.</summary>
    [MethodImpl(NoInlining)]
    public static void CurrentToBest1(Point mutant, Population x, int i, int best, double f, RandomSource random)
    {
        var (r1, r2) = TwoDonors(x.Count, i, random);
        Differences.Add(mutant, x, x.Existing(i), f, x.Existing(best), i, f, r1, r2);
    }

    /// <summary>x_i + F(x_best - x_i) + F(x_r1 - x_r2) + F(x_r3 - x_r4). Needs 5 members.</summary>
    [MethodImpl(NoInlining)]
    public static void CurrentToBest2(Point mutant, Population x, int i, int best, double f, RandomSource random)
    {
        var (r1, r2, r3) = ThreeDonors(x.Count, i, random);
        var r4 = FourthDonor(x.Count, i, r1, r2, r3, random);
        Differences.Add(mutant, x, x.Existing(i), f, x.Existing(best), i, f, r1, r2);
        Differential(mutant, mutant, f, x.Member(r3), x.Member(r4));
    }

    /// <summary>x_i + K(x_r1 - x_i) + F(x_r2 - x_r3). Needs 4 members.</summary>
    [MethodImpl(NoInlining)]
    public static void CurrentToRand1(Point mutant, Population x, int i, double k, double f, RandomSource random)
    {
        var (r1, r2, r3) = ThreeDonors(x.Count, i, random);
        Differences.Add(mutant, x, x.Existing(i), k, r1, i, f, r2, r3);
    }

    /// <summary>x_r1 + F(x_best - x_r1) + F(x_r2 - x_r3). Needs 4 members.</summary>
    [MethodImpl(NoInlining)]
    public static void RandToBest1(Point mutant, Population x, int i, int best, double f, RandomSource random)
    {
        var (r1, r2, r3) = ThreeDonors(x.Count, i, random);
        Differences.Add(mutant, x, r1, f, x.Existing(best), r1, f, r2, r3);
    }

    /// <summary>x_i + F(x_best - x_r1) + F(x_r2 - x_r3). Needs 4 members.</summary>
    [MethodImpl(NoInlining)]
    public static void CurrentBestRand1(Point mutant, Population x, int i, int best, double f, RandomSource random)
    {
        var (r1, r2, r3) = ThreeDonors(x.Count, i, random);
        Differences.Add(mutant, x, x.Existing(i), f, x.Existing(best), r1, f, r2, r3);
    }

    /// <summary>Adds a normal draw with this standard deviation to each coordinate.</summary>
    public static void Gaussian(Point point, double deviation, RandomSource random)
    {
        if (Narrator.IsOn && Narrator.Gaussian(point, deviation, random))
            return;
        foreach (ref var x in point.Span)
            x = random.Normal(x, deviation);
    }

    /// <summary>
    /// Adds a normal draw with standard deviation cov·|x| to each coordinate x, so a coordinate of 0 stays.
    /// </summary>
    public static void HillClimb(Point point, double cov, RandomSource random)
    {
        if (Narrator.IsOn && Narrator.HillClimb(point, cov, random))
            return;
        foreach (ref var x in point.Span)
            x = random.Normal(x, cov * Math.Abs(x));
    }

    /// <summary>Whether a point mutates: <see cref="RandomSource.Chance"/>, with a draw that a trace shows.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Happens(double pm, RandomSource random) =>
        Narrator.IsOn && Narrator.Mutates(pm, random) is { } told ? told : random.Chance(pm);

    /// <summary>Redraws each coordinate, with this probability, uniformly in its range.</summary>
    public static void Uniform(Point point, double probability, Bounds bounds, RandomSource random)
    {
        if (Narrator.IsOn && Narrator.Redraw(point, probability, bounds, random))
            return;
        var x = point.Blocks;
        for (var k = 0; k < x.Length; k++)
        {
            var redrawn = random.ChanceLanes(probability);
            if (redrawn.Any)
                x[k] = LaneMath.Select(redrawn, Sampling.UniformBlock(bounds, k, random), x[k]);
        }
    }

    // Apart, so that the usual case of the commonest strategy makes no call and saves no register.
    [MethodImpl(NoInlining)]
    private static void Rand1InTurn(Point mutant, Population x, int i, double f, RandomSource random)
    {
        var (r1, r2) = TwoDonors(x.Count, i, random);
        var r3 = random.IndexExcept(x.Count, i, r1, r2);
        Differences.Add(mutant, x, r1, f, r2, r3);
    }

    [MethodImpl(AggressiveInlining)]
    private static (int, int) TwoDonors(int count, int i, RandomSource random)
    {
        var r1 = random.IndexExcept(count, i);
        return (r1, random.IndexExcept(count, i, r1));
    }

    [MethodImpl(AggressiveInlining)]
    private static (int, int, int) ThreeDonors(int count, int i, RandomSource random) =>
        random.TryThreeOthers(count, i, out var r1, out var r2, out var r3)
            ? (r1, r2, r3)
            : ThreeDonorsInTurn(count, i, random);

    [MethodImpl(NoInlining)]
    private static (int, int, int) ThreeDonorsInTurn(int count, int i, RandomSource random)
    {
        var (r1, r2) = TwoDonors(count, i, random);
        return (r1, r2, random.IndexExcept(count, i, r1, r2));
    }

    [MethodImpl(AggressiveInlining)]
    private static int FourthDonor(int count, int i, int r1, int r2, int r3, RandomSource random)
    {
        var r4 = random.Index(count);
        return r4 != i && r4 != r1 && r4 != r2 && r4 != r3 ? r4 : FourthDonorAgain(count, i, r1, r2, r3, random);
    }

    [MethodImpl(NoInlining)]
    private static int FourthDonorAgain(int count, int i, int r1, int r2, int r3, RandomSource random) =>
        random.IndexExcept(count, i, r1, r2, r3);
}
