namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// Follows the authors' code, except that no trial is evaluated outside the box, and that the run goes on where
/// CMA-ES would end it.
/// </summary>
[Algorithm(
    "ea4eig",
    Name = "EA4eig",
    Cites = "Bujok and Kolenovsky 2022",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "CoBiDE, IDE, CMA-ES and jSO take turns on one shrinking population, with odds that follow their "
        + "successes; the three forms of DE also use eigen crossover."
)]
[Preset("published", Validated = true)]
public sealed class Ea4eig : IAlgorithm
{
    [Parameter("np", Min = 5, Summary = "population size at the start")]
    public int Size { get; init; } = 100;

    [Parameter("np-min", Min = 5, Summary = "population size at the end")]
    public int LastSize { get; init; } = 10;

    [Parameter("p-eigen", Min = 0, Max = 1, Summary = "probability that a generation of DE uses eigen crossover")]
    public double EigenChance { get; init; } = 0.4;

    [Parameter("init", Summary = "how the first population is spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public IEnumerable<ParameterFault> Validate(int dimension) =>
        Size < LastSize ? [new("np", $"needs np ≥ np-min, but they are {Size} and {LastSize}")] : [];

    public void Run(Search search)
    {
        var population = new Ea4eigPopulation(search.RandomPopulation(Size, Init), EigenChance, search.Random);
        IEa4eigMethod[] methods =
        [
            new Ea4eigCobide(population, search),
            new Ea4eigIde(population, search),
            new Ea4eigCmaes(population, search),
            new Ea4eigJso(population, search),
        ];
        string[] series = ["p(cobide)", "p(ide)", "p(cmaes)", "p(jso)"];
        var competition = new Ea4eigOdds(methods.Length);

        while (search.NextGeneration(population.Members))
        {
            if (search.HasReassessed)
                population.KeepBest(population.Members.Count);
            for (var h = 0; h < methods.Length; h++)
                search.Record(series[h], competition.Share(h));
            var chosen = competition.Choose(search.Random);
            competition.Reward(chosen, methods[chosen].RunGeneration());
            population.KeepBest(PopulationSchedule.Linear(Size, LastSize, search.Progress));
        }
    }
}

/// <summary>One of EA4eig's four methods.</summary>
internal interface IEa4eigMethod
{
    /// <returns>The number of successes.</returns>
    int RunGeneration();
}
