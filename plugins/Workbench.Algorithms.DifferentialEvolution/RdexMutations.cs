namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// RDEx's two mutations. Both draw pbest and b from the sorted best points, and a from the newest ones. As in the
/// authors' code, donors must differ in their slot numbers, even where they are of different populations.
/// </summary>
internal sealed class RdexMutations(SortedPopulation top, SrtdeFront front)
{
    private readonly Population newest = front.Members;
    private readonly RankWheel exponential = new(top.Count);
    private readonly RankWheel linear = new(top.Count);
    private readonly RankWheel linearElite = new(top.Count);
    private int elite;

    public void BeginGeneration(double successRate, double progress, bool mayBeOrdered)
    {
        var size = newest.Count;
        elite = Math.Max(2, (int)(0.7 * size * LaneMath.Exp(-7 * successRate)[0]));
        exponential.SetExponential(size, pressure: 3);
        if (!mayBeOrdered)
            return;
        linear.SetLinear(size, size);
        linearElite.SetLinear(size, Math.Max(2, (int)(0.17 * size * (1 - progress / 2))));
    }

    /// <summary>L-SRTDE's: x_i + F(pbest - x_i) + F(a - b).</summary>
    public void Standard(Point mutant, int i, double f, ReadOnlySpan<int> ranking, RandomSource random)
    {
        var pbest = random.IndexExcept(elite, i);
        var a = exponential.SpinExcept(ranking, pbest, random);
        var b = random.IndexExcept(top.Count, pbest, a);
        front.BringUpToDate(i, a);
        Mutation.Differential(mutant, newest[i], f, top[pbest], newest[i], f, newest[a], top[b]);
    }

    /// <summary>x_i + F(best - x_i) + F(middle - worst), of three donors that are all drawn by rank.</summary>
    public void Ordered(Point mutant, int i, double f, ReadOnlySpan<int> ranking, RandomSource random)
    {
        var pbest = linearElite.SpinExcept(i, i, i, random);
        var a = linear.SpinExcept(ranking, pbest, random);
        var b = linear.SpinExcept(pbest, a, a, random);
        front.BringUpToDate(i, a);

        var best = new Donor(top[pbest], top.Fitness[pbest]);
        var middle = new Donor(newest[a], newest.Fitness[a]);
        var worst = new Donor(top[b], top.Fitness[b]);
        Order(ref best, ref middle);
        Order(ref middle, ref worst);
        Order(ref best, ref middle);
        Mutation.Differential(mutant, newest[i], f, best.Point, newest[i], f, middle.Point, worst.Point);
    }

    private static void Order(ref Donor first, ref Donor second)
    {
        if (second.Fitness < first.Fitness)
            (first, second) = (second, first);
    }

    private readonly record struct Donor(Point Point, Fitness Fitness);
}
