namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "desap-abs",
    Name = "DESAP-Abs",
    Cites = "Teo 2006",
    Fidelity = Fidelity.Reconstruction,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "DE whose members carry a crossover rate, a mutation rate and a vote for the population size."
)]
[Algorithm(
    "desap-rel",
    Name = "DESAP-Rel",
    Cites = "Teo 2006",
    Fidelity = Fidelity.Reconstruction,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "DE whose members carry a crossover rate, a mutation rate and a vote for the population's rate of growth."
)]
public sealed class Desap(string id) : DeVariant(RepairKind.Midpoint)
{
    private const int LeastSize = 10;

    private readonly bool absolute = id == "desap-abs";

    /// <summary>The paper's δ, η and π.</summary>
    private readonly record struct Genes(double Crossover, double Mutation, double Size);

    [Parameter(
        "np",
        Min = LeastSize,
        WhenNull = "10*D",
        Summary = "population size at the start; it stays between 10 and 40·D"
    )]
    public int? Size { get; init; }

    [Parameter("f", Above = 0, Max = 2, Summary = "scale factor")]
    public double F { get; init; } = 1;

    public override IEnumerable<ParameterFault> Validate(int dimension) =>
        Size > 40 * dimension ? [new("np", $"needs np ≤ 40·D, which is {40 * dimension}")] : [];

    public override void Run(Search search)
    {
        var random = search.Random;
        var size = Size ?? 10 * search.Dimension;
        var mostSize = 40 * search.Dimension;
        var parents = FirstPopulation(size, search);
        var trials = search.NewPopulation(mostSize);

        // Room for the largest population, so that growing allocates nothing.
        parents.Resize(mostSize);
        parents.Resize(size);
        trials.Resize(size);

        var genes = new Genes[mostSize];
        var childGenes = new Genes[mostSize];
        for (var i = 0; i < size; i++)
            genes[i] = FirstGenes(size, random);

        while (search.NextGeneration(parents))
        {
            for (var i = 0; i < size; i++)
            {
                do
                {
                    var bred = Breed(trials[i], parents, genes, i, search);
                    childGenes[i] = Limit(bred, mostSize, random);
                } while (search.Regenerate(trials[i]));
            }
            search.Evaluate(trials);
            foreach (var i in Selection.Greedy(parents, trials, strict: true))
                genes[i] = childGenes[i];

            var mean = Mean(genes.AsSpan(0, size));
            search.Record("cr", mean.Crossover);
            search.Record("pm", mean.Mutation);
            var votedSize = absolute ? mean.Size : size * (1 + mean.Size);
            var next = Math.Clamp((int)(votedSize + 0.5), LeastSize, mostSize);

            // The best survive, in order; a growing population is filled with copies of the best.
            var ranking = parents.Ranking();
            trials.Resize(next);
            for (var t = 0; t < next; t++)
            {
                var source = ranking[t < size ? t : 0];
                trials.Set(t, parents[source], parents.Fitness[source]);
                childGenes[t] = genes[source];
            }
            parents.CopyFrom(trials);
            (genes, childGenes) = (childGenes, genes);
            size = next;
        }
    }

    private Genes FirstGenes(int size, RandomSource random)
    {
        var crossover = random.Uniform();
        var mutation = random.Uniform();
        var vote = absolute ? Math.Round(size + random.Normal()) : random.Uniform(-0.5, 0.5);
        return new(crossover, mutation, vote);
    }

    private Genes Breed(Point trial, Population x, Genes[] genes, int i, Search search)
    {
        var random = search.Random;
        var r1 = random.IndexExcept(x.Count, i);
        var r2 = random.IndexExcept(x.Count, i, r1);
        var own = genes[i];
        var a = genes[r1];
        var b = genes[r2];
        var child = genes[i];

        Mutation.Differential(trial, x[i], F, x[r1], x[r2]);
        Crossover.Binomial(trial, x[i], own.Crossover, random);
        if (random.Chance(own.Crossover))
        {
            var step = F * (a.Size - b.Size);
            child = new(
                own.Crossover + F * (a.Crossover - b.Crossover),
                own.Mutation + F * (a.Mutation - b.Mutation),
                own.Size + (absolute ? Math.Truncate(step) : step)
            );
        }
        if (random.Chance(own.Mutation))
        {
            Mutation.Gaussian(trial, own.Mutation, random);
            var step = absolute ? Math.Truncate(random.Normal(0.5, 1)) : random.Normal(0, own.Mutation);
            child = new(random.Normal(), random.Normal(), child.Size + step);
        }
        Repair.Apply(RepairBy, trial, x[i], search.Bounds, random);
        return child;
    }

    private Genes Limit(Genes genes, int mostSize, RandomSource random)
    {
        var crossover = genes.Crossover is >= 0 and <= 1 ? genes.Crossover : random.Uniform();
        var mutation = genes.Mutation is >= 0 and <= 1 ? genes.Mutation : random.Uniform();
        if (absolute)
            return new(crossover, mutation, Math.Clamp(genes.Size, LeastSize, mostSize));
        var growth = Math.Abs(genes.Size) <= 0.5 ? genes.Size : random.Uniform(-0.5, 0.5);
        return new(crossover, mutation, growth);
    }

    private static Genes Mean(ReadOnlySpan<Genes> genes)
    {
        var crossover = 0.0;
        var mutation = 0.0;
        var size = 0.0;
        foreach (var own in genes)
        {
            crossover += own.Crossover;
            mutation += own.Mutation;
            size += own.Size;
        }
        return new(crossover / genes.Length, mutation / genes.Length, size / genes.Length);
    }
}
