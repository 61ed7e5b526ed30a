namespace Workbench.Algorithms.Hybrids;

[Algorithm(
    "de-gsa",
    Name = "DE with gravitational search",
    Cites = "after Chakraborti et al. 2015; gravity of Rashedi et al. 2009",
    Fidelity = Fidelity.Adaptation,
    Regenerates = true,
    Summary = "Members fall towards the heaviest, which are the best; then a DE sweep."
)]
public sealed class DeGsa : Hybrid
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("gravity", Above = 0, Max = 100, Summary = "G at the start, as a share of each variable's range")]
    public double Gravity { get; init; } = 0.5;

    [Parameter("decay", Min = 0, Max = 500, Summary = "G falls as e^(-decay·τ)")]
    public double Decay { get; init; } = 20;

    public override void Run(Search search)
    {
        search = search.InUnitCube();
        var x = search.RandomPopulation(Size, Init);
        var velocities = search.NewPopulation(Size);
        var moved = search.NewPopulation(Size);
        var random = search.Random;
        var quality = new double[Size];
        var perAttractor = new Population(size: 2, dimension: Size);
        var masses = perAttractor[0];
        var pulls = perAttractor[1];
        var draws = new LaneBuffer(Size);

        while (search.NextGeneration(x))
        {
            var gravity = Gravity * ScalarMath.Exp(-Decay * search.Progress);
            var attractors = x.Ranking()[..Math.Max(1, (int)(Size * (1 - 0.98 * search.Progress) + 0.5))];
            search.Record("gravity", gravity);

            // A mass is a quality over their sum. That is at least 1, unless no value is finite and nothing has any
            // mass.
            Weights.Quality(x, quality);
            var total = 0.0;
            foreach (var q in quality)
                total += q;
            gravity /= Math.Max(total, 1);
            for (var n = 0; n < attractors.Length; n++)
                masses[n] = gravity * quality[attractors[n]];

            for (var i = 0; i < Size; i++)
            {
                SetPulls(pulls, x, i, attractors, masses);
                var velocity = velocities[i].Blocks;
                for (var b = 0; b < velocity.Length; b++)
                {
                    var acceleration = Acceleration(x, i, b, attractors, pulls, draws.Span, random);
                    velocity[b] = random.UniformLanes() * velocity[b] + acceleration;
                }
                Arithmetic.Combine(moved[i], 1, x[i], 1, velocities[i]);
                Repair.Midpoint(moved[i], x[i], search.Bounds);
            }
            search.Evaluate(moved);
            Selection.Greedy(x, moved);
            Sweep(x, search);
        }
    }

    /// <summary>G·M_k / (R_ik + ε) for each attractor k, in their order.</summary>
    private static void SetPulls(Point pulls, Population x, int i, ReadOnlySpan<int> attractors, Point masses)
    {
        var own = x[i];
        for (var n = 0; n < attractors.Length; n++)
            pulls[n] = Arithmetic.SquaredDistance(x[attractors[n]], own);
        for (var b = 0; b * Lanes.Count < attractors.Length; b++)
            pulls.Blocks[b] = masses.Blocks[b] / (LaneMath.Sqrt(pulls.Blocks[b]) + 1e-16);
    }

    /// <summary>Σ_k rnd·pull_k·(x_k - x_i), in block b. Drawing first keeps the sum in a register.</summary>
    private static Lanes Acceleration(
        Population x,
        int i,
        int b,
        ReadOnlySpan<int> attractors,
        ReadOnlySpan<double> pulls,
        Span<Lanes> draws,
        RandomSource random
    )
    {
        foreach (ref var draw in draws[..attractors.Length])
            draw = random.UniformLanes();
        var own = x[i].Blocks[b];
        Lanes sum = 0;
        for (var n = 0; n < attractors.Length; n++)
            sum += draws[n] * pulls[n] * (x[attractors[n]].Blocks[b] - own);
        return sum;
    }
}
