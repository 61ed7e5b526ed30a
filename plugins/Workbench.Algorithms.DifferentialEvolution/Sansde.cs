using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "sansde",
    Name = "SaNSDE",
    Cites = "Yang, Tang and Yao 2008",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "NSDE that learns the odds of two strategies, the odds of F's two laws, and the mean of CR."
)]
public sealed class Sansde() : DeVariant(RepairKind.Fold)
{
    [Parameter("np", Min = 5, Summary = "population size")]
    public int Size { get; init; } = 100;

    [Parameter("lp", Min = 1, Summary = "learning period, in generations")]
    public int Period { get; init; } = 25;

    [Parameter("cr", Min = 0, Max = 1, Summary = "CRm at the start")]
    public double Cr { get; init; } = 0.5;

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        var strategyOdds = new StrategyOdds(prior: 1);
        var lawOdds = new StrategyOdds(prior: 1);
        var usesRand = new bool[Size];
        var usesNormal = new bool[Size];
        var meanCr = Cr;
        var cr = new double[Size];
        var goodCr = new SuccessSet();

        while (search.NextGeneration(parents))
        {
            search.Record("cr", meanCr);
            search.Record("p(rand/1)", strategyOdds.First);
            search.Record("p(normal)", lawOdds.First);
            var best = parents.BestIndex();
            for (var i = 0; i < Size; i++)
            {
                if (search.Generation % 5 == 1)
                    cr[i] = random.NormalWithin(meanCr, 0.1, 0, 1);
                usesNormal[i] = random.Chance(lawOdds.First);
                usesRand[i] = random.Chance(strategyOdds.First);
                var f = Math.Abs(usesNormal[i] ? random.Normal(0.5, 0.3) : random.Cauchy(0, 1));
                var strategy = usesRand[i] ? Strategy.Rand1 : Strategy.CurrentToBest2;
                StrategyBin(strategy, trials[i], parents, i, best, f, cr[i], search);
            }
            search.Evaluate(trials);

            for (var i = 0; i < Size; i++)
            {
                var improvement = trials.Fitness[i].ImprovementOn(parents.Fitness[i]);
                strategyOdds.Count(usesRand[i], improvement >= 0);
                lawOdds.Count(usesNormal[i], improvement >= 0);
                if (improvement > 0)
                    goodCr.Add(cr[i], improvement);
            }
            Selection.Greedy(parents, trials);

            if (search.Generation % Period == 0)
            {
                strategyOdds.Learn();
                lawOdds.Learn();
                meanCr = goodCr.Count > 0 ? goodCr.ArithmeticMean : meanCr;
                goodCr.Clear();
            }
        }
    }
}
