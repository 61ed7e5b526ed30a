namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// L-SRTDE's population of the newest points. A winning trial overwrites the slot at the write position at once,
/// whatever its target. Trials wait to be evaluated together until a slot is read that one of them might take, so the
/// results are those of one at a time.
/// </summary>
internal class SrtdeFront
{
    private readonly Search search;
    private readonly Population waiting;
    private readonly (int Target, double Cr)[] origins;
    private int position;

    public SrtdeFront(Population members, Search search, int batch)
    {
        Members = members;
        this.search = search;
        origins = new (int, double)[batch];
        Winners = members.Clone();
        waiting = search.NewPopulation(batch);
        Winners.Resize(0);
        waiting.Resize(0);
    }

    public Population Members { get; }
    public Population Winners { get; }
    public SuccessSet GoodCr { get; } = new();

    /// <summary>The place that the next trial takes among those that wait.</summary>
    protected int NextPlace => waiting.Count;

    public void Submit(Point trial, int target, double realisedCr)
    {
        origins[waiting.Count] = (target, realisedCr);
        waiting.Add(trial, Fitness.Worst);
        if (waiting.Count == origins.Length)
            EvaluateWaiting();
    }

    /// <summary>Makes these two slots safe to read.</summary>
    public void BringUpToDate(int a, int b)
    {
        if (MayChange(a) || MayChange(b))
            EvaluateWaiting();
    }

    public void EvaluateWaiting()
    {
        search.Evaluate(waiting);
        for (var k = 0; k < waiting.Count; k++)
        {
            var fitness = waiting.Fitness[k];
            var targetFitness = Members.Fitness[origins[k].Target];
            OnEvaluated(k, origins[k].Target, fitness, targetFitness);
            if (fitness > targetFitness)
                continue;
            GoodCr.Add(origins[k].Cr, fitness.ImprovementOn(targetFitness));
            Winners.Add(waiting[k], fitness);
            Members.Set(position, waiting[k], fitness);
            position = position + 1 < Members.Count ? position + 1 : 0;
        }
        waiting.Resize(0);
    }

    public virtual void EndGeneration(int nextSize)
    {
        PopulationSchedule.Shrink(Members, nextSize);
        position = position < Members.Count ? position : 0;
        Winners.Resize(0);
        GoodCr.Clear();
    }

    /// <summary>Hears of each trial in turn, before it can take a slot.</summary>
    protected virtual void OnEvaluated(int place, int target, Fitness fitness, Fitness targetFitness) { }

    // Unsigned, so that slots before the write position count only where the waiting trials could wrap round to them.
    private bool MayChange(int slot) =>
        (uint)(slot - position) < (uint)waiting.Count || slot + Members.Count - position < waiting.Count;
}
