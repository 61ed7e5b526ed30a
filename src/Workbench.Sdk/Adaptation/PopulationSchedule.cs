namespace Workbench.Sdk;

/// <summary>Populations that shrink as the budget is spent.</summary>
public static class PopulationSchedule
{
    /// <summary>
    /// L-SHADE's size at this <see cref="Search.Progress"/>: the straight line from first to last, rounded.
    /// </summary>
    public static int Linear(int first, int last, double progress) => (int)(first - (first - last) * progress + 0.5);

    /// <summary>The size of AGSK and NL-SHADE: it has fallen by τ^(1 - τ) of the way from first to last.</summary>
    public static int NonLinear(int first, int last, double progress) =>
        Linear(first, last, LaneMath.Pow(progress, 1 - progress)[0]);

    /// <summary>JADE's constant size: 30 up to 10-D, 100 up to 50-D, and 400 above.</summary>
    public static int OfJade(int dimension) =>
        dimension switch
        {
            <= 10 => 30,
            <= 50 => 100,
            _ => 400,
        };

    /// <summary>
    /// Drops the worst members, the last of equals first, until at most <paramref name="size"/> are left in their
    /// order.
    /// </summary>
    public static void Shrink(Population population, int size)
    {
        if (population.Count <= size)
            return;
        if (population.Count == size + 1)
        {
            population.RemoveAt(population.WorstIndex());
            return;
        }

        var edge = population.Ranking()[size];
        var fitness = population.Fitness;
        var bestDropped = fitness[edge];
        var kept = 0;
        for (var i = 0; i < fitness.Length; i++)
        {
            if (i < edge ? fitness[i] > bestDropped : fitness[i] >= bestDropped)
                continue;
            if (kept < i)
                population.Set(kept, population[i], fitness[i]);
            kept++;
        }
        population.Resize(size);
    }
}
