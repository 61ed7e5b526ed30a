using System.Runtime.CompilerServices;
using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>The options that every variant has, and the steps that most leave as classic DE has them.</summary>
public abstract class DeVariant : IAlgorithm
{
    private protected DeVariant(RepairKind repair) => RepairBy = repair;

    [Parameter("repair", Summary = "how a coordinate returns to the box")]
    public RepairKind RepairBy { get; init; }

    [Parameter("init", Summary = "how the first population is spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    [Parameter(
        "init-range",
        Above = 0,
        Max = 1,
        Summary = "the central share of each variable's range that the first population covers"
    )]
    public double InitRange { get; init; } = 1;

    public abstract void Run(Search search);

    public virtual IEnumerable<ParameterFault> Validate(int dimension) => [];

    private protected static IEnumerable<ParameterFault> ValidateShrinking(int first, int last) =>
        first < last ? [new("np", $"needs np ≥ np-min, but they are {first} and {last}")] : [];

    /// <summary>Samples and evaluates the first population.</summary>
    private protected Population FirstPopulation(int size, Search search)
    {
        if (InitRange == 1)
            return search.RandomPopulation(size, Init);

        var population = search.NewPopulation(size);
        var lower = search.Bounds.Lower.ToArray();
        var upper = search.Bounds.Upper.ToArray();
        for (var j = 0; j < lower.Length; j++)
        {
            var margin = (1 - InitRange) / 2 * search.Bounds.Width[j];
            lower[j] += margin;
            upper[j] = Math.Max(lower[j], upper[j] - margin);
        }
        var centre = new Bounds(lower, upper);
        Sampling.Fill(population, Init, centre, search.Random);
        var known = search.TakeGuess(population[0]) ? 1 : 0;
        for (var i = known; i < size; i++)
        {
            while (search.Regenerate(population[i]))
                Sampling.Uniform(population[i], centre, search.Random);
        }
        search.Evaluate(population);
        return population;
    }

    /// <summary>Binomial crossover and repair, in place. Returns how many coordinates came from the mutant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected int CrossAndRepair(Point mutant, Point target, double cr, Search search)
    {
        var taken = Crossover.Binomial(mutant, target, cr, search.Random);
        Repair.Apply(RepairBy, mutant, target, search.Bounds, search.Random);
        return taken;
    }

    private protected void Rand1Bin(Point trial, Population x, int i, double f, double cr, Search search)
    {
        do
        {
            Mutation.Rand1(trial, x, i, f, search.Random);
            CrossAndRepair(trial, x[i], cr, search);
        } while (search.Regenerate(trial));
    }

    private protected void StrategyBin(
        Strategy strategy,
        Point trial,
        Population x,
        int i,
        int best,
        double f,
        double cr,
        Search search
    )
    {
        do
        {
            strategy.Mutate(trial, x, i, best, f, k: 0.5, search.Random);
            CrossAndRepair(trial, x[i], cr, search);
        } while (search.Regenerate(trial));
    }
}
