using System.Runtime.CompilerServices;
using Workbench.Sdk.Narration;

namespace Workbench.Sdk;

/// <summary>How a first population is spread over the box.</summary>
public enum InitKind
{
    /// <summary>Independent uniform points.</summary>
    Uniform,

    /// <summary>A Latin hypercube.</summary>
    [Alias("latin-hypercube")]
    Lhs,
}

/// <summary>Draws points in a box. Nothing is evaluated.</summary>
public static class Sampling
{
    /// <summary>One uniform point.</summary>
    public static void Uniform(Point point, Bounds bounds, RandomSource random)
    {
        if (Narrator.IsOn && Narrator.Sample(point, bounds, random))
            return;
        var blocks = bounds.LowerPoint.BlocksOf(point);
        for (var k = 0; k < blocks.Length; k++)
            blocks[k] = UniformBlock(bounds, k, random);
    }

    /// <summary>Draws every member anew.</summary>
    public static void Fill(Population population, InitKind kind, Bounds bounds, RandomSource random)
    {
        if (kind == InitKind.Lhs)
        {
            LatinHypercube(population, bounds, random);
            return;
        }
        for (var i = 0; i < population.Count; i++)
            Uniform(population[i], bounds, random);
    }

    /// <summary>The first points of Halton's sequence, with the digits of each variable scrambled.</summary>
    public static void Halton(Population population, Bounds bounds, RandomSource random)
    {
        var radix = 1;
        for (var j = 0; j < population.Dimension; j++)
        {
            radix = NextPrime(radix);
            var factor = 1L + random.Index(radix - 1);
            var offset = random.Uniform();
            for (var i = 0; i < population.Count; i++)
            {
                var share = offset;
                var place = 1.0;
                for (var rest = i; rest > 0; rest /= radix)
                {
                    place /= radix;
                    share += place * (factor * rest % radix);
                }
                population[i][j] = Math.Min(bounds.Lower[j] + bounds.Width[j] * (share % 1), bounds.Upper[j]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Lanes UniformBlock(Bounds bounds, int k, RandomSource random)
    {
        // The sum can round to just past the upper bound.
        var x = bounds.LowerPoint.Blocks[k] + random.UniformLanes() * bounds.WidthPoint.Blocks[k];
        var upper = bounds.UpperPoint.Blocks[k];
        return LaneMath.Select(x > upper, upper, x);
    }

    // McKay, Beckman and Conover (1979): each variable has one member in each of N equal strata.
    private static void LatinHypercube(Population population, Bounds bounds, RandomSource random)
    {
        var strata = population.Indices;
        for (var j = 0; j < population.Dimension; j++)
        {
            for (var i = 0; i < strata.Length; i++)
                strata[i] = i;
            random.Shuffle(strata);
            for (var i = 0; i < strata.Length; i++)
            {
                var share = (strata[i] + random.Uniform()) / strata.Length;
                population[i][j] = Math.Min(bounds.Lower[j] + bounds.Width[j] * share, bounds.Upper[j]);
            }
        }
    }

    private static int NextPrime(int after) =>
        Enumerable
            .Range(after + 1, after + 1)
            .First(n => Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(divisor => n % divisor != 0));
}
