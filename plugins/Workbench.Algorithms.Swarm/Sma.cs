namespace Workbench.Algorithms.Swarm;

[Algorithm(
    "sma",
    Name = "SMA",
    Cites = "Li et al. 2020",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    DrawnToOrigin = true,
    Set = "popular",
    Summary = "The slime mould algorithm: poor members oscillate round the best point, and good ones contract. "
        + "It is biased towards the origin."
)]
[Preset("published", Validated = true)]
public sealed class Sma : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "population size")]
    public int Size { get; init; } = 30;

    [Parameter("z", Min = 0, Max = 1, Summary = "probability that a member jumps to the diagonal of the box")]
    public double Z { get; init; } = 0.03;

    public override void Run(Search search)
    {
        var random = search.Random;
        var mould = search.RandomPopulation(Size, Init);
        var best = NewBest(mould);
        var smell = new double[Size];

        while (search.NextGeneration(mould))
        {
            var left = 1 - search.Progress;
            var reach = ScalarMath.Atanh(Math.Min(left, 1 - 1e-9)); // a
            Smell(mould, smell);
            for (var i = 0; i < Size; i++)
            {
                var x = mould[i];
                if (random.Chance(Z))
                {
                    // As in the authors' code, one draw serves all coordinates.
                    var share = random.Uniform();
                    for (var j = 0; j < x.Length; j++)
                        x[j] = search.Bounds.Lower[j] + share * search.Bounds.Width[j];
                    continue;
                }

                // Raw differences decide this, so scaling f changes the run.
                var p = ScalarMath.Tanh(best.Fitness[0].ImprovementOn(mould.Fitness[i]));
                for (var j = 0; j < x.Length; j++)
                {
                    var weight = 1 + random.Uniform() * smell[i];
                    var a = mould[random.Index(Size)][j];
                    var b = mould[random.Index(Size)][j];
                    x[j] = random.Chance(p)
                        ? best[0][j] + random.Uniform(-reach, reach) * (weight * a - b)
                        : random.Uniform(-left, left) * x[j];
                }
            }
            ClipAndEvaluate(mould, search);
            UpdateBest(best, mould);
        }
    }

    /// <summary>log10(2 - q) of each member's quality q, negated in the worse half.</summary>
    private static void Smell(Population mould, Span<double> smell)
    {
        Weights.Quality(mould, smell);
        var ranking = mould.Ranking();
        for (var t = 0; t < ranking.Length; t++)
            smell[ranking[t]] = (t < mould.Count / 2 ? 1 : -1) * ScalarMath.Log10(2 - smell[ranking[t]]);
    }
}
