namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// The fuzzy sets come from one independent implementation, and have not been compared with the paper's.
/// </summary>
[Algorithm(
    "fade",
    Name = "FADE",
    Cites = "Liu and Lampinen 2005",
    Fidelity = Fidelity.Reconstruction,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "rand/1/bin with F and CR set by fuzzy controllers from how far the members and their values last moved."
)]
public sealed class Fade() : DeVariant(RepairKind.Midpoint)
{
    [Parameter("np", Min = 4, WhenNull = "10*D", Summary = "population size")]
    public int? Size { get; init; }

    [Parameter("f", Above = 0, Max = 2, Summary = "F in the first generation")]
    public double F { get; init; } = 0.9;

    [Parameter("cr", Min = 0, Max = 1, Summary = "CR in the first generation")]
    public double Cr { get; init; } = 0.9;

    [Parameter("f-max", Above = 0, Max = 2, Summary = "upper end of the range over which the controller weighs F")]
    public double MostF { get; init; } = 1;

    public override void Run(Search search)
    {
        var size = Size ?? 10 * search.Dimension;
        var parents = FirstPopulation(size, search);
        var trials = search.NewPopulation(size);
        var control = Controllers();
        var f = F;
        var cr = Cr;

        while (search.NextGeneration(parents))
        {
            search.Record("f", f);
            search.Record("cr", cr);
            for (var i = 0; i < size; i++)
                Rand1Bin(trials[i], parents, i, f, cr, search);
            search.Evaluate(trials);

            var moved = 0.0;
            var gained = 0.0;
            foreach (var i in Selection.Winners(parents, trials))
            {
                var improvement = trials.Fitness[i].ImprovementOn(parents.Fitness[i]);
                moved += Arithmetic.SquaredDistance(trials[i], parents[i]);
                gained += improvement * improvement;
                parents.Set(i, trials[i], trials.Fitness[i]);
            }
            (f, cr) = control(Math.Sqrt(moved / size), Math.Sqrt(gained / size));
        }
    }

    /// <summary>
    /// From the root mean square change of the points and of their values, PC and FC, to the next F and CR.
    /// </summary>
    internal Func<double, double, (double F, double Cr)> Controllers()
    {
        var f = new FuzzyController(
            new(0.05, 0.5, 0.9, 0.25),
            new(0.01, 0.5, 0.9, 0.35),
            output: new(0.3, 0.6, 0.9, 0.5),
            MostF
        );
        var cr = new FuzzyController(
            new(0.1, 0.8, 1.5, 0.5),
            new(0.1, 0.8, 1.5, 0.5),
            output: new(0.4, 0.7, 1.0, 0.35),
            1
        );
        return (pc, fc) => (f.Infer(Squash(pc), Squash(fc)), cr.Infer(2 * Squash(pc), 2 * Squash(fc)));
    }

    private static double Squash(double z) => double.IsFinite(z) ? 1 - (1 + z) * ScalarMath.Exp(-z) : 1;
}
