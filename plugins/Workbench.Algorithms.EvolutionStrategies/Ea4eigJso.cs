using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>jSO as EA4eig has it: a larger archive, a wider law of CR, and a p-best that may be the target.</summary>
internal sealed class Ea4eigJso(Ea4eigPopulation population, Search search) : IEa4eigMethod
{
    // A fifth slot always stands for 0.9.
    private const int LearnedSlots = 4;

    private readonly ShadeState shade = new(population.Members, 2.6, LearnedSlots, firstF: 0.3, firstCr: 0.8);

    public int RunGeneration()
    {
        var random = search.Random;
        var parents = shade.Parents;
        var trials = shade.Trials;
        var progress = search.Progress;
        var elite = Math.Max(2, (int)Math.Ceiling(0.25 * (1 - progress / 2) * parents.Count));
        shade.PrepareGeneration(parents.Count, random);
        var usesEigen = population.ChoosesEigen(random);
        for (var i = 0; i < parents.Count; i++)
        {
            (shade.F[i], shade.Cr[i]) = Draw(progress, random);
            var pull = JsoRules.Pull(shade.F[i], progress);
            do
            {
                PBest.Mutate(trials[i], parents, i, random.Index(elite), pull, shade.F[i], shade.Archive, random);
                if (usesEigen)
                    population.CrossAlongAxes(trials[i], i, random);
                else
                    MaskCrossover.Apply(trials[i], parents[i], shade.Cr[i], random);

                // The authors' code leaves this out after eigen crossover, and so evaluates points outside the box.
                Repair.Fold(trials[i], search.Bounds);
            } while (search.Regenerate(trials[i]));
        }
        search.Evaluate(trials);

        foreach (var i in Selection.Winners(parents, trials))
        {
            if (trials.Fitness[i] < parents.Fitness[i])
                shade.Archive.AddOrOverwrite(parents[i], random);
            shade.Accept(i);
        }
        if (shade.GoodF.Count > 0)
            JsoRules.Learn(shade.MemoryF, shade.MemoryCr, shade.GoodF, shade.GoodCr);
        return shade.GoodF.Count;
    }

    private (double F, double Cr) Draw(double progress, RandomSource random)
    {
        var slot = random.Index(LearnedSlots + 1);
        var f = random.DrawF(slot == LearnedSlots ? 0.9 : shade.MemoryF[slot]);
        var cr = random.Normal(slot == LearnedSlots ? 0.9 : shade.MemoryCr[slot], Math.Sqrt(0.1));
        return JsoRules.Limit(f, cr, progress);
    }
}
