namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// Follows the authors' code. A generation is one sweep of the big population and seven of the small one.
/// </summary>
[Algorithm(
    "j2020",
    Name = "j2020",
    Cites = "Brest, Sepesy Maučec and Bošković 2020",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "jDE on a big population with crowding and a small one that refines the best point; each restarts "
        + "when it has collapsed."
)]
[Preset("published", Validated = true)]
public sealed class J2020 : IAlgorithm
{
    [Parameter(
        "np",
        Min = 16,
        Summary = "members of both populations, an eighth of them in the small one; auto is 8·D, and at least 32"
    )]
    public int? Size { get; init; }

    [Parameter("init", Summary = "how the first population is spread")]
    public InitKind Init { get; init; } = InitKind.Uniform;

    public void Run(Search search)
    {
        var cube = search.InUnitCube();
        var x = cube.RandomPopulation(Size ?? 8 * Math.Max(4, search.Dimension), Init);
        var two = new J2020Populations(x, cube);

        // The first sample counts as the start of the first generation.
        var first = x.Count;
        while (cube.NextGeneration(x))
        {
            two.BeginGeneration();
            for (var c = first; c < 2 * two.Big; c++)
            {
                if (c == 0)
                    two.RestartBigIfStuck();
                if (c == two.Big)
                    two.PrepareSmall();
                two.Try(c < two.Big ? c : two.Big + (c - two.Big) % two.Small);
            }
            first = 0;
        }
    }
}

/// <summary>The big population comes first, and the small one after it. Every trial is judged at once.</summary>
internal sealed class J2020Populations(Population x, Search search)
{
    private const double FirstF = 0.5;
    private const double FirstCr = 0.9;

    private readonly double[] f = [.. Enumerable.Repeat(FirstF, x.Count)];
    private readonly double[] cr = [.. Enumerable.Repeat(FirstCr, x.Count)];
    private readonly Point trial = search.NewPoint();
    private int best = x.BestIndex();

    // The trials of the big population since the last new best.
    private long age;

    public int Small { get; } = Math.Max(4, x.Count / 8);
    public int Big => x.Count - Small;

    public void BeginGeneration()
    {
        if (search.HasReassessed)
            best = x.BestIndex();
        search.Record("f", f);
        search.Record("cr", cr);
    }

    public void RestartBigIfStuck()
    {
        if (!HasCollapsed(0, Big) && age <= search.Budget / 10)
            return;
        for (var i = 0; i < Big; i++)
            Redraw(i);
        age = 0;
        best = Big;
        for (var i = Big; i < x.Count; i++)
            best = x.Fitness[i] < x.Fitness[best] ? i : best;
    }

    public void PrepareSmall()
    {
        if (best < Big)
        {
            x.Set(Big, x[best], x.Fitness[best]);
            best = Big;
        }
        else if (HasCollapsed(Big, x.Count))
        {
            for (var i = Big; i < x.Count; i++)
            {
                if (i != best)
                    Redraw(i);
            }
        }
    }

    public void Try(int i)
    {
        var random = search.Random;
        var isBig = i < Big;
        var trialF = random.Chance(0.1) ? (isBig ? 0.01 : 0.17) + 1.1 * random.Uniform() : f[i];
        var trialCr =
            !random.Chance(0.1) ? cr[i]
            : isBig ? random.Uniform()
            : random.Uniform(0.1, 0.8);
        do
        {
            Mutate(i, trialF, random);
            Crossover.Binomial(trial, x[i], trialCr, random);
            Repair.Wrap(trial, search.Bounds);
        } while (search.Regenerate(trial));
        var fitness = search.Evaluate(trial);

        age += isBig ? 1 : 0;
        var opponent = isBig ? Selection.Nearest(x, Big, trial) : i;
        var isBest = fitness < x.Fitness[best];
        if (!Selection.Accept(x, opponent, trial, fitness))
            return;
        f[opponent] = trialF;
        cr[opponent] = trialCr;
        if (isBest)
        {
            best = opponent;
            age = 0;
        }
    }

    /// <summary>
    /// rand/1. The big population may also draw on one, then two, then three members of the small one.
    /// </summary>
    private void Mutate(int i, double scale, RandomSource random)
    {
        var first = i < Big ? 0 : Big;
        var count = i < Big ? Big + Math.Min(3, 1 + (int)(3 * search.Progress)) : Small;
        var own = i - first;
        var r1 =
            i >= Big ? random.IndexExcept(Small, own)
            : i == best ? random.IndexExcept(Big + 1, i)
            : random.Index(Big + 1);
        var r2 = random.IndexExcept(count, own, r1);
        var r3 = random.IndexExcept(count, own, r1, r2);
        Mutation.Differential(trial, x[first + r1], scale, x[first + r2], x[first + r3]);
    }

    /// <summary>More than a quarter of these members, and at least 3, are level with the best.</summary>
    private bool HasCollapsed(int first, int end)
    {
        var level = 0;
        for (var i = first; i < end; i++)
            level += Math.Abs(x.Fitness[best].ImprovementOn(x.Fitness[i])) < 1e-12 ? 1 : 0;
        return level >= 3 && 4 * level > end - first;
    }

    /// <summary>It is not evaluated, so the next trial that meets it wins.</summary>
    private void Redraw(int i)
    {
        Sampling.Uniform(x[i], search.Bounds, search.Random);
        x.Fitness[i] = Fitness.Worst;
        f[i] = FirstF;
        cr[i] = FirstCr;
    }
}
