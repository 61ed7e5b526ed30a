namespace Workbench.Algorithms.Swarm;

/// <summary>Follows the authors' MATLAB code, except that the four groups grow with the population.</summary>
[Algorithm(
    "dbo",
    Name = "DBO",
    Cites = "Xue and Shen 2023",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    DrawnToOrigin = true,
    Set = "popular",
    Summary = "The dung beetle optimiser: beetles roll, breed, forage or steal, each by its place. It is biased "
        + "towards the origin."
)]
[Preset("published", Validated = true)]
public sealed class Dbo : PopularMethod
{
    [Parameter("np", Min = 5, Summary = "number of beetles")]
    public int Size { get; init; } = 30;

    public override void Run(Search search)
    {
        var random = search.Random;
        var beetles = search.RandomPopulation(Size, Init);
        var bests = beetles.Clone();
        var earlierBests = beetles.Clone();
        var moved = search.NewPopulation(Size);
        var rollers = (int)(Size / 5.0 + 0.5);
        var lastBreeder = (int)(2 * Size / 5.0 + 0.5);
        var lastForager = (int)(19 * Size / 30.0 + 0.5);

        while (search.NextGeneration(beetles))
        {
            var range = 1 - ProgressAfter(Size, search); // R
            var worst = beetles[beetles.WorstIndex()];
            var meetsObstacle = !random.Chance(0.9);
            moved.Resize(rollers);
            for (var i = 0; i < rollers; i++)
            {
                if (meetsObstacle)
                    Dance(moved[i], bests[i], earlierBests[i], random);
                else
                    Roll(moved[i], bests[i], earlierBests[i], worst, random);
            }
            Settle(moved, beetles, 0, search);

            var local = beetles[beetles.BestIndex()];
            var global = bests[bests.BestIndex()];
            moved.Resize(Size - rollers);
            for (var i = rollers; i < Size; i++)
            {
                if (i < lastBreeder)
                    Breed(moved[i - rollers], bests[i], local, range, search);
                else if (i < lastForager)
                    Forage(moved[i - rollers], bests[i], global, range, search);
                else
                    Steal(moved[i - rollers], bests[i], local, global, random);
            }
            Settle(moved, beetles, rollers, search);

            earlierBests.CopyFrom(bests);
            Selection.Greedy(bests, beetles, strict: true);
        }
    }

    private static void Roll(Point x, Point p, Point earlier, Point worst, RandomSource random)
    {
        var deflection = random.Chance(0.9) ? 0.1 : -0.1;
        for (var j = 0; j < x.Length; j++)
            x[j] = p[j] + 0.3 * Math.Abs(p[j] - worst[j]) + deflection * earlier[j];
    }

    // The authors' code means to stand still at 90°, but takes the tangent there too.
    private static void Dance(Point x, Point p, Point earlier, RandomSource random)
    {
        var slope = ScalarMath.Tan((1 + random.Index(180)) * Math.PI / 180);
        for (var j = 0; j < x.Length; j++)
            x[j] = p[j] + slope * Math.Abs(p[j] - earlier[j]);
    }

    private static void Breed(Point x, Point p, Point local, double range, Search search)
    {
        for (var j = 0; j < x.Length; j++)
        {
            var (low, high) = AreaRound(local, j, range, search.Bounds);
            var egg = local[j] + search.Random.Uniform() * (p[j] - low) + search.Random.Uniform() * (p[j] - high);

            // Below 0 the limits are the wrong way round, as in the authors' code.
            x[j] = Math.Min(Math.Max(egg, low), high);
        }
    }

    private static void Forage(Point x, Point p, Point global, double range, Search search)
    {
        var z = search.Random.Normal();
        for (var j = 0; j < x.Length; j++)
        {
            var (low, high) = AreaRound(global, j, range, search.Bounds);
            x[j] = p[j] + z * (p[j] - low) + search.Random.Uniform() * (p[j] - high);
        }
    }

    private static void Steal(Point x, Point p, Point local, Point global, RandomSource random)
    {
        for (var j = 0; j < x.Length; j++)
            x[j] = global[j] + random.Normal() * (Math.Abs(p[j] - local[j]) + Math.Abs(p[j] - global[j])) / 2;
    }

    private static (double Low, double High) AreaRound(Point y, int j, double range, Bounds box) =>
        (
            Math.Clamp((1 - range) * y[j], box.Lower[j], box.Upper[j]),
            Math.Clamp((1 + range) * y[j], box.Lower[j], box.Upper[j])
        );

    /// <summary>The new points replace some beetles' own, whatever their values.</summary>
    private static void Settle(Population moved, Population beetles, int first, Search search)
    {
        ClipAndEvaluate(moved, search);
        for (var k = 0; k < moved.Count; k++)
            beetles.Set(first + k, moved[k], moved.Fitness[k]);
    }
}
