using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>What IMODE and its descendant MadDE share.</summary>
public abstract class MultiOperatorDe : IAlgorithm
{
    private protected MultiOperatorDe(double archive) => ArchiveRate = archive;

    [Parameter("np-min", Min = 4, Summary = "population size at the end")]
    public int LastSize { get; init; } = 4;

    [Parameter("archive", Min = 0, Max = 100, Summary = "the archive's capacity, as a multiple of the population size")]
    public double ArchiveRate { get; init; }

    [Parameter("init", Summary = "how the first population is spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public abstract void Run(Search search);

    public IEnumerable<ParameterFault> Validate(int dimension)
    {
        if (FirstSize(dimension) < LastSize)
            yield return new("np", $"needs np ≥ np-min, but they are {FirstSize(dimension)} and {LastSize}");
        if ((double)FirstSize(dimension) * dimension > 2e7)
            yield return new(
                "np",
                $"would start with {FirstSize(dimension)} members in {dimension}-D; set a smaller np"
            );
    }

    private protected abstract int FirstSize(int dimension);

    private protected ShadeState Start(Search search, int memorySize) =>
        new(
            search.RandomPopulation(FirstSize(search.Dimension), Init),
            ArchiveRate,
            memorySize,
            firstF: 0.2,
            firstCr: 0.2
        );

    /// <summary>As in L-SHADE.</summary>
    private protected static void DrawParameters(ShadeState shade, RandomSource random)
    {
        for (var i = 0; i < shade.Parents.Count; i++)
        {
            var slot = random.Index(shade.MemoryF.Size);
            shade.F[i] = random.DrawF(shade.MemoryF[slot]);
            shade.Cr[i] = shade.MemoryCr.DrawCr(slot, random);
        }
    }

    /// <summary>As in L-SHADE, except that a generation without success resets the oldest slots.</summary>
    private protected void LearnAndShrink(ShadeState shade, Search search)
    {
        if (shade.GoodF.Count > 0)
        {
            shade.MemoryF.Write(shade.GoodF.LehmerMean);
            shade.MemoryCr.WriteOrEnd(shade.GoodCr.LehmerMean);
        }
        else
        {
            shade.MemoryF.ResetOldest(0.5);
            shade.MemoryCr.ResetOldest(0.5);
        }
        shade.PrepareGeneration(
            PopulationSchedule.Linear(FirstSize(search.Dimension), LastSize, search.Progress),
            search.Random
        );
    }
}
