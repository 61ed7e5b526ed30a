namespace Workbench.Algorithms.Swarm;

[Algorithm(
    "rime",
    Name = "RIME",
    Cites = "Su et al. 2023",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    Set = "popular",
    Summary = "Coordinates settle round the best point as soft rime, or take its own as hard rime."
)]
[Preset("published", Validated = true)]
public sealed class Rime : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "population size")]
    public int Size { get; init; } = 30;

    public override void Run(Search search)
    {
        var random = search.Random;
        var agents = search.RandomPopulation(Size, Init);
        var trials = search.NewPopulation(Size);
        var position = search.NewPoint();
        var values = new double[Size];

        while (search.NextGeneration(agents))
        {
            var progress = search.Progress;
            var best = agents[agents.BestIndex()];
            var steps = 1 - Math.Round(5 * progress, MidpointRounding.AwayFromZero) / 5;
            var factor = random.Uniform(-1, 1) * ScalarMath.Cos(10 * Math.PI * progress) * steps; // A
            Weights.Scores(agents, values);
            var norm = Norm(values);
            for (var i = 0; i < Size; i++)
            {
                // Raw values decide this, so adding a constant to f changes the run.
                var puncture = norm > 0 && double.IsFinite(norm) ? Math.Max(0, values[i] / norm) : 0;
                Sampling.Uniform(position, search.Bounds, random);
                var u = trials[i].Blocks;
                for (var b = 0; b < u.Length; b++)
                {
                    var soft = best.Blocks[b] + factor * position.Blocks[b];
                    u[b] = LaneMath.Select(random.ChanceLanes(Math.Sqrt(progress)), soft, agents[i].Blocks[b]);
                    u[b] = LaneMath.Select(random.ChanceLanes(puncture), best.Blocks[b], u[b]);
                }
            }
            ClipAndEvaluate(trials, search);
            Selection.Greedy(agents, trials, strict: true);
        }
    }

    private static double Norm(ReadOnlySpan<double> values)
    {
        var squares = 0.0;
        foreach (var value in values)
            squares += value * value;
        return Math.Sqrt(squares);
    }
}
