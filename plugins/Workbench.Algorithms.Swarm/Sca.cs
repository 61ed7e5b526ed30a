namespace Workbench.Algorithms.Swarm;

[Algorithm(
    "sca",
    Name = "SCA",
    Cites = "Mirjalili 2016",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    DrawnToOrigin = true,
    Set = "popular",
    Summary = "The sine cosine algorithm: each coordinate swings by its distance from a multiple of the best "
        + "point's. It is biased towards the origin."
)]
[Preset("published", Validated = true)]
public sealed class Sca : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "population size")]
    public int Size { get; init; } = 30;

    public override void Run(Search search)
    {
        var random = search.Random;
        var agents = search.RandomPopulation(Size, Init);
        var best = NewBest(agents);

        while (search.NextGeneration(agents))
        {
            var amplitude = 2 * (1 - ProgressAfter(Size, search));
            var destination = best[0].Blocks;
            for (var i = 0; i < Size; i++)
            {
                var x = agents[i].Blocks;
                for (var b = 0; b < x.Length; b++)
                {
                    // The authors' coin between sine and cosine chooses between two equal laws.
                    var swing = LaneMath.SinPi(2 * random.UniformLanes());
                    x[b] += amplitude * swing * LaneMath.Abs(2 * random.UniformLanes() * destination[b] - x[b]);
                }
            }
            ClipAndEvaluate(agents, search);
            UpdateBest(best, agents);
        }
    }
}
