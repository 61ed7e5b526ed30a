using System.Runtime.CompilerServices;

namespace Workbench.Algorithms.DifferentialEvolution;

internal enum Strategy
{
    Rand1,
    Rand2,
    Best1,
    Best2,
    CurrentToBest1,
    CurrentToBest2,
    CurrentToRand1,
    RandToBest1,
    CurrentBestRand1,
}

/// <summary>The classic mutation strategies, for algorithms that choose one by name or at random.</summary>
internal static class Strategies
{
    public static readonly Dictionary<string, Strategy> ByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["rand/1"] = Strategy.Rand1,
        ["rand/2"] = Strategy.Rand2,
        ["best/1"] = Strategy.Best1,
        ["best/2"] = Strategy.Best2,
        ["current-to-best/1"] = Strategy.CurrentToBest1,
        ["current-to-best/2"] = Strategy.CurrentToBest2,
        ["current-to-rand/1"] = Strategy.CurrentToRand1,
        ["rand-to-best/1"] = Strategy.RandToBest1,
        ["current-best-rand/1"] = Strategy.CurrentBestRand1,
    };

    public static int LeastSize(this Strategy strategy) =>
        strategy switch
        {
            Strategy.Best1 or Strategy.CurrentToBest1 => 3,
            Strategy.Best2 or Strategy.CurrentToBest2 => 5,
            Strategy.Rand2 => 6,
            _ => 4,
        };

    public static bool UsesBest(this Strategy strategy) =>
        strategy is not (Strategy.Rand1 or Strategy.Rand2 or Strategy.CurrentToRand1);

    public static IEnumerable<ParameterFault> Validate(this Strategy strategy, int size) =>
        size < strategy.LeastSize() ? [new("np", $"needs np ≥ {strategy.LeastSize()}")] : [];

    /// <summary>
    /// Writes the mutant of target i. Only current-to-rand/1 has a use for k, and draws it if it is null.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Mutate(
        this Strategy strategy,
        Point mutant,
        Population x,
        int i,
        int best,
        double f,
        double? k,
        RandomSource random
    )
    {
        if (strategy == Strategy.Rand1)
            Mutation.Rand1(mutant, x, i, f, random);
        else
            MutateOtherwise(strategy, mutant, x, i, best, f, k, random);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MutateOtherwise(
        Strategy strategy,
        Point mutant,
        Population x,
        int i,
        int best,
        double f,
        double? k,
        RandomSource random
    )
    {
        switch (strategy)
        {
            case Strategy.Rand2:
                Mutation.Rand2(mutant, x, i, f, random);
                break;
            case Strategy.Best1:
                Mutation.Best1(mutant, x, i, best, f, random);
                break;
            case Strategy.Best2:
                Mutation.Best2(mutant, x, i, best, f, random);
                break;
            case Strategy.CurrentToBest1:
                Mutation.CurrentToBest1(mutant, x, i, best, f, random);
                break;
            case Strategy.CurrentToBest2:
                Mutation.CurrentToBest2(mutant, x, i, best, f, random);
                break;
            case Strategy.CurrentToRand1:
                CurrentToRand1(mutant, x, i, k, f, random);
                break;
            case Strategy.RandToBest1:
                Mutation.RandToBest1(mutant, x, i, best, f, random);
                break;
            case Strategy.CurrentBestRand1:
                Mutation.CurrentBestRand1(mutant, x, i, best, f, random);
                break;
        }
    }

    // Apart, or its draw would make every strategy save registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CurrentToRand1(Point mutant, Population x, int i, double? k, double f, RandomSource random) =>
        Mutation.CurrentToRand1(mutant, x, i, k ?? random.Uniform(), f, random);
}
