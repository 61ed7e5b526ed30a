namespace Workbench.Algorithms.Swarm;

/// <summary>Follows the authors' code, in which a cuckoo meets its own nest, and coordinates are discovered.</summary>
[Algorithm(
    "cs",
    Name = "CS",
    Cites = "Yang and Deb 2009",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    Set = "popular",
    Summary = "Cuckoo search: a sweep of Lévy flights, and then one of steps along the differences of nests."
)]
[Preset("published", "np: 30", Validated = true)]
public sealed class CuckooSearch : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "number of nests")]
    public int Size { get; init; } = 25;

    [Parameter("pa", Min = 0, Max = 1, Summary = "probability that a coordinate stays in the second sweep")]
    public double Discovery { get; init; } = 0.25;

    public override void Run(Search search)
    {
        var random = search.Random;
        var nests = search.RandomPopulation(Size, Init);
        var eggs = search.NewPopulation(Size);
        var first = new int[Size];
        var second = new int[Size];

        while (search.NextGeneration(nests))
        {
            var best = nests[nests.BestIndex()];
            for (var i = 0; i < Size; i++)
            {
                var x = nests[i];
                for (var j = 0; j < x.Length; j++)
                    eggs[i][j] = x[j] + 0.01 * Levy(random) * random.Normal() * (x[j] - best[j]);
            }
            ClipAndEvaluate(eggs, search);
            Selection.Greedy(nests, eggs);

            var step = random.Uniform();
            Permute(first, random);
            Permute(second, random);
            for (var i = 0; i < Size; i++)
            {
                Mutation.Differential(eggs[i], nests[i], step, nests[first[i]], nests[second[i]]);
                Crossover.Binomial(eggs[i], nests[i], 1 - Discovery, random, forceIndex: false);
            }
            ClipAndEvaluate(eggs, search);
            Selection.Greedy(nests, eggs);
        }
    }
}
