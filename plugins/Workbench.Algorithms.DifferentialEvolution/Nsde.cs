namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "nsde",
    Name = "NSDE",
    Cites = "Yang, Yao and He 2008",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "rand/1/bin whose F is a normal or a Cauchy draw, for short steps and long ones."
)]
public sealed class Nsde() : DeVariant(RepairKind.Fold)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 100;

    [Parameter(
        "cr",
        Min = 0,
        Max = 1,
        WhenNull = "random",
        Summary = "crossover rate; 'random' draws it for each trial"
    )]
    public double? Cr { get; init; }

    [Parameter("fp", Min = 0, Max = 1, Summary = "probability that F is normal rather than Cauchy")]
    public double NormalShare { get; init; } = 0.5;

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        while (search.NextGeneration(parents))
        {
            for (var i = 0; i < Size; i++)
            {
                var f = random.Chance(NormalShare) ? random.Normal(0.5, 0.5) : random.Cauchy(0, 1);
                Rand1Bin(trials[i], parents, i, f, Cr ?? random.Uniform(), search);
            }
            search.Evaluate(trials);
            Selection.Greedy(parents, trials);
        }
    }
}
