namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "code",
    Name = "CoDE",
    Cites = "Wang, Cai and Zhang 2011",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "Three trials for each target, by three strategies with F and CR from a pool; the best competes."
)]
public sealed class CompositeDe() : DeVariant(RepairKind.Reflect)
{
    private static readonly (double F, double Cr)[] Pool = [(1.0, 0.1), (1.0, 0.9), (0.8, 0.2)];

    [Parameter("np", Min = 6, Summary = "population size; a generation costs three times as many evaluations")]
    public int Size { get; init; } = 30;

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(3 * Size);
        while (search.NextGeneration(parents))
        {
            for (var i = 0; i < Size; i++)
            {
                var (f, cr) = Pool[random.Index(Pool.Length)];
                Rand1Bin(trials[3 * i], parents, i, f, cr, search);
                Rand2Bin(trials[3 * i + 1], parents, i, search);
                CurrentToRand1(trials[3 * i + 2], parents, i, search);
            }
            search.Evaluate(trials);

            for (var i = 0; i < Size; i++)
            {
                var best = 3 * i;
                for (var k = best + 1; k < 3 * i + 3; k++)
                    best = trials.Fitness[k] < trials.Fitness[best] ? k : best;
                Selection.Accept(parents, i, trials[best], trials.Fitness[best]);
            }
        }
    }

    // The first difference is scaled by a uniform draw, not by F.
    private void Rand2Bin(Point trial, Population x, int i, Search search)
    {
        var random = search.Random;
        var (f, cr) = Pool[random.Index(Pool.Length)];
        do
        {
            var r1 = random.IndexExcept(Size, i);
            var r2 = random.IndexExcept(Size, i, r1);
            var r3 = random.IndexExcept(Size, i, r1, r2);
            var r4 = random.IndexExcept(Size, i, r1, r2, r3);
            var r5 = random.IndexExcept(Size, i, r1, r2, r3, r4);
            Mutation.Differential(trial, x[r1], random.Uniform(), x[r2], x[r3], f, x[r4], x[r5]);
            CrossAndRepair(trial, x[i], cr, search);
        } while (search.Regenerate(trial));
    }

    // No crossover. As in the authors' code, the donors may repeat and may be the target.
    private void CurrentToRand1(Point trial, Population x, int i, Search search)
    {
        var random = search.Random;
        var f = Pool[random.Index(Pool.Length)].F;
        do
        {
            var a = random.Index(Size);
            var b = random.Index(Size);
            var c = random.Index(Size);
            Mutation.Differential(trial, x[i], random.Uniform(), x[a], x[i], f, x[b], x[c]);
            Repair.Apply(RepairBy, trial, x[i], search.Bounds, random);
        } while (search.Regenerate(trial));
    }
}
