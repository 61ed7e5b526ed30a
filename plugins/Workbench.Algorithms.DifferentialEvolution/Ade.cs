namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "ade",
    Name = "ADE",
    Cites = "lecture notes on DE; attributed to Hu and Yan 2009",
    Fidelity = Fidelity.Reconstruction,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "rand/1/bin whose F and CR fall along a sinh curve, from 1.5 to 0.5 times their given values."
)]
public sealed class Ade() : DeVariant(RepairKind.Midpoint)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("f", Above = 0, Max = 2, Summary = "F halfway through the run")]
    public double F { get; init; } = 0.5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "CR halfway through the run")]
    public double Cr { get; init; } = 0.6;

    public override void Run(Search search)
    {
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        while (search.NextGeneration(parents))
        {
            var factor = FactorAt(search.Progress);
            var f = F * factor;
            var cr = Math.Min(1, Cr * factor);
            search.Record("f", f);
            search.Record("cr", cr);
            for (var i = 0; i < Size; i++)
                Rand1Bin(trials[i], parents, i, f, cr, search);
            search.Evaluate(trials);
            Selection.Greedy(parents, trials);
        }
    }

    internal static double FactorAt(double progress) => 1 + ScalarMath.Sinh(3 - 6 * progress) / 20;
}
