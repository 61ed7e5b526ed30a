namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "de-multi",
    Name = "Multi-strategy DE",
    Cites = "lecture notes on DE; compare Elsayed, Sarker and Essam 2011",
    Fidelity = Fidelity.Reconstruction,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "Each trial takes a strategy from a pool at random. Nothing is learned."
)]
public sealed class MultiDe() : DeVariant(RepairKind.Midpoint)
{
    [Parameter("np", Min = 3, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("f", Above = 0, Max = 2, Summary = "scale factor")]
    public double F { get; init; } = 0.5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "crossover rate")]
    public double Cr { get; init; } = 0.9;

    [Parameter("pool", Summary = "strategies of classic DE, with spaces between them")]
    public string Pool { get; init; } = "rand/1 rand/2 best/2 current-to-best/1";

    private string[] Names => Pool.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);

    public override IEnumerable<ParameterFault> Validate(int dimension)
    {
        var known = string.Join(", ", Strategies.ByName.Keys);
        if (Names.FirstOrDefault(name => !Strategies.ByName.ContainsKey(name)) is { } unknown)
            return [new("pool", $"has no strategy '{unknown}' for its pool; choose among {known}")];
        if (Names.Length == 0)
            return [new("pool", $"needs at least one strategy in its pool; choose among {known}")];
        var mostDemanding = Names.Select(name => Strategies.ByName[name]).MaxBy(Strategies.LeastSize);
        return mostDemanding.Validate(Size);
    }

    public override void Run(Search search)
    {
        var pool = Array.ConvertAll(Names, name => Strategies.ByName[name]);
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        while (search.NextGeneration(parents))
        {
            var best = parents.BestIndex();
            for (var i = 0; i < Size; i++)
            {
                var strategy = pool[search.Random.Index(pool.Length)];
                StrategyBin(strategy, trials[i], parents, i, best, F, Cr, search);
            }
            search.Evaluate(trials);
            Selection.Greedy(parents, trials);
        }
    }
}
