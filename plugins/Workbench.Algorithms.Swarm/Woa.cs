namespace Workbench.Algorithms.Swarm;

[Algorithm(
    "woa",
    Name = "WOA",
    Cites = "Mirjalili and Lewis 2016",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    DrawnToOrigin = true,
    Set = "popular",
    Summary = "The whale optimisation algorithm: whales close in on the best point. It is biased towards the origin."
)]
public sealed class Woa : IAlgorithm
{
    [Parameter("np", Min = 1, Summary = "number of whales")]
    public int Size { get; init; } = 30;

    [Parameter("init", Summary = "how the first positions are spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public void Run(Search search)
    {
        var whales = search.RandomPopulation(Size, Init);
        var prey = search.NewPopulation(1);
        prey[0].CopyFrom(whales[0]);

        while (search.NextGeneration(whales))
        {
            var best = whales.BestIndex();
            Selection.Accept(prey, 0, whales[best], whales.Fitness[best], strict: true);
            for (var i = 0; i < Size; i++)
                Swim(whales, i, prey[0], search.Progress, search.Random);

            // Only now, as in the authors' code: a whale may have followed one that was outside the box.
            for (var i = 0; i < Size; i++)
                Repair.Clip(whales[i], search.Bounds);
            search.Evaluate(whales);
        }
    }

    internal static void Swim(Population whales, int i, Point prey, double progress, RandomSource random)
    {
        var a = 2 * (1 - progress);
        var reach = a * (2 * random.Uniform() - 1); // A
        var emphasis = 2 * random.Uniform(); // C
        var l = 1 - (2 + progress) * random.Uniform();
        if (!random.Chance(0.5))
            Spiral(whales[i], prey, l);
        else if (Math.Abs(reach) < 1)
            Encircle(whales[i], prey, reach, emphasis);
        else
            Explore(whales, i, reach, emphasis, random);
    }

    /// <summary>x = prey + |prey - x|·e^l·cos 2πl.</summary>
    private static void Spiral(Point whale, Point prey, double l)
    {
        var turn = LaneMath.Exp(l) * LaneMath.CosPi(2 * l);
        var x = whale.Blocks;
        var best = prey.Blocks;
        for (var b = 0; b < x.Length; b++)
            x[b] = best[b] + LaneMath.Abs(best[b] - x[b]) * turn;
    }

    /// <summary>x = prey - A·|C·prey - x|.</summary>
    private static void Encircle(Point whale, Point prey, double reach, double emphasis)
    {
        var x = whale.Blocks;
        var best = prey.Blocks;
        for (var b = 0; b < x.Length; b++)
            x[b] = best[b] - reach * LaneMath.Abs(emphasis * best[b] - x[b]);
    }

    /// <summary>The same round a uniform whale, which the authors' code draws anew for each coordinate.</summary>
    private static void Explore(Population whales, int i, double reach, double emphasis, RandomSource random)
    {
        var x = whales[i].Span;
        for (var j = 0; j < x.Length; j++)
        {
            var other = whales[random.Index(whales.Count)][j];
            x[j] = other - reach * Math.Abs(emphasis * other - x[j]);
        }
    }
}
