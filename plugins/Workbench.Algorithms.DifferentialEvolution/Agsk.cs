namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// Follows the authors' code, whose population is larger than their paper's, and shrinks non-linearly.
/// </summary>
[Algorithm(
    "agsk",
    Name = "AGSK",
    Cites = "Mohamed et al. 2020",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "Adaptive gaining-sharing knowledge: coordinates learn from neighbours in rank at first, and "
        + "later from the best and the worst."
)]
[Preset("published", Validated = true)]
public sealed class Agsk() : DeVariant(RepairKind.Midpoint)
{
    // The knowledge factor and the knowledge ratio.
    private static readonly (double F, double R)[] Settings = [(0.1, 0.2), (1, 0.1), (0.5, 0.9), (1, 0.9)];

    [Parameter("np", Min = 11, Summary = "population size at the start; auto is 40·D, and 100 up to 5-D")]
    public int? Size { get; init; }

    [Parameter("np-min", Min = 11, Summary = "population size at the end")]
    public int LastSize { get; init; } = 12;

    public override IEnumerable<ParameterFault> Validate(int dimension) =>
        ValidateShrinking(FirstSize(dimension), LastSize);

    public override void Run(Search search)
    {
        var random = search.Random;
        var firstSize = FirstSize(search.Dimension);
        var x = FirstPopulation(firstSize, search);
        var trials = search.NewPopulation(firstSize);
        var senior = search.NewPoint();
        var chosen = new int[firstSize];
        var roulette = new Roulette();
        double[] odds = [0.85, 0.05, 0.05, 0.05];
        double[] shares = [0.25, 0.25, 0.25, 0.25];

        // Each member's knowledge rate K.
        var rates = new Population(firstSize, 1);
        for (var i = 0; i < firstSize; i++)
            rates[i][0] = random.Chance(0.5) ? random.Uniform() : 1 + random.Index(20);

        while (search.NextGeneration(x))
        {
            var progress = search.Progress;
            for (var k = 0; k < odds.Length && progress >= 0.1; k++)
                odds[k] = 0.95 * odds[k] + 0.05 * shares[k];
            roulette.SetWeights(odds);

            // An index is a rank.
            KeepBest(x, rates, x.Count);
            for (var i = 0; i < x.Count; i++)
            {
                chosen[i] = roulette.Spin(random);
                var (f, ratio) = Settings[chosen[i]];
                var juniorShare = Math.Ceiling(x.Dimension * ScalarMath.Pow(1 - progress, rates[i][0])) / x.Dimension;
                do
                {
                    Junior(trials[i], x, i, f, random);
                    Senior(senior, x, i, f, random);
                    Crossover.Binomial(trials[i], senior, juniorShare, random, forceIndex: false);
                    Crossover.Binomial(trials[i], x[i], ratio, random, forceIndex: false);
                    Repair.Apply(RepairBy, trials[i], x[i], search.Bounds, random);
                } while (search.Regenerate(trials[i]));
            }
            search.Evaluate(trials);

            Array.Clear(shares);
            foreach (var i in Selection.Winners(x, trials, strict: true))
            {
                shares[chosen[i]] += trials.Fitness[i].ImprovementOn(x.Fitness[i]);
                x.Set(i, trials[i], trials.Fitness[i]);
            }
            ToShares(shares);
            KeepBest(x, rates, PopulationSchedule.NonLinear(firstSize, LastSize, search.Progress));
            trials.Resize(x.Count);
        }
    }

    /// <summary>Turns the settings' gains into shares of at least 0.05. The largest gets what is left of 1.</summary>
    internal static void ToShares(Span<double> gains)
    {
        var total = gains[0] + gains[1] + gains[2] + gains[3];
        if (!(total > 0 && double.IsFinite(total)))
        {
            gains.Fill(0.25);
            return;
        }
        var largest = 0;
        var sum = 0.0;
        for (var k = 0; k < gains.Length; k++)
        {
            gains[k] = Math.Max(0.05, gains[k] / total);
            largest = gains[k] > gains[largest] ? k : largest;
            sum += gains[k];
        }
        gains[largest] -= sum - 1;
    }

    /// <summary>x_i + F(x_a - x_b ± (x_r - x_i)), with a and b next to i in rank.</summary>
    private static void Junior(Point mutant, Population x, int i, double f, RandomSource random)
    {
        var last = x.Count - 1;
        var above =
            i == 0 ? 1
            : i == last ? last - 2
            : i - 1;
        var below =
            i == 0 ? 2
            : i == last ? last - 1
            : i + 1;
        Share(mutant, x, i, f, above, below, random.IndexExcept(x.Count, i, above, below));
    }

    /// <summary>The same with one of the best 5%, one of the worst 5%, and one of the rest.</summary>
    private static void Senior(Point mutant, Population x, int i, double f, RandomSource random)
    {
        var firstMiddle = (int)(0.05 * x.Count + 0.5);
        var firstWorst = (int)(0.95 * x.Count + 0.5);
        var top = random.Index(firstMiddle);
        var worst = firstWorst + random.Index(x.Count - firstWorst);
        Share(mutant, x, i, f, top, worst, firstMiddle + random.Index(firstWorst - firstMiddle));
    }

    private static void Share(Point mutant, Population x, int i, double f, int better, int worse, int other)
    {
        var towards = x.Fitness[other] < x.Fitness[i] ? f : -f;
        Mutation.Differential(mutant, x[i], f, x[better], x[worse], towards, x[other], x[i]);
    }

    private static void KeepBest(Population x, Population rates, int size)
    {
        x.Fitness.CopyTo(rates.Fitness);
        x.KeepBest(size);
        rates.KeepBest(size);
    }

    private int FirstSize(int dimension) => Size ?? (dimension <= 5 ? 100 : 40 * dimension);
}
