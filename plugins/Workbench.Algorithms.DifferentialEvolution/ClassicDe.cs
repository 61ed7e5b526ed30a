using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>Differential evolution with fixed F and CR.</summary>
[Algorithm(
    "de/rand/1/bin",
    Name = "DE",
    Summary = About,
    Cites = Paper,
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true
)]
[Algorithm(
    "de/rand/1/{exp,none}",
    Name = "DE",
    Summary = About,
    Cites = Paper,
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true
)]
[Algorithm(
    $"de/{{{OtherStrategies}}}/{{bin,exp,none}}",
    Name = "DE",
    Summary = About,
    Cites = Paper,
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true
)]
[Preset("published", "np: 100", "selection: strict", For = "de/rand/1/bin", Validated = true)]
public sealed class ClassicDe(string id) : DeVariant(RepairKind.Clip)
{
    private const string About = "Differential evolution with fixed F and CR.";
    private const string Paper = "Storn and Price 1997";
    private const string OtherStrategies =
        "rand/2,best/1,best/2,current-to-best/1,current-to-best/2,current-to-rand/1,rand-to-best/1,current-best-rand/1";

    private readonly Strategy strategy = Strategies.ByName[id[3..id.LastIndexOf('/')]];
    private readonly Recombination crossover = Enum.Parse<Recombination>(
        id[(id.LastIndexOf('/') + 1)..],
        ignoreCase: true
    );

    private enum Recombination
    {
        Bin,
        Exp,
        None,
    }

    [Parameter("np", Min = 1, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("f", Above = 0, Max = 2, Summary = "scale factor")]
    public double F { get; init; } = 0.5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "crossover rate")]
    public double Cr { get; init; } = 0.9;

    [Parameter(
        "k",
        Min = 0,
        Max = 2,
        WhenNull = "random",
        Summary = "K of current-to-rand/1; 'random' draws it for each trial"
    )]
    public double? K { get; init; } = 0.5;

    [Parameter("force-index", Summary = "whether bin always takes one coordinate from the mutant")]
    public bool ForceIndex { get; init; } = true;

    [Parameter("selection", Summary = "greedy is ≤, strict is <, plus is μ+λ")]
    public SelectionKind SelectBy { get; init; } = SelectionKind.Greedy;

    public override IEnumerable<ParameterFault> Validate(int dimension) => strategy.Validate(Size);

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        while (search.NextGeneration(parents))
        {
            var best = strategy.UsesBest() ? parents.BestIndex() : -1;
            for (var i = 0; i < Size; i++)
            {
                var trial = trials[i];
                var target = parents[i];
                do
                {
                    strategy.Mutate(trial, parents, i, best, F, K, random);
                    if (crossover == Recombination.Bin)
                        Crossover.Binomial(trial, target, Cr, random, ForceIndex);
                    else if (crossover == Recombination.Exp)
                        Crossover.Exponential(trial, target, Cr, random);
                    Repair.Apply(RepairBy, trial, target, search.Bounds, random);
                } while (search.Regenerate(trial));
            }
            search.Evaluate(trials);
            Selection.Apply(SelectBy, parents, trials);
        }
    }
}
