namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "desamc",
    Name = "DESAMC",
    Cites = "lecture notes that follow Eltaeib and Mahmood 2018",
    Fidelity = Fidelity.Reconstruction,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "rand/1/bin in which poorer members take longer steps, and CR falls over the run."
)]
public sealed class Desamc() : DeVariant(RepairKind.Midpoint)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("cr", Min = 0, Max = 1, Summary = "CR at the start")]
    public double Cr { get; init; } = 0.9;

    [Parameter("cr-end", Min = 0, Max = 1, Summary = "CR at the end")]
    public double CrEnd { get; init; } = 0.1;

    public override void Run(Search search)
    {
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        var affection = new double[Size];
        var f = new double[Size];
        while (search.NextGeneration(parents))
        {
            var cr = CrEnd + ScalarMath.Pow(1 - search.Progress, search.Progress) * (Cr - CrEnd);
            Weights.Quality(parents, affection);
            for (var i = 0; i < Size; i++)
            {
                f[i] = 1 / (1 + ScalarMath.Tanh(2 * affection[i]));
                Rand1Bin(trials[i], parents, i, f[i], cr, search);
            }
            search.Record("f", f);
            search.Record("cr", cr);
            search.Evaluate(trials);
            Selection.Greedy(parents, trials);
        }
    }
}
