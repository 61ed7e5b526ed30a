namespace Workbench.Algorithms.Swarm;

/// <summary>
/// Follows the authors' code, whose dives evaluate the hawk again, but evaluates nothing outside the box.
/// </summary>
[Algorithm(
    "hho",
    Name = "HHO",
    Cites = "Heidari et al. 2019",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    DrawnToOrigin = true,
    Set = "popular",
    Summary = "Harris hawks optimisation: hawks perch, besiege the best point, and dive at it. It is biased "
        + "towards the origin."
)]
[Preset("published", Validated = true)]
public sealed class Hho : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "number of hawks")]
    public int Size { get; init; } = 30;

    public override void Run(Search search)
    {
        var random = search.Random;
        var hawks = search.RandomPopulation(Size, Init);
        var best = NewBest(hawks);
        var rabbit = best[0];
        var mean = search.NewPoint();
        var dive = search.NewPopulation(2);

        while (search.NextGeneration(hawks))
        {
            var progress = search.Progress;
            for (var i = 0; i < Size; i++)
            {
                var x = hawks[i];
                var energy = 2 * (1 - progress) * random.Uniform(-1, 1); // E
                var jump = 2 * random.Uniform(); // J
                var heads = random.Chance(0.5);
                var isSoft = Math.Abs(energy) >= 0.5;
                if (Math.Abs(energy) >= 1 && heads)
                {
                    // Perching by another hawk: x = x_k - r·|x_k - 2r'·x|.
                    var other = hawks[random.Index(Size)];
                    var reach = random.Uniform();
                    Approach(x, other, reach, 1, 2 * random.Uniform(), x);
                }
                else if (Math.Abs(energy) >= 1)
                {
                    Arithmetic.Centroid(mean, hawks);
                    PerchInRange(x, rabbit, mean, search);
                }
                else if (heads && isSoft)
                {
                    // Soft besiege: x = b - x - E·|J·b - x|.
                    Approach(dive[0], rabbit, energy, jump, 1, x);
                    Arithmetic.Combine(x, 1, dive[0], -1, x);
                }
                else if (heads)
                {
                    // Hard besiege: x = b - E·|b - x|.
                    Approach(x, rabbit, energy, 1, 1, x);
                }
                else
                {
                    if (!isSoft)
                        Arithmetic.Centroid(mean, hawks);
                    Approach(dive[0], rabbit, energy, jump, 1, isSoft ? x : mean);
                    Dive(x, dive[0], dive[1], search);
                }
            }
            ClipAndEvaluate(hawks, search);
            UpdateBest(best, hawks);
        }
    }

    /// <summary>result = goal - reach·|a·goal - b·from|.</summary>
    private static void Approach(Point result, Point goal, double reach, double a, double b, Point from)
    {
        for (var k = 0; k < result.Blocks.Length; k++)
            result.Blocks[k] = goal.Blocks[k] - reach * LaneMath.Abs(a * goal.Blocks[k] - b * from.Blocks[k]);
    }

    /// <summary>x = b - m - r·(L + r'·W).</summary>
    private static void PerchInRange(Point x, Point rabbit, Point mean, Search search)
    {
        var reach = search.Random.Uniform();
        var share = search.Random.Uniform();
        for (var j = 0; j < x.Length; j++)
            x[j] = rabbit[j] - mean[j] - reach * (search.Bounds.Lower[j] + share * search.Bounds.Width[j]);
    }

    /// <summary>The hawk tries Y, and if that is no better, Z: a Lévy flight from Y.</summary>
    private static void Dive(Point x, Point y, Point tried, Search search)
    {
        tried.CopyFrom(y);
        if (TryMove(x, tried, search))
            return;
        for (var j = 0; j < x.Length; j++)
            tried[j] = y[j] + search.Random.Uniform() * Levy(search.Random);
        TryMove(x, tried, search);
    }

    private static bool TryMove(Point x, Point tried, Search search)
    {
        Repair.Clip(tried, search.Bounds);
        var isBetter = search.Evaluate(tried) < search.Evaluate(x);
        if (isBetter)
            x.CopyFrom(tried);
        return isBetter;
    }
}
