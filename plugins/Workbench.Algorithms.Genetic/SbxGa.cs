using static Workbench.Sdk.LaneMath;

namespace Workbench.Algorithms.Genetic;

/// <summary>Both operators are the bounded forms of Deb's NSGA-II program.</summary>
[Algorithm(
    "ga-sbx",
    Name = "GA with SBX",
    Cites = "Deb and Agrawal 1995; Deb and Goyal 1996",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    Summary = "Simulated binary crossover and polynomial mutation, with our choice of tournaments and (μ+λ) survival."
)]
public sealed class SbxGa : IAlgorithm
{
    // Parents that are closer than this in a coordinate do not cross in it.
    private const double LeastGap = 1e-14;

    [Parameter("np", Min = 2, Summary = "population size")]
    public int Size { get; init; } = 100;

    [Parameter("pc", Min = 0, Max = 1, Summary = "probability that a pair crosses")]
    public double Pc { get; init; } = 0.9;

    [Parameter("eta-c", Min = 0, Max = 1000, Summary = "distribution index of crossover; larger stays closer")]
    public double CrossoverIndex { get; init; } = 20;

    [Parameter("pm", Min = 0, Max = 1, WhenNull = "1/D", Summary = "probability that a coordinate mutates")]
    public double? Pm { get; init; }

    [Parameter("eta-m", Min = 0, Max = 1000, Summary = "distribution index of mutation; larger stays closer")]
    public double MutationIndex { get; init; } = 20;

    [Parameter("init", Summary = "how the first population is spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public void Run(Search search)
    {
        var random = search.Random;
        var pm = Pm ?? 1.0 / search.Dimension;
        var parents = search.RandomPopulation(Size, Init);
        var children = search.NewPopulation(Size);
        var lower = search.NewPoint();
        var upper = search.NewPoint();
        lower.CopyFrom(search.Bounds.Lower);
        upper.CopyFrom(search.Bounds.Upper);

        while (search.NextGeneration(parents))
        {
            for (var i = 0; i < Size; i++)
                children[i].CopyFrom(parents[Tournament(parents, random)]);
            for (var i = 0; i + 1 < Size; i += 2)
            {
                if (Crossover.Happens(Pc, random))
                    Cross(children[i].Blocks, children[i + 1].Blocks, lower.Blocks, upper.Blocks, random);
            }
            for (var i = 0; i < Size; i++)
                Mutate(children[i].Blocks, pm, lower.Blocks, upper.Blocks, random);
            search.Evaluate(children);
            Selection.Plus(parents, children);
        }
    }

    private static int Tournament(Population parents, RandomSource random)
    {
        var first = random.Index(parents.Count);
        var second = random.Index(parents.Count);
        return parents.Fitness[second] < parents.Fitness[first] ? second : first;
    }

    /// <summary>Each coordinate takes part with probability ½, and a coin says which child gets which value.</summary>
    internal void Cross(Span<Lanes> a, Span<Lanes> b, Span<Lanes> lower, Span<Lanes> upper, RandomSource random)
    {
        for (var k = 0; k < a.Length; k++)
        {
            var ascending = a[k] < b[k];
            var y1 = Select(ascending, a[k], b[k]);
            var y2 = Select(ascending, b[k], a[k]);
            var crosses = random.ChanceLanes(0.5) & (y2 - y1 > LeastGap);
            if (!crosses.Any)
                continue;

            var u = random.UniformLanes();
            var middle = 0.5 * (y1 + y2);
            var halfGap = Select(crosses, 0.5 * (y2 - y1), 1);
            var low = Clamp(middle - halfGap * Spread(u, (y1 - lower[k]) / halfGap), lower[k], upper[k]);
            var high = Clamp(middle + halfGap * Spread(u, (upper[k] - y2) / halfGap), lower[k], upper[k]);
            var swaps = random.ChanceLanes(0.5);
            a[k] = Select(crosses, Select(swaps, high, low), a[k]);
            b[k] = Select(crosses, Select(swaps, low, high), b[k]);
        }
    }

    /// <summary>β, for a parent whose distance from its bound is so many times half the parents' gap.</summary>
    private Lanes Spread(Lanes u, Lanes room)
    {
        var k = CrossoverIndex + 1;
        var share = u * (2 - 1 / PowBySquaring(1 + room, k)); // uα
        var contracts = share <= 1;
        return Exp(Select(contracts, 1 / k, -1 / k) * Log(Select(contracts, share, 2 - share)));
    }

    internal void Mutate(Span<Lanes> y, double pm, Span<Lanes> lower, Span<Lanes> upper, RandomSource random)
    {
        var k = MutationIndex + 1;
        for (var b = 0; b < y.Length; b++)
        {
            var mutates = random.ChanceLanes(pm) & (lower[b] < upper[b]);
            if (!mutates.Any)
                continue;

            // The step upwards mirrors the step downwards, with 1 - u for u and the other bound.
            var u = random.UniformLanes();
            var down = u <= 0.5;
            var width = upper[b] - lower[b];
            var share = 2 * Select(down, u, 1 - u);
            var behind = Select(mutates, Select(down, upper[b] - y[b], y[b] - lower[b]) / width, 1);
            var delta = ExpM1(1 / k * Log(share + (1 - share) * PowBySquaring(behind, k)));
            y[b] = Select(mutates, Clamp(y[b] + Select(down, delta, -delta) * width, lower[b], upper[b]), y[b]);
        }
    }
}
