namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// IDE (Tang, Dong and Liu 2015), as EA4eig has it: F and CR grow with a member's rank, and inferior members are led
/// by superior ones. It counts only its own generations.
/// </summary>
internal sealed class Ea4eigIde(Ea4eigPopulation population, Search search) : IEa4eigMethod
{
    private readonly double plannedGenerations = Math.Floor((double)search.Budget / population.Members.Count + 0.5);
    private readonly Point perturbed = search.NewPoint();
    private long g;
    private long failedInARow;
    private double stalledAt = double.PositiveInfinity;

    /// <summary>The share of superior members. It passes 1 if a shrinking population lets g pass G.</summary>
    public static double SuperiorShare(double g, double lastGeneration) =>
        0.1 + 0.9 * LaneMath.Pow(10, 5 * (g / lastGeneration - 1))[0];

    public int RunGeneration()
    {
        var random = search.Random;
        var parents = population.Members;
        var trials = population.Trials;
        var lastGeneration = Math.Max(1, Math.Min(plannedGenerations, Generations.Limit(search)));
        var threshold = Math.Min(Math.Floor(lastGeneration / 2), stalledAt);
        var share = SuperiorShare(g, lastGeneration);
        var usesEigen = population.ChoosesEigen(random);
        for (var i = 0; i < parents.Count; i++)
        {
            do
            {
                Mutate(trials[i], i, share, isLate: g > threshold);
                if (usesEigen)
                {
                    population.CrossAlongAxes(trials[i], i, random);
                    Repair.Fold(trials[i], search.Bounds);
                }
                else
                {
                    Crossover.Binomial(trials[i], parents[i], DrawByRank(i), random);
                    Repair.Resample(trials[i], search.Bounds, random);
                }
            } while (search.Regenerate(trials[i]));
        }
        search.Evaluate(trials);
        var successes = Selection.Greedy(parents, trials).Length;

        // A long stall brings the late stage forward.
        failedInARow = successes == 0 ? failedInARow + 1 : 0;
        if (g < threshold && failedInARow >= lastGeneration / 10)
            stalledAt = g;
        g++;
        return successes;
    }

    /// <summary>base + F(x_r1 - x_o) + F(x_r2 - z), where z is x_r3 with a few coordinates redrawn.</summary>
    private void Mutate(Point mutant, int i, double share, bool isLate)
    {
        var random = search.Random;
        var x = population.Members;
        var drawn = random.IndexExcept(x.Count, i);
        var r1 = random.IndexExcept(x.Count, i, drawn);
        var r2 = random.IndexExcept(x.Count, i, drawn, r1);
        var r3 = random.IndexExcept(x.Count, i, drawn, r1, r2);
        var o = isLate ? drawn : i;
        perturbed.CopyFrom(x[r3]);
        Mutation.Uniform(perturbed, 0.1 * share, search.Bounds, random);
        var f = DrawByRank(o);

        var superior = (int)Math.Min(share * x.Count, x.Count);
        if (o >= superior && r1 >= superior)
        {
            // The authors' code takes a position in the list of free superior members for the member itself.
            var free = superior - CountBelow(superior, i, drawn, r2, r3);
            r1 = random.Index(Math.Max(1, free));
        }
        var origin = isLate && random.Chance(0.5) ? i : o;
        Mutation.Differential(mutant, x[origin], f, x[r1], x[o], f, x[r2], perturbed);
    }

    private double DrawByRank(int i) => search.Random.NormalWithin((i + 1.0) / population.Members.Count, 0.1, 0, 1);

    private static int CountBelow(int limit, params ReadOnlySpan<int> members)
    {
        var count = 0;
        foreach (var member in members)
            count += member < limit ? 1 : 0;
        return count;
    }
}
