using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "sade",
    Name = "SaDE",
    Cites = "Qin, Huang and Suganthan 2009",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "DE that learns the odds of four strategies, and a CR for each, from their recent successes."
)]
public sealed class Sade() : DeVariant(RepairKind.Resample)
{
    // The paper calls the second one rand-to-best/2.
    private static readonly Strategy[] Pool =
    [
        Strategy.Rand1,
        Strategy.CurrentToBest2,
        Strategy.Rand2,
        Strategy.CurrentToRand1,
    ];
    private static readonly string[] OddsNames =
    [
        "p(rand/1)",
        "p(current-to-best/2)",
        "p(rand/2)",
        "p(current-to-rand/1)",
    ];

    [Parameter("np", Min = 6, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("lp", Min = 1, Summary = "learning period: how many of the latest generations count")]
    public int Period { get; init; } = 50;

    [Parameter("epsilon", Above = 0, Max = 1, Summary = "added to each success ratio, so that no strategy dies out")]
    public double Epsilon { get; init; } = 0.01;

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        var logs = Array.ConvertAll(Pool, _ => new StrategyLog((long)Period * Size));
        double[] merit = [1, 1, 1, 1];
        double[] meanCr = [0.5, 0.5, 0.5, 0.5];
        var cr = new double[Size];
        var roulette = new Roulette();
        var chosen = new int[Size];

        while (search.NextGeneration(parents))
        {
            for (var k = 0; k < Pool.Length && search.Generation > Period; k++)
            {
                logs[k].ForgetBefore(search.Generation - Period);
                merit[k] = logs[k].SuccessRatio + Epsilon;
                meanCr[k] = logs[k].MedianCr ?? random.Uniform();
            }
            roulette.SetWeights(merit);
            for (var k = 0; k < Pool.Length; k++)
                search.Record(OddsNames[k], roulette.Probability(k));
            SampleUniversally(chosen, roulette, random);

            var best = parents.BestIndex();
            for (var i = 0; i < Size; i++)
            {
                var strategy = Pool[chosen[i]];
                var f = random.Normal(0.5, 0.3);
                cr[i] = random.NormalWithin(meanCr[chosen[i]], 0.1, 0, 1);
                do
                {
                    // current-to-rand/1 has no crossover, which is bin at a rate of 1.
                    strategy.Mutate(trials[i], parents, i, best, f, k: null, random);
                    CrossAndRepair(trials[i], parents[i], strategy == Strategy.CurrentToRand1 ? 1 : cr[i], search);
                } while (search.Regenerate(trials[i]));
            }
            search.Record("cr", cr);
            search.Evaluate(trials);

            for (var i = 0; i < Size; i++)
            {
                var succeeded = Selection.Accept(parents, i, trials[i], trials.Fitness[i]);
                logs[chosen[i]].Add(search.Generation, cr[i], succeeded);
            }
        }
    }

    internal static void SampleUniversally(Span<int> chosen, Roulette roulette, RandomSource random)
    {
        var offset = random.Uniform();
        for (var t = 0; t < chosen.Length; t++)
            chosen[t] = roulette.At((offset + t) / chosen.Length);
        random.Shuffle(chosen);
    }
}
