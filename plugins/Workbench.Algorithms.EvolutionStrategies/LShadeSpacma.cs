namespace Workbench.Algorithms.EvolutionStrategies;

[Algorithm(
    "lshade-spacma",
    Name = "LSHADE-SPACMA",
    Cites = "Mohamed et al. 2017",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "L-SHADE whose F stays near ½ in the first half of the run, "
        + "and in which a learned share of the mutants are samples of CMA-ES."
)]
[Preset("published", Validated = true)]
public sealed class LShadeSpacma : LShadeHybrid
{
    [Parameter("c", Min = 0, Max = 1, Summary = "how far an update moves a slot of the memory of DE's share")]
    public double LearningRate { get; init; } = 0.2;

    public override void Run(Search search)
    {
        var random = search.Random;
        var shade = Start(search);
        var parents = shade.Parents;
        var trials = shade.Trials;
        var memoryShare = new SuccessMemory(MemorySize, 0.5);
        var isSampled = new bool[parents.Count];
        var cma = FirstDistribution(search, parents.Count);
        var usesCma = true;

        while (search.NextGeneration(parents))
        {
            var ranking = parents.Ranking();
            if (usesCma && search.Generation > 1)
            {
                cma.SetWeights(parents.Count, middle: (parents.Count + 1) / 2.0);
                cma.Adapt(parents, ranking, search.Evaluations);
                usesCma = !cma.IsDegenerate;
            }

            var isFirstHalf = search.Progress <= 0.5;
            for (var i = 0; i < parents.Count; i++)
            {
                var slot = random.Index(MemorySize);
                shade.F[i] = isFirstHalf ? random.Uniform(0.45, 0.55) : random.DrawF(shade.MemoryF[slot]);
                shade.Cr[i] = shade.MemoryCr.DrawCr(slot, random);
                isSampled[i] = usesCma && !random.Chance(memoryShare[slot]);
                do
                {
                    if (isSampled[i] && !cma.TrySample(trials[i], random))
                    {
                        usesCma = false;
                        isSampled[i] = false;
                    }
                    if (!isSampled[i])
                        Mutate(shade, i, ranking, random);
                    Repair.Midpoint(trials[i], parents[i], search.Bounds);
                    Crossover.Binomial(trials[i], parents[i], shade.Cr[i], random);
                } while (search.Regenerate(trials[i]));
            }
            search.Record("p(de)", usesCma ? memoryShare.Oldest : 1);

            var gainOfDe = 0.0;
            var gainOfCma = 0.0;
            shade.Evaluate(search);
            var winners = Selection.Winners(parents, trials, strict: true);
            foreach (var i in winners)
            {
                shade.Archive.Add(parents[i]);
                if (isSampled[i])
                    gainOfCma += shade.Accept(i);
                else
                    gainOfDe += shade.Accept(i);
            }
            if (winners.Length > 0)
                memoryShare.Write(NextShare(memoryShare.Oldest, gainOfDe, gainOfCma));
            EndGeneration(shade, search);
        }
    }

    /// <summary>DE's share of the mutants moves towards its share of the gains, within [0.2, 0.8].</summary>
    internal double NextShare(double share, double gainOfDe, double gainOfCma)
    {
        var total = gainOfDe + gainOfCma;
        var earned = double.IsFinite(total) ? gainOfDe / total : share;
        return Math.Clamp((1 - LearningRate) * share + LearningRate * earned, 0.2, 0.8);
    }

    /// <summary>In the box [-100, 100], σ starts at ½, and the mean is uniform in [0, 1)^D.</summary>
    private static PureCma FirstDistribution(Search search, int size)
    {
        var box = search.Bounds;
        var cma = new PureCma(box, size, sigma: 0.5);
        for (var j = 0; j < box.Dimension; j++)
            cma.Mean[j] = box.Lower[j] + box.Width[j] * (0.5 + search.Random.Uniform() / PureCma.Range);
        return cma;
    }
}
