using System.Numerics;
using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;
using Workbench.Sdk.Randomness;
using Workbench.Sdk.Vectors;

namespace Workbench.Sdk;

/// <summary>Crossover operators. Those of differential evolution turn a mutant into the trial, in place.</summary>
public static class Crossover
{
    /// <summary>Whether a pair crosses: <see cref="RandomSource.Chance"/>, with a draw that a trace shows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Happens(double pc, RandomSource random) =>
        Narrator.IsOn && Narrator.Crosses(pc, random) is { } told ? told : random.Chance(pc);

    /// <summary>
    /// Each coordinate stays the mutant's with probability <paramref name="cr"/>, and otherwise becomes the target's.
    /// </summary>
    /// <param name="mutant">The mutant, which becomes the trial.</param>
    /// <param name="target">The member that the trial will compete with.</param>
    /// <param name="cr">The crossover rate.</param>
    /// <param name="random">The trial's stream.</param>
    /// <param name="forceIndex">
    /// Whether one uniformly chosen coordinate, j_rand, stays the mutant's in any case.
    /// </param>
    /// <returns>How many coordinates came from the mutant.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Binomial(Point mutant, Point target, double cr, RandomSource random, bool forceIndex = true)
    {
        if (Narrator.IsOn && Narrator.Binomial(mutant, target, cr, random, forceIndex) is { } narrated)
            return narrated;
        ref var x = ref mutant.FirstOf(target);
        if (forceIndex)
        {
            ref var words = ref random.ReadyIndexAndWords(mutant.Length, out var forced);
            if (!Unsafe.IsNullRef(ref words))
                return Mix(ref mutant.First, ref x, mutant.Length, cr, ref words, forced);
        }
        return BinomialInParts(mutant, target, cr, random, forceIndex);
    }

    /// <summary>
    /// Keeps one cyclic run of the mutant's coordinates: it starts anywhere, and each further one is taken with
    /// probability <paramref name="cr"/>. The rest become the target's.
    /// </summary>
    /// <returns>How many coordinates came from the mutant.</returns>
    public static int Exponential(Point mutant, Point target, double cr, RandomSource random)
    {
        if (Narrator.IsOn && Narrator.Exponential(mutant, target, cr, random) is { } narrated)
            return narrated;
        var v = mutant.Blocks;
        var x = mutant.BlocksOf(target);
        var start = random.Index(mutant.Length);
        var taken = 1;
        while (taken < mutant.Length && random.Chance(cr))
            taken++;

        var j = Lanes.Indices;
        for (var k = 0; k < v.Length; k++)
        {
            // The run may wrap round to the first coordinates.
            var inRun = ((j >= start) & (j < start + taken)) | (j < start + taken - mutant.Length);
            v[k] = LaneMath.Select(inRun, v[k], x[k]);
            j += Lanes.Count;
        }
        return taken;
    }

    /// <summary>Exponential crossover whose run of coordinates ends at the last one.</summary>
    public static void OpenExponential(Point mutant, Point target, double cr, RandomSource random)
    {
        var start = random.Index(mutant.Length);
        var end = start + 1;
        while (end < mutant.Length && random.Chance(cr))
            end++;
        target.Span[..start].CopyTo(mutant.Span);
        target.Span[end..].CopyTo(mutant.Span[end..]);
    }

    /// <summary>
    /// Wright's linear crossover: the offspring become ½a + ½b, 1.5a - ½b and 1.5b - ½a. The last two may leave the
    /// box.
    /// </summary>
    public static void Linear(Population offspring, Point a, Point b)
    {
        if (Narrator.IsOn && Narrator.Linear(offspring, a, b))
            return;
        if (offspring.Count != 3)
            offspring.Resize(3);
        Arithmetic.Combine(offspring[0], 0.5, a, 0.5, b);
        Arithmetic.Combine(offspring[1], 1.5, a, -0.5, b);
        Arithmetic.Combine(offspring[2], -0.5, a, 1.5, b);
    }

    /// <summary>
    /// Two chromosomes exchange their genes from a uniform cut to the end. A single gene has no cut, and stays.
    /// </summary>
    public static void OnePoint(Point a, Point b, RandomSource random)
    {
        if (Narrator.IsOn && Narrator.OnePoint(a, b, random))
            return;
        var first = a.Blocks;
        var second = a.BlocksOf(b);
        var cut = a.Length > 1 ? 1 + random.Index(a.Length - 1) : 1;
        for (var k = cut / Lanes.Count; k < first.Length; k++)
        {
            var stays = LaneMask.First(cut - k * Lanes.Count);
            var newFirst = LaneMath.Select(stays, first[k], second[k]);
            var newSecond = LaneMath.Select(stays, second[k], first[k]);
            first[k] = newFirst;
            second[k] = newSecond;
        }
    }

    // Calls would take the registers of the usual case, so those that refill the stream are made here.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int BinomialInParts(Point mutant, Point target, double cr, RandomSource random, bool forceIndex)
    {
        var forced = forceIndex ? random.Index(mutant.Length) : -1;
        var taken = 0;
        var first = 0;
        while (first < mutant.Length)
        {
            var words = random.NextWords(mutant.BlockCount - first / Lanes.Count);
            var variables = Math.Min(mutant.Length - first, words.Length);
            var k = first / Lanes.Count;
            taken += Mix(ref mutant.Blocks[k], ref target.Blocks[k], variables, cr, ref words[0], forced - first);
            first += variables;
        }
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Mix(ref Lanes v, ref Lanes x, int variables, double cr, ref uint words, int forced)
    {
        var wordBound = LaneBits.Of(WordChance.Bound(cr));
        var forcedLane = forced - Lanes.Indices;
        Lanes index = 0;
        var taken = 0;
        var bits = 0u;
        for (nuint j = 0; j < (uint)variables; j += Lanes.Count)
        {
            var byChance = LaneBits.WordsBelow(ref Unsafe.Add(ref words, j), wordBound);
            var fromMutant = byChance | LaneMath.Equal(index, forcedLane);
            Lanes.At(ref v, j) = LaneMath.Select(fromMutant, Lanes.At(ref v, j), Lanes.At(ref x, j));
            bits = fromMutant.Bits;
            taken += BitOperations.PopCount(bits);
            index += Lanes.Count;
        }

        // The padding of the last block was counted too.
        return taken - BitOperations.PopCount(bits >> (int)((uint)(variables - 1) % Lanes.Count + 1));
    }
}
