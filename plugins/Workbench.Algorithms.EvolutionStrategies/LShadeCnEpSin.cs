using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>Follows the authors' code, except that a trial is also repaired after eigen crossover.</summary>
[Algorithm(
    "lshade-cnepsin",
    Name = "LSHADE-cnEpSin",
    Cites = "Awad, Ali and Suganthan 2017",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "L-SHADE whose F follows one of two sinusoids in the first half of the run, "
        + "with crossover along the axes of the best member's neighbourhood."
)]
[Preset("published", Validated = true)]
public sealed class LShadeCnEpSin : LShadeHybrid
{
    [Parameter("lp", Min = 1, Max = 1_000_000, Summary = "generations over which the two sinusoids are compared")]
    public int Window { get; init; } = 20;

    [Parameter("p-eigen", Min = 0, Max = 1, Summary = "probability that a generation uses eigen crossover")]
    public double EigenChance { get; init; } = 0.4;

    [Parameter("neighbourhood", Above = 0, Max = 1, Summary = "share of the population that gives the axes")]
    public double Neighbourhood { get; init; } = 0.5;

    public override void Run(Search search)
    {
        var random = search.Random;
        var shade = Start(search);
        var parents = shade.Parents;
        var trials = shade.Trials;
        var plannedGenerations = Generations.OfLinearSchedule(parents.Count, LastSize, search.Budget);
        var eigen = new EigenCrossover(search.Dimension, parents.Count);
        var distances = new Population(parents.Count, 1);
        var sinusoids = new SinusoidChoice(Window);
        var memoryFrequency = new SuccessMemory(MemorySize, 0.5);
        var frequency = new double[parents.Count];
        var goodFrequency = new SuccessSet();

        while (search.NextGeneration(parents))
        {
            var g = search.Generation;
            var lastGeneration = Math.Min(plannedGenerations, Generations.Limit(search));
            var isFirstHalf = search.Progress <= 0.5;
            var isAdaptive = isFirstHalf && sinusoids.ChoosesAdaptive(random);
            var ranking = parents.Ranking();
            var usesEigen = random.Chance(EigenChance);
            if (usesEigen)
                eigen.FindAxes(parents, Nearest(parents, ranking[0], Neighbourhood, distances));

            for (var i = 0; i < parents.Count; i++)
            {
                var slot = random.Index(MemorySize);
                frequency[i] = random.DrawF(memoryFrequency[slot]);
                shade.Cr[i] = shade.MemoryCr.DrawCr(slot, random);

                // The fixed sinusoid has the frequency ½, so its sine is 0 in every generation.
                shade.F[i] =
                    isAdaptive ? AdaptiveSinusoid(frequency[i], g, lastGeneration)
                    : isFirstHalf ? 0.5
                    : random.DrawF(shade.MemoryF[slot]);
                do
                {
                    Mutate(shade, i, ranking, random);
                    Repair.Midpoint(trials[i], parents[i], search.Bounds);
                    if (usesEigen)
                        eigen.Binomial(trials[i], parents[i], shade.Cr[i], random);
                    else
                        Crossover.Binomial(trials[i], parents[i], shade.Cr[i], random);
                    Repair.Midpoint(trials[i], parents[i], search.Bounds);
                } while (search.Regenerate(trials[i]));
            }

            shade.Evaluate(search);
            var winners = Selection.Winners(parents, trials, strict: true);
            foreach (var i in winners)
            {
                shade.Archive.Add(parents[i]);
                goodFrequency.Add(frequency[i], shade.Accept(i));
            }
            if (goodFrequency.Count > 0)
                memoryFrequency.Write(goodFrequency.LehmerMean);
            goodFrequency.Clear();
            if (isFirstHalf)
                sinusoids.Count(isAdaptive, winners.Length, parents.Count);
            EndGeneration(shade, search);
        }
    }

    /// <summary>F = ½(1 + sin(2π·ω·g)·g/G).</summary>
    internal static double AdaptiveSinusoid(double frequency, long g, double lastGeneration) =>
        0.5 * (1 + LaneMath.SinPi(2 * frequency * g)[0] * g / lastGeneration);

    /// <summary>This share of the members, at least two, that are nearest to one of them, itself included.</summary>
    internal static ReadOnlySpan<int> Nearest(Population members, int centre, double share, Population distances)
    {
        distances.Resize(members.Count);
        for (var i = 0; i < members.Count; i++)
            distances.Fitness[i] = new Fitness(Arithmetic.SquaredDistance(members[i], members[centre]));
        return distances.Ranking()[..Math.Max(2, (int)(share * members.Count + 0.5))];
    }
}
