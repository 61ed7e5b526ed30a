namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>Which F a success of NL-SHADE-RSP records.</summary>
public enum RecordedF
{
    /// <summary>The last member's, before its cap at 1, as in the authors' code.</summary>
    Last,

    /// <summary>The one that built the trial, as in the paper.</summary>
    Own,
}

/// <summary>Follows the authors' code where that differs from their paper: the p-best share rises.</summary>
[Algorithm(
    "nl-shade-rsp",
    Name = "NL-SHADE-RSP",
    Cites = "Stanovov, Akhmedova and Semenkin 2021",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "L-SHADE with a population that shrinks non-linearly, donors drawn by rank, two crossovers, "
        + "and a learned use of the archive."
)]
[Preset("published", Validated = true)]
public sealed class NlShadeRsp() : NlShadeFamily(RepairKind.Resample, f: 0.2, cr: 0.2, archive: 2.1)
{
    [Parameter("np", Min = 4, WhenNull = "30*D", Summary = "population size at the start")]
    public int? Size { get; init; }

    [Parameter("record-f", Summary = "the F that a success records: the last member's, as published, or its own")]
    public RecordedF RecordF { get; init; }

    public override void Run(Search search)
    {
        var random = search.Random;
        var population = NewPopulation(search);
        var parents = population.Members;
        var trials = search.NewPopulation(parents.Count);
        var memory = NewMemory(search);
        var usedArchive = new bool[parents.Count];
        var archiveOdds = new ArchiveOdds();
        var goodF = new SuccessSet();
        var goodCr = new SuccessSet();

        while (search.NextGeneration(parents))
        {
            population.Reassess(search);
            var elite = Math.Max(2, (int)(parents.Count * (0.2 + 0.2 * search.Progress)));
            var isExponential = random.Chance(0.5);
            var binomialRate = Math.Max(0, 2 * search.Progress - 1);
            memory.Draw(parents.Count, random);
            var f = memory.F;
            var cr = memory.Cr;
            for (var i = 0; i < parents.Count; i++)
            {
                do
                {
                    usedArchive[i] = population.Mutate(trials[i], i, f[i], elite, archiveOdds.Chance, random);
                    if (isExponential)
                        Crossover.OpenExponential(trials[i], parents[i], cr[i], random);
                    else
                        Crossover.Binomial(trials[i], parents[i], binomialRate, random);
                    Repair.Apply(RepairBy, trials[i], parents[i], search.Bounds, random);
                } while (search.Regenerate(trials[i]));
            }
            search.Record("f", f);
            search.Record("cr", cr);
            search.Record("p(archive)", archiveOdds.Chance);
            search.Evaluate(trials);

            foreach (var i in Selection.Winners(parents, trials))
            {
                var improvement = trials.Fitness[i].ImprovementOn(parents.Fitness[i]);
                if (improvement > 0)
                {
                    goodF.Add(RecordF == RecordedF.Own ? f[i] : memory.LastUncappedF, improvement);
                    goodCr.Add(cr[i], improvement);
                }
                archiveOdds.Count(usedArchive[i], parents.Fitness[i], trials.Fitness[i]);
                AddToArchive(population, i, random);
                parents.Set(i, trials[i], trials.Fitness[i]);
            }
            archiveOdds.Learn(parents.Count);
            if (goodF.Count > 0)
                memory.Write(Mean(goodF), Mean(goodCr));
            else
                memory.ResetOldest();
            goodF.Clear();
            goodCr.Clear();

            population.Shrink(search.Progress);
            trials.Resize(parents.Count);
        }
    }

    private protected override int FirstSize(int dimension) => Size ?? 30 * dimension;

    /// <summary>The Lehmer mean, or ½ if its denominator, which is the arithmetic mean, is tiny.</summary>
    private static double Mean(SuccessSet good) => good.ArithmeticMean > 1e-6 ? good.LehmerMean : 0.5;

    private static void AddToArchive(NlShadePopulation population, int i, RandomSource random)
    {
        var archive = population.Archive;
        var parents = population.Members;
        if (archive.Count < population.ArchiveCapacity)
            archive.Add(parents[i], parents.Fitness[i]);
        else if (archive.Count > 0)
            archive.Set(random.Index(archive.Count), parents[i], parents.Fitness[i]);
    }
}
