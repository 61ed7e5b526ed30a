namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "de-dither",
    Name = "DE with dither",
    Cites = "lecture notes on DE, which name no paper",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "rand/1/bin with F and CR drawn uniformly for each trial. Nothing is learned."
)]
public sealed class DitherDe() : DeVariant(RepairKind.Clip)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("f-min", Min = 0, Max = 2, Summary = "least scale factor")]
    public double LeastF { get; init; } = 0.4;

    [Parameter("f-max", Above = 0, Max = 2, Summary = "greatest scale factor")]
    public double MostF { get; init; } = 1;

    [Parameter("cr-min", Min = 0, Max = 1, Summary = "least crossover rate")]
    public double LeastCr { get; init; } = 0.5;

    [Parameter("cr-max", Min = 0, Max = 1, Summary = "greatest crossover rate")]
    public double MostCr { get; init; } = 0.7;

    public override IEnumerable<ParameterFault> Validate(int dimension)
    {
        if (LeastF > MostF)
            yield return new("f-min", "needs f-min ≤ f-max");
        if (LeastCr > MostCr)
            yield return new("cr-min", "needs cr-min ≤ cr-max");
    }

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        while (search.NextGeneration(parents))
        {
            for (var i = 0; i < Size; i++)
            {
                var f = random.Uniform(LeastF, MostF);
                var cr = random.Uniform(LeastCr, MostCr);
                Rand1Bin(trials[i], parents, i, f, cr, search);
            }
            search.Evaluate(trials);
            Selection.Greedy(parents, trials);
        }
    }
}
