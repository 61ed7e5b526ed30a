using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>The options of L-SHADE, for its two descendants of CEC 2017 that need an eigendecomposition.</summary>
public abstract class LShadeHybrid : IAlgorithm
{
    private protected LShadeHybrid() { }

    [Parameter("np", Min = 4, WhenNull = "18*D", Summary = "population size at the start")]
    public int? Size { get; init; }

    [Parameter("np-min", Min = 4, Summary = "population size at the end")]
    public int LastSize { get; init; } = 4;

    [Parameter("p", Above = 0, Max = 1, Summary = "share of the population that counts as p-best")]
    public double P { get; init; } = 0.11;

    [Parameter("memory", Min = 1, Max = 1_000_000, Summary = "slots in each memory, H")]
    public int MemorySize { get; init; } = 5;

    [Parameter("archive", Min = 0, Max = 100, Summary = "the archive's capacity, as a multiple of the population size")]
    public double ArchiveRate { get; init; } = 1.4;

    [Parameter("init", Summary = "how the first population is spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public abstract void Run(Search search);

    public IEnumerable<ParameterFault> Validate(int dimension) =>
        FirstSize(dimension) < LastSize
            ? [new("np", $"needs np ≥ np-min, but they are {FirstSize(dimension)} and {LastSize}")]
            : [];

    private protected int FirstSize(int dimension) => Size ?? 18 * dimension;

    private protected ShadeState Start(Search search)
    {
        var parents = search.RandomPopulation(FirstSize(search.Dimension), Init);
        return new ShadeState(parents, ArchiveRate, MemorySize, firstF: 0.5, firstCr: 0.5);
    }

    /// <summary>Trial i becomes the mutant of current-to-pbest/1.</summary>
    private protected void Mutate(ShadeState shade, int i, ReadOnlySpan<int> ranking, RandomSource random)
    {
        var pbest = PBest.Choose(ranking, P, random);
        PBest.Mutate(shade.Trials[i], shade.Parents, i, pbest, shade.F[i], shade.F[i], shade.Archive, random);
    }

    /// <summary>Updates the memories if any trial was accepted, and shrinks the population and the archive.</summary>
    private protected void EndGeneration(ShadeState shade, Search search)
    {
        if (shade.GoodF.Count > 0)
        {
            shade.MemoryF.Write(shade.GoodF.LehmerMean);
            shade.MemoryCr.WriteOrEnd(shade.GoodCr.LehmerMean);
        }
        var size = PopulationSchedule.Linear(FirstSize(search.Dimension), LastSize, search.Progress);
        shade.PrepareGeneration(size, search.Random);
    }
}
