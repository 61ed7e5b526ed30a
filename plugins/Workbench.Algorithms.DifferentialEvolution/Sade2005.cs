using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>Without the paper's quasi-Newton local search.</summary>
[Algorithm(
    "sade2005",
    Name = "SaDE (2005)",
    Cites = "Qin and Suganthan 2005",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "DE that learns the odds of rand/1 against current-to-best, and the mean of CR."
)]
public sealed class Sade2005() : DeVariant(RepairKind.Resample)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("lp", Min = 1, Summary = "learning period of the strategy odds, in generations")]
    public int Period { get; init; } = 50;

    [Parameter("cr", Min = 0, Max = 1, Summary = "CRm at the start")]
    public double Cr { get; init; } = 0.5;

    [Parameter("differences", Min = 1, Max = 2, Summary = "random differences in the current-to-best strategy")]
    public int Differences { get; init; } = 1;

    private Strategy Greedy => Differences == 1 ? Strategy.CurrentToBest1 : Strategy.CurrentToBest2;

    public override IEnumerable<ParameterFault> Validate(int dimension) => Greedy.Validate(Size);

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        var odds = new StrategyOdds();
        var usesRand = new bool[Size];
        var meanCr = Cr;
        var cr = new double[Size];
        var goodCr = new SuccessSet();

        while (search.NextGeneration(parents))
        {
            search.Record("cr", meanCr);
            search.Record("p(rand/1)", odds.First);
            var best = parents.BestIndex();
            for (var i = 0; i < Size; i++)
            {
                if (search.Generation % 5 == 1)
                    cr[i] = random.DrawCr(meanCr);
                var f = random.NormalWithin(0.5, 0.3, double.Epsilon, 2);
                usesRand[i] = random.Chance(odds.First);
                StrategyBin(usesRand[i] ? Strategy.Rand1 : Greedy, trials[i], parents, i, best, f, cr[i], search);
            }
            search.Evaluate(trials);

            for (var i = 0; i < Size; i++)
                odds.Count(usesRand[i], trials.Fitness[i] <= parents.Fitness[i]);
            foreach (var i in Selection.Greedy(parents, trials))
                goodCr.Add(cr[i]);

            if (search.Generation % 25 == 0 && goodCr.Count > 0)
            {
                meanCr = goodCr.ArithmeticMean;
                goodCr.Clear();
            }
            if (search.Generation % Period == 0)
                odds.Learn(least: 0.05);
        }
    }
}
