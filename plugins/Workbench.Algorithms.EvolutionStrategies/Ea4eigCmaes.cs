namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// CMA-ES as EA4eig has it: it samples round the better half of the shared population, and each sample that beats
/// the worst member replaces that member.
/// </summary>
internal sealed class Ea4eigCmaes(Ea4eigPopulation population, Search search) : IEa4eigMethod
{
    private const double FirstSigma = PureCma.Range / 2;
    private const double MostAxisRatio = 1e7;

    private readonly PureCma cma = new(search.Bounds, population.Members.Count, FirstSigma);

    // A sample that leaves the box is repaired towards its predecessor, and the first ones towards the first members.
    private readonly Population previous = population.Members.Clone();

    public int RunGeneration()
    {
        var members = population.Members;
        var samples = population.Trials;
        var mu = members.Count / 2;
        cma.SetWeights(members.Count, middle: mu + 0.5);
        cma.Recombine(cma.Mean, members, population.Ranking);
        for (var k = 0; k < samples.Count; k++)
        {
            do
            {
                while (!cma.TrySample(samples[k], search.Random))
                    cma.Reset(FirstSigma);
                Repair.Midpoint(samples[k], previous[k], search.Bounds);
            } while (search.Regenerate(samples[k]));
        }
        search.Evaluate(samples);
        previous.CopyFrom(samples);

        cma.Adapt(samples, samples.Ranking(), search.Evaluations);
        if (cma.IsDegenerate || !(cma.LongestAxis / cma.ShortestAxis <= MostAxisRatio))
            cma.Reset(FirstSigma);
        if (cma.Sigma is not (>= 1e-300 and <= 1e300))
            cma.Sigma = FirstSigma;
        return ReplaceWorst(members, samples);
    }

    /// <returns>How many samples got in, if only until a later one displaced them.</returns>
    internal static int ReplaceWorst(Population members, Population samples)
    {
        var successes = 0;
        var worst = members.WorstIndex();
        for (var k = 0; k < samples.Count; k++)
        {
            if (!Selection.Accept(members, worst, samples[k], samples.Fitness[k], strict: true))
                continue;
            successes++;
            worst = members.WorstIndex();
        }
        return successes;
    }
}
