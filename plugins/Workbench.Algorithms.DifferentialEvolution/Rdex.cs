namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>Follows the authors' code, from which their report differs in the mutation and the perturbation.</summary>
[Algorithm(
    "rdex",
    Name = "RDEx",
    Cites = "Tao et al. 2026",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "L-SRTDE with a Cauchy perturbation of the target, and late in the run a second mutation "
        + "whose donors are ordered by value."
)]
[Preset("published", Validated = true)]
public sealed class Rdex() : DeVariant(RepairKind.Resample)
{
    [Parameter("np", Min = 3, WhenNull = "18*D", Summary = "size of each population at the start")]
    public int? Size { get; init; }

    [Parameter("np-min", Min = 3, Summary = "size of each population at the end")]
    public int LastSize { get; init; } = 4;

    [Parameter("memory", Min = 1, Max = 1_000_000, Summary = "slots in each memory, H")]
    public int MemorySize { get; init; } = 5;

    [Parameter("ordered-from", Min = 0, Max = 1, Summary = "share of the run after which ordered mutation is used")]
    public double OrderedFrom { get; init; } = 0.7;

    [Parameter("perturbation", Min = 0, Max = 1, Summary = "probability that a trial crosses with a perturbed target")]
    public double PerturbationChance { get; init; } = 0.4;

    /// <summary>How many trials may be evaluated together. It has no effect on the results.</summary>
    internal int Batch { get; init; } = Lanes.Count;

    public override IEnumerable<ParameterFault> Validate(int dimension) =>
        ValidateShrinking(Size ?? 18 * dimension, LastSize);

    public override void Run(Search search)
    {
        var random = search.Random;
        var firstSize = Size ?? 18 * search.Dimension;
        var newest = FirstPopulation(firstSize, search);
        newest.Sort();
        var top = new SortedPopulation(newest);
        var front = new RdexFront(newest, search, Batch);
        var mutations = new RdexMutations(top, front);
        var perturbation = new CauchyPerturbation(search.Bounds);
        var trial = search.NewPoint();
        var memoryF = new SuccessMemory(MemorySize, 1);
        var memoryCr = new SuccessMemory(MemorySize, 1);
        var successRate = 0.5;

        while (search.NextGeneration(newest))
        {
            top.Reassess(search);
            var size = newest.Count;
            var progress = search.Progress;
            var untilOrdered = progress >= OrderedFrom ? 0 : OrderedFrom * search.Budget - search.Evaluations;
            var meanF = 0.4 + 0.25 * Tanh(5 * successRate);
            var ranking = newest.Ranking();
            mutations.BeginGeneration(successRate, progress, mayBeOrdered: untilOrdered < size);
            front.BeginGeneration();
            for (var t = 0; t < size; t++)
            {
                var i = random.Index(size);
                var isOrdered = t >= untilOrdered && random.Chance(front.OrderedShare);
                var (f, cr) = isOrdered ? DrawOrdered(memoryF, memoryCr, random) : Draw(meanF, memoryCr, random);
                int taken;
                do
                {
                    if (isOrdered)
                        mutations.Ordered(trial, i, f, ranking, random);
                    else
                        mutations.Standard(trial, i, f, ranking, random);
                    var mate = random.Chance(PerturbationChance) ? perturbation.Of(newest[i], random) : newest[i];
                    taken = Crossover.Binomial(trial, mate, cr, random);
                    Repair.Apply(RepairBy, trial, newest[i], search.Bounds, random);
                } while (search.Regenerate(trial));
                front.Submit(trial, i, f, realisedCr: (double)taken / search.Dimension, isOrdered);
            }
            front.EvaluateWaiting();

            successRate = (double)front.Winners.Count / size;
            search.Record("f", meanF);
            search.Record("cr", memoryCr.Oldest);
            search.Record("success-rate", successRate);
            search.Record("p(ordered)", untilOrdered < size ? front.OrderedShare : 0);
            if (front.Winners.Count > 0)
            {
                memoryF.Write(Mean(front.GoodF));
                memoryCr.Write((memoryCr.Oldest + Mean(front.GoodCr)) / 2);
            }
            front.LearnOrderedShare();

            size = Math.Max(LastSize, (int)(firstSize - (firstSize - LastSize) * search.Progress));
            top.Merge(front.Winners, size);
            front.EndGeneration(size);
        }
    }

    /// <summary>As in L-SRTDE, F follows the success rate.</summary>
    private static (double F, double Cr) Draw(double meanF, SuccessMemory cr, RandomSource random) =>
        (random.NormalWithin(meanF, 0.02, 0, 1), random.Normal(cr[random.Index(cr.Size)], 0.05));

    /// <summary>As in SHADE, with one more slot that always holds 0.9.</summary>
    private static (double F, double Cr) DrawOrdered(SuccessMemory f, SuccessMemory cr, RandomSource random)
    {
        var slot = random.Index(f.Size + 1);
        var isExtra = slot == f.Size;
        return (random.DrawF(isExtra ? 0.9 : f[slot]), random.DrawCr(isExtra ? 0.9 : cr[slot]));
    }

    private static double Mean(SuccessSet good) => good.TotalWeight > 0 ? good.LehmerMean : 1;

    private static double Tanh(double x)
    {
        var excess = LaneMath.ExpM1(2 * x)[0];
        return excess / (excess + 2);
    }
}
