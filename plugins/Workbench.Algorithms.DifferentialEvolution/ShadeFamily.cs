using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// The generation of SHADE. Its descendants differ in how they draw parameters, update the memories, and shrink.
/// </summary>
public abstract class ShadeFamily : DeVariant
{
    private protected ShadeFamily(int memory, double f, double cr, double archive)
        : base(RepairKind.Midpoint)
    {
        MemorySize = memory;
        F = f;
        Cr = cr;
        ArchiveRate = archive;
    }

    [Parameter("memory", Min = 1, Max = 1_000_000, Summary = "slots in each memory, H")]
    public int MemorySize { get; init; }

    [Parameter("f", Above = 0, Max = 1, Summary = "every slot of M_F at the start")]
    public double F { get; init; }

    [Parameter("cr", Min = 0, Max = 1, Summary = "every slot of M_CR at the start")]
    public double Cr { get; init; }

    [Parameter("archive", Min = 0, Max = 100, Summary = "the archive's capacity, as a multiple of the population size")]
    public double ArchiveRate { get; init; }

    [Parameter(
        "archive-winners",
        Summary = "whether the winning trial is archived, as in L-SHADE's first code, or the beaten parent"
    )]
    public bool ArchiveWinners { get; init; }

    public override void Run(Search search)
    {
        var random = search.Random;
        var size = SizeAt(0, search.Dimension);
        var parents = FirstPopulation(size, search);
        var shade = new ShadeState(parents, ArchiveRate, MemorySize, F, Cr);
        var trials = shade.Trials;
        var archive = shade.Archive;
        var f = shade.F;
        var cr = shade.Cr;

        while (search.NextGeneration(parents))
        {
            // Each trial draws its F and CR from a random slot of the memories. It is current-to-pbest/1/bin.
            var ranking = parents.Ranking();
            var progress = ProgressOf(search);
            for (var i = 0; i < parents.Count; i++)
            {
                (f[i], cr[i]) = Draw(shade.MemoryF, shade.MemoryCr, random.Index(MemorySize), progress, random);
                do
                {
                    var pbest = ChoosePBest(ranking, i, progress, random);
                    PBest.Mutate(trials[i], parents, i, pbest, Pull(f[i], progress), f[i], archive, random);
                    CrossAndRepair(trials[i], parents[i], cr[i], search);
                } while (search.Regenerate(trials[i]));
            }
            shade.Evaluate(search);

            // Selection. A tie replaces the parent, but only an improvement teaches anything.
            foreach (var i in Selection.Winners(parents, trials))
            {
                if (trials.Fitness[i] < parents.Fitness[i])
                    AddToArchive(ArchiveWinners ? trials[i] : parents[i], archive, random);
                shade.Accept(i);
            }

            // The successes overwrite the oldest slot of each memory.
            if (shade.GoodF.Count > 0)
                Learn(shade.MemoryF, shade.MemoryCr, shade.GoodF, shade.GoodCr);

            // If the population is to shrink, its worst members leave. Random ones leave the archive.
            shade.PrepareGeneration(SizeAt(ProgressOf(search), search.Dimension), random);
        }
    }

    /// <summary>The share of the budget that is spent, for those with a schedule.</summary>
    internal virtual double ProgressOf(Search search) => search.Progress;

    /// <summary>The population size, once this share of the budget is spent.</summary>
    internal abstract int SizeAt(double progress, int dimension);

    /// <summary>F from a Cauchy and CR from a normal distribution, round one slot of M_F and M_CR.</summary>
    internal abstract (double F, double Cr) Draw(
        SuccessMemory f,
        SuccessMemory cr,
        int slot,
        double progress,
        RandomSource random
    );

    internal abstract int ChoosePBest(ReadOnlySpan<int> ranking, int i, double progress, RandomSource random);

    /// <summary>Updates M_F and M_CR with means of the successes, weighted by their improvements.</summary>
    internal abstract void Learn(SuccessMemory f, SuccessMemory cr, SuccessSet goodF, SuccessSet goodCr);

    /// <summary>The factor of the move towards the p-best member.</summary>
    internal virtual double Pull(double f, double progress) => f;

    private protected virtual void AddToArchive(Point point, Archive archive, RandomSource random) =>
        archive.AddOrOverwrite(point, random);
}
