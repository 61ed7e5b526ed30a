namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>CoBiDE (Wang et al. 2014): rand/1, with an F and a CR that a member keeps until they fail.</summary>
internal sealed class Ea4eigCobide(Ea4eigPopulation population, Search search) : IEa4eigMethod
{
    public int RunGeneration()
    {
        var random = search.Random;
        var parents = population.Members;
        var trials = population.Trials;
        var usesEigen = population.ChoosesEigen(random);
        for (var i = 0; i < parents.Count; i++)
        {
            var (f, cr) = population.Pair(i);
            do
            {
                Mutation.Rand1(trials[i], parents, i, f, random);
                Repair.Fold(trials[i], search.Bounds);
                if (usesEigen)
                    population.CrossAlongAxes(trials[i], i, random);
                else
                    MaskCrossover.Apply(trials[i], parents[i], cr, random);
                Repair.Fold(trials[i], search.Bounds);
            } while (search.Regenerate(trials[i]));
        }
        search.Evaluate(trials);

        for (var i = 0; i < parents.Count; i++)
        {
            if (trials.Fitness[i] > parents.Fitness[i])
                population.RedrawPair(i, random);
        }
        return Selection.Greedy(parents, trials).Length;
    }
}
