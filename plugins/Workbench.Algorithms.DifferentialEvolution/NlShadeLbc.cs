namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "nl-shade-lbc",
    Name = "NL-SHADE-LBC",
    Cites = "Stanovov, Akhmedova and Semenkin 2022",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "NL-SHADE-RSP with binomial crossover alone, means of F and CR whose bias changes linearly, "
        + "and trials that are rebuilt until they lie in the box."
)]
[Preset("published", Validated = true)]
public sealed class NlShadeLbc() : NlShadeFamily(RepairKind.Midpoint, f: 0.5, cr: 0.9, archive: 1)
{
    private const double ArchiveChance = 0.5;

    [Parameter("np", Min = 4, WhenNull = "23*D", Summary = "population size at the start")]
    public int? Size { get; init; }

    [Parameter("attempts", Min = 1, Max = 1000, Summary = "how often a trial is built before it is repaired instead")]
    public int Attempts { get; init; } = 100;

    public override void Run(Search search)
    {
        var random = search.Random;
        var population = NewPopulation(search);
        var parents = population.Members;
        var trials = search.NewPopulation(parents.Count);
        var memory = NewMemory(search);
        var goodF = new BiasedMean(parents.Count);
        var goodCr = new BiasedMean(parents.Count);

        while (search.NextGeneration(parents))
        {
            population.Reassess(search);
            var elite = Math.Max(2, (int)(parents.Count * (0.2 + 0.1 * search.Progress)));
            memory.Draw(parents.Count, random);
            var f = memory.F;
            var cr = memory.Cr;
            for (var i = 0; i < parents.Count; i++)
            {
                do
                {
                    for (var attempt = 1; attempt <= Attempts; attempt++)
                    {
                        // The authors' code draws again round the last member's slot, whichever member this is.
                        if (attempt > 1)
                            f[i] = random.DrawF(memory.LastCentreF);
                        population.Mutate(trials[i], i, f[i], elite, ArchiveChance, random);
                        Crossover.Binomial(trials[i], parents[i], cr[i], random);
                        if (search.Bounds.Contains(trials[i]))
                            break;
                        if (attempt == Attempts)
                            Repair.Apply(RepairBy, trials[i], parents[i], search.Bounds, random);
                    }
                } while (search.Regenerate(trials[i]));
            }
            search.Record("f", f);
            search.Record("cr", cr);
            search.Evaluate(trials);

            foreach (var i in Selection.Winners(parents, trials))
            {
                var improvement = trials.Fitness[i].ImprovementOn(parents.Fitness[i]);
                if (improvement > 0)
                {
                    goodF.Add(f[i], improvement);
                    goodCr.Add(cr[i], improvement);
                }
                AddToArchive(population, i, random);
                parents.Set(i, trials[i], trials.Fitness[i]);
            }
            Learn(memory, goodF, goodCr, search.Progress);
            goodF.Clear();
            goodCr.Clear();

            population.Shrink(search.Progress);
            trials.Resize(parents.Count);
        }
    }

    /// <summary>The linear bias change: F's mean leans less and less to large values, and CR's more and more.</summary>
    internal static void Learn(NlShadeMemory memory, BiasedMean goodF, BiasedMean goodCr, double progress)
    {
        if (goodF.Count == 0)
        {
            memory.ResetOldest();
            return;
        }
        var meanF = goodF.Of(power: 3.5 - 2 * progress);
        var meanCr = goodCr.Of(power: 1 + 0.5 * progress);
        memory.Write((memory.Oldest.F + meanF) / 2, (memory.Oldest.Cr + meanCr) / 2);
    }

    /// <summary>In a full archive, member i looks for an entry that is no better than itself to overwrite.</summary>
    internal static void AddToArchive(NlShadePopulation population, int i, RandomSource random)
    {
        var archive = population.Archive;
        var parents = population.Members;
        var fitness = parents.Fitness[i];
        if (archive.Count < population.ArchiveCapacity)
        {
            archive.Add(parents[i], fitness);
        }
        else if (archive.Count > 0)
        {
            var entries = archive.Fitness;
            var entry = random.Index(entries.Length);
            for (var redraws = 0; redraws < entries.Length && entries[entry] < fitness; redraws++)
                entry = random.Index(entries.Length);
            archive.Set(entry, parents[i], fitness);
        }
    }

    private protected override int FirstSize(int dimension) => Size ?? 23 * dimension;
}
