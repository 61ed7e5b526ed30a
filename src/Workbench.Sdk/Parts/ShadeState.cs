using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Parts;

/// <summary>
/// What SHADE and its descendants carry from one generation to the next, and the steps that they all take. In a
/// generation, draw <see cref="F"/> and <see cref="Cr"/> round the memories, build the <see cref="Trials"/>,
/// <see cref="Evaluate"/> them, <see cref="Accept"/> the winners, write means of the successes to the memories, and
/// <see cref="PrepareGeneration"/>.
/// </summary>
public sealed class ShadeState
{
    private readonly double[] f;
    private readonly double[] cr;

    /// <summary>The state at the start of a run.</summary>
    /// <param name="parents">The first population, evaluated. It may shrink later, but not grow.</param>
    /// <param name="archiveRate">The archive's capacity, as a multiple of the population size.</param>
    /// <param name="memorySize">H, the slots in each memory.</param>
    /// <param name="firstF">What every slot of M_F starts with.</param>
    /// <param name="firstCr">What every slot of M_CR starts with.</param>
    public ShadeState(Population parents, double archiveRate, int memorySize, double firstF, double firstCr)
    {
        Parents = parents;
        Trials = new Population(parents.Count, parents.Dimension);
        Archive = new Archive(parents, archiveRate);
        MemoryF = new SuccessMemory(memorySize, firstF);
        MemoryCr = new SuccessMemory(memorySize, firstCr);
        f = new double[parents.Count];
        cr = new double[parents.Count];
    }

    /// <summary>The population.</summary>
    public Population Parents { get; }

    /// <summary>A trial for each parent.</summary>
    public Population Trials { get; }

    /// <summary>The archive of donors. What enters it, and how, is the algorithm's choice.</summary>
    public Archive Archive { get; }

    /// <summary>M_F, the memory of scale factors.</summary>
    public SuccessMemory MemoryF { get; }

    /// <summary>M_CR, the memory of crossover rates.</summary>
    public SuccessMemory MemoryCr { get; }

    /// <summary>Each trial's scale factor.</summary>
    public Span<double> F => f.AsSpan(0, Parents.Count);

    /// <summary>Each trial's crossover rate.</summary>
    public Span<double> Cr => cr.AsSpan(0, Parents.Count);

    /// <summary>S_F: the scale factors of this generation's improvements, weighted by those.</summary>
    public SuccessSet GoodF { get; } = new();

    /// <summary>S_CR: the crossover rates of this generation's improvements, weighted by those.</summary>
    public SuccessSet GoodCr { get; } = new();

    /// <summary>Evaluates the trials, and records the means of their F and CR for the report.</summary>
    public void Evaluate(Search search)
    {
        search.Record("f", F);
        search.Record("cr", Cr);
        search.Evaluate(Trials);
    }

    /// <summary>Trial i replaces its parent. Its F and CR count as successes only if it is strictly better.</summary>
    /// <returns>The improvement, which is 0 for a tie.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Accept(int i)
    {
        var improvement = Trials.Fitness[i].ImprovementOn(Parents.Fitness[i]);
        if (improvement > 0)
        {
            GoodF.Add(f[i], improvement);
            GoodCr.Add(cr[i], improvement);
        }
        Parents.Set(i, Trials[i], Trials.Fitness[i]);
        return improvement;
    }

    /// <summary>
    /// Forgets the successes, and drops the worst parents until at most <paramref name="size"/> are left. Random
    /// entries leave the archive until it fits.
    /// </summary>
    public void PrepareGeneration(int size, RandomSource random)
    {
        GoodF.Clear();
        GoodCr.Clear();
        PopulationSchedule.Shrink(Parents, size);
        Trials.Resize(Parents.Count);
        Archive.Trim(random);
    }
}
