namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>Follows the authors' code, but spends the whole budget.</summary>
[Algorithm(
    "colshade",
    Name = "COLSHADE",
    Cites = "Gurrola-Ramos, Hernández-Aguirre and Dalmau-Cedeño 2020",
    Fidelity = Fidelity.Validated,
    TakesEpsilon = true,
    Summary = "L-SHADE for constrained problems, with Lévy flights as a second mutation, and a tolerance for "
        + "each equality that tightens."
)]
[Preset("published", Validated = true)]
public sealed class ColShade : IAlgorithm
{
    private const int Levy = 0;
    private const int ToPBest = 1;
    private const int MemorySize = 6;

    [Parameter("np", Min = 4, WhenNull = "18*D", Summary = "population size at the start")]
    public int? Size { get; init; }

    [Parameter("np-min", Min = 4, Summary = "population size at the end")]
    public int LastSize { get; init; } = 4;

    [Parameter("p", Above = 0, Max = 1, Summary = "share of the population that counts as p-best")]
    public double P { get; init; } = 0.11;

    [Parameter("archive", Min = 0, Max = 100, Summary = "the archive's capacity, as a multiple of the population size")]
    public double ArchiveRate { get; init; } = 2.6;

    [Parameter("init", Summary = "how the first population is spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public IEnumerable<ParameterFault> Validate(int dimension) =>
        Size < LastSize || (Size is null && 18 * dimension < LastSize) ? [new("np", "needs np ≥ np-min")] : [];

    public void Run(Search search)
    {
        var random = search.Random;
        var firstSize = Size ?? 18 * search.Dimension;
        var parents = new ConstrainedPoints(search, firstSize);
        var trials = new ConstrainedPoints(search, firstSize);
        var x = parents.Points;
        Sampling.Fill(x, Init, search.Bounds, random);
        search.TakeGuess(x[0]);
        parents.Evaluate();
        var tolerances = new EqualityTolerances(parents, search);
        var archive = new Archive(x, ArchiveRate);
        ColShadeMemory[] memories = [new(MemorySize), new(MemorySize)];
        var drawn = new (int Operator, double F, double Cr)[firstSize];
        var gains = new (bool InViolation, double Amount)[firstSize];
        var levyChance = 0.5;

        while (search.NextGeneration(x))
        {
            parents.KeepBest(x.Count);
            tolerances.Tighten(parents);
            search.Record("p(levy)", levyChance);
            for (var i = 0; i < x.Count; i++)
            {
                var chosen = random.Chance(levyChance) ? Levy : ToPBest;
                var (f, cr) = memories[chosen].Draw(x.Count, random);
                drawn[i] = (chosen, f, cr);
                var u = trials.Points[i];
                var pbest = random.Index((int)Math.Ceiling(P * x.Count));
                if (chosen == Levy)
                    Fly(u, x[i], x[pbest], f, random);
                else
                    PBest.Mutate(u, x, i, pbest, f, f, archive, random);
                Repair.NearBound(u, x[i], search.Bounds, random);
                Crossover.Binomial(u, x[i], cr, random);
            }
            trials.Evaluate();

            // A success weighs its gain over the generation's largest of the same kind.
            var mostInViolation = 0.0;
            var mostInValue = 0.0;
            for (var i = 0; i < x.Count; i++)
            {
                gains[i] = tolerances.Gain(parents, trials, i);
                if (gains[i].InViolation)
                    mostInViolation = Math.Max(mostInViolation, gains[i].Amount);
                else
                    mostInValue = Math.Max(mostInValue, gains[i].Amount);
            }
            for (var i = 0; i < x.Count; i++)
            {
                if (!(gains[i].Amount > 0))
                    continue;
                var most = gains[i].InViolation ? mostInViolation : mostInValue;
                memories[drawn[i].Operator]
                    .Add(drawn[i].F, drawn[i].Cr, gains[i].Amount == most ? 1 : gains[i].Amount / most);
                archive.Add(x[i]);
                parents.Take(i, trials);
            }

            var levyWeight = memories[Levy].Learn();
            var allWeight = levyWeight + memories[ToPBest].Learn();
            if (allWeight > 0)
                levyChance = Math.Clamp(0.25 * levyChance + 0.75 * levyWeight / allWeight, 0.001, 0.999);
            parents.KeepBest(PopulationSchedule.Linear(firstSize, LastSize, search.Progress));
            trials.KeepBest(x.Count);
            archive.Trim(random);
        }
    }

    /// <summary>
    /// 0.01/z² has the stable law with α = ½ and β = 1, so a flight is always towards the p-best member.
    /// </summary>
    private static void Fly(Point mutant, Point x, Point pbest, double f, RandomSource random)
    {
        for (var j = 0; j < x.Length; j++)
        {
            var z = random.Normal();
            mutant[j] = x[j] + f * 0.01 / Math.Max(z * z, 1e-100) * (pbest[j] - x[j]);
        }
    }
}

/// <summary>One mutation's memories of F and CR, and its successes in this generation.</summary>
internal sealed class ColShadeMemory(int size)
{
    private readonly SuccessMemory memoryF = new(size, 0.5);
    private readonly SuccessMemory memoryCr = new(size, 0.5);
    private readonly SuccessSet goodF = new();
    private readonly SuccessSet goodCr = new();

    /// <summary>F is drawn until it is above the value at which a population of this size loses its variance.</summary>
    public (double F, double Cr) Draw(int members, RandomSource random)
    {
        var slot = random.Index(size);
        var cr = memoryCr[slot] < 0 ? 0 : random.Normal(memoryCr[slot], 0.1);
        var critical = Math.Sqrt((1 - cr / 2) / members);
        double f;
        do f = random.Cauchy(memoryF[slot], 0.1);
        while (f <= critical);
        return (Math.Min(f, 1), Math.Clamp(cr, 0, 1));
    }

    public void Add(double f, double cr, double weight)
    {
        goodF.Add(f, weight);
        goodCr.Add(cr, weight);
    }

    /// <summary>Ends a generation as L-SHADE does, and returns the total weight of its successes.</summary>
    public double Learn()
    {
        var weight = goodF.TotalWeight;
        if (goodF.Count > 0)
        {
            memoryF.Write(goodF.LehmerMean);
            memoryCr.WriteOrEnd(goodCr.LehmerMean);
        }
        goodF.Clear();
        goodCr.Clear();
        return weight;
    }
}
