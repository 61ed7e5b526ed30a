using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Workbench.Sdk.Narration;
using Workbench.Sdk.Populations;

namespace Workbench.Sdk;

/// <summary>Who survives a generation, as a parameter's value. See <see cref="Selection"/>.</summary>
public enum SelectionKind
{
    /// <summary>One to one; a trial that ties with its target replaces it.</summary>
    [Alias("<="), Alias("≤")]
    Greedy,

    /// <summary>One to one; only a strictly better trial replaces its target.</summary>
    [Alias("<")]
    Strict,

    /// <summary>(μ+λ): the best of parents and trials together.</summary>
    [Alias("μ+λ"), Alias("mu+lambda")]
    Plus,
}

/// <summary>
/// Selection of survivors and of mates. A list of winners is valid until the same trials next go through a selection.
/// </summary>
public static class Selection
{
    /// <summary>The selection that a parameter names.</summary>
    public static void Apply(SelectionKind kind, Population parents, Population trials)
    {
        if (kind == SelectionKind.Plus)
            Plus(parents, trials);
        else
            Greedy(parents, trials, strict: kind == SelectionKind.Strict);
    }

    /// <summary>
    /// Each trial replaces its parent if it is at least as good, or, with <paramref name="strict"/>, only if it is
    /// better.
    /// </summary>
    /// <returns>The slots in which the trial won, in order.</returns>
    public static ReadOnlySpan<int> Greedy(Population parents, Population trials, bool strict = false)
    {
        var winners = Winners(parents, trials, strict);
        foreach (var i in winners)
            parents.Set(i, trials[i], trials.Fitness[i]);
        return winners;
    }

    /// <summary>
    /// The slots that <see cref="Greedy"/> would replace, with nothing replaced yet: for archives and success memories.
    /// </summary>
    public static ReadOnlySpan<int> Winners(Population parents, Population trials, bool strict = false)
    {
        Inspection.RefuseIfSame(parents, trials);
        if (Narrator.IsOn && Narrator.Winners(parents, trials, strict) is { } narrated)
            return trials.Indices[..narrated];
        ArgumentOutOfRangeException.ThrowIfNotEqual(trials.Count, parents.Count);
        var winners = trials.Indices;
        return winners[..ListWinners(parents.Fitness, trials.Fitness, strict, winners)];
    }

    /// <summary>
    /// The in-place form of <see cref="Greedy"/>: one candidate meets member i, and replaces it at once if it wins.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Accept(Population population, int i, Point candidate, Fitness fitness, bool strict = false)
    {
        if (Narrator.IsOn && Narrator.Accept(population, i, candidate, fitness, strict) is { } narrated)
            return narrated;
        var wins = strict ? fitness < population.Fitness[i] : fitness <= population.Fitness[i];
        if (wins)
            population.Set(i, candidate, fitness);
        return wins;
    }

    /// <summary>
    /// (μ+λ): the parents become the best of themselves and the trials, sorted. Trials go first on ties.
    /// </summary>
    public static void Plus(Population parents, Population trials)
    {
        Inspection.RefuseIfSame(parents, trials);
        if (Narrator.IsOn && Narrator.Plus(parents, trials))
            return;
        var size = parents.Count;
        parents.Resize(size + trials.Count);
        for (var i = size - 1; i >= 0; i--)
            parents.Set(trials.Count + i, parents[i], parents.Fitness[i]);
        for (var i = 0; i < trials.Count; i++)
            parents.Set(i, trials[i], trials.Fitness[i]);
        parents.KeepBest(size);
    }

    /// <summary>
    /// A trial's opponent under crowding: the nearest of the first <paramref name="count"/> members, the first of
    /// equals.
    /// </summary>
    public static int Nearest(Population population, int count, Point trial)
    {
        var nearest = 0;
        var least = double.PositiveInfinity;
        for (var i = 0; i < count; i++)
        {
            var distance = Arithmetic.SquaredDistance(population[i], trial);
            if (distance < least)
            {
                nearest = i;
                least = distance;
            }
        }
        return nearest;
    }

    // Who wins is unpredictable, so the list grows without a branch. The three spans are equally long.
    private static int ListWinners(Span<Fitness> parents, Span<Fitness> trials, bool strict, Span<int> winners)
    {
        ref var parent = ref MemoryMarshal.GetReference(parents);
        ref var trial = ref MemoryMarshal.GetReference(trials);
        ref var list = ref MemoryMarshal.GetReference(winners);
        nint count = 0;
        for (var i = 0; i < trials.Length; i++)
        {
            Unsafe.Add(ref list, count) = i;
            if (trial.Violation != parent.Violation)
                count += trial.Violation < parent.Violation ? 1 : 0;
            else if (strict)
                count += trial.Value < parent.Value ? 1 : 0;
            else
                count += trial.Value <= parent.Value ? 1 : 0;
            parent = ref Unsafe.Add(ref parent, 1);
            trial = ref Unsafe.Add(ref trial, 1);
        }
        return (int)count;
    }
}
