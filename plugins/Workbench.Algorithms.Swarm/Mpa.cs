namespace Workbench.Algorithms.Swarm;

[Algorithm(
    "mpa",
    Name = "MPA",
    Cites = "Faramarzi et al. 2020",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    Set = "popular",
    Summary = "The marine predators algorithm: Brownian and Lévy moves round the best point, in three phases."
)]
[Preset("published", "np: 30", Validated = true)]
public sealed class Mpa : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "population size")]
    public int Size { get; init; } = 25;

    [Parameter("p", Above = 0, Max = 1, Summary = "P, the factor of a move")]
    public double P { get; init; } = 0.5;

    [Parameter("fads", Min = 0, Max = 1, Summary = "probability of the fish aggregating devices' effect")]
    public double Fads { get; init; } = 0.2;

    public override void Run(Search search)
    {
        var prey = search.RandomPopulation(Size, Init);
        var trials = search.NewPopulation(Size);
        var first = new int[Size];
        var second = new int[Size];
        var control = 1.0; // CF

        while (search.NextGeneration(prey))
        {
            // The first sample stands for the first generation's eddies.
            var progress = search.Generation > 1 ? search.Progress : 0;
            if (search.Generation > 1)
            {
                if (search.Random.Chance(Fads))
                    Jump(trials, prey, control, search);
                else
                    Eddy(trials, prey, first, second, search.Random);
                ClipAndEvaluate(trials, search);
                Selection.Greedy(prey, trials);
            }

            control = ScalarMath.Pow(1 - progress, 2 * progress);
            var predator = prey[prey.BestIndex()];
            for (var i = 0; i < Size; i++)
            {
                var roams = progress < 1 / 3.0 || (progress < 2 / 3.0 && i < Size / 2);
                var isLevy = progress >= 2 / 3.0 || (progress >= 1 / 3.0 && roams);
                Move(trials[i], prey[i], predator, roams, isLevy, control, search.Random);
            }
            ClipAndEvaluate(trials, search);
            Selection.Greedy(prey, trials);
        }
    }

    private void Move(Point u, Point x, Point b, bool roams, bool isLevy, double control, RandomSource random)
    {
        for (var j = 0; j < u.Length; j++)
        {
            var r = isLevy ? 0.05 * Levy(random) : random.Normal();
            u[j] = roams
                ? x[j] + P * random.Uniform() * r * (b[j] - r * x[j])
                : b[j] + P * control * r * (r * b[j] - x[j]);
        }
    }

    /// <summary>Some coordinates gain a multiple of a uniform position.</summary>
    private void Jump(Population trials, Population prey, double control, Search search)
    {
        for (var i = 0; i < Size; i++)
        {
            Sampling.Uniform(trials[i], search.Bounds, search.Random);
            Arithmetic.Combine(trials[i], 1, prey[i], control, trials[i]);
            Crossover.Binomial(trials[i], prey[i], Fads, search.Random, forceIndex: false);
        }
    }

    private void Eddy(Population trials, Population prey, int[] first, int[] second, RandomSource random)
    {
        var r = random.Uniform();
        Permute(first, random);
        Permute(second, random);
        for (var i = 0; i < Size; i++)
            Mutation.Differential(trials[i], prey[i], Fads * (1 - r) + r, prey[first[i]], prey[second[i]]);
    }
}
