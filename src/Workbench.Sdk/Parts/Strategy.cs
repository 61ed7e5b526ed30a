using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Parts;

/// <summary>The classic mutations of differential evolution, for algorithms that choose among them.</summary>
public enum Strategy
{
    /// <summary>rand/1: see <see cref="Mutation.Rand1"/>.</summary>
    Rand1,

    /// <summary>rand/2: see <see cref="Mutation.Rand2"/>.</summary>
    Rand2,

    /// <summary>best/1: see <see cref="Mutation.Best1"/>.</summary>
    Best1,

    /// <summary>best/2: see <see cref="Mutation.Best2"/>.</summary>
    Best2,

    /// <summary>current-to-best/1: see <see cref="Mutation.CurrentToBest1"/>.</summary>
    CurrentToBest1,

    /// <summary>current-to-best/2: see <see cref="Mutation.CurrentToBest2"/>.</summary>
    CurrentToBest2,

    /// <summary>current-to-rand/1: see <see cref="Mutation.CurrentToRand1"/>.</summary>
    CurrentToRand1,

    /// <summary>rand-to-best/1: see <see cref="Mutation.RandToBest1"/>.</summary>
    RandToBest1,

    /// <summary>current-best-rand/1: see <see cref="Mutation.CurrentBestRand1"/>.</summary>
    CurrentBestRand1,
}

/// <summary>Carries out a <see cref="Strategy"/>.</summary>
public static class StrategyMutation
{
    /// <summary>Writes the mutant of target i.</summary>
    /// <param name="strategy">The mutation.</param>
    /// <param name="mutant">Receives the result.</param>
    /// <param name="x">The population.</param>
    /// <param name="i">The target.</param>
    /// <param name="best">The best member, for the strategies that use it.</param>
    /// <param name="f">The scale factor.</param>
    /// <param name="k">K of current-to-rand/1, which draws it uniformly if it is null.</param>
    /// <param name="random">The trial's stream.</param>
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
