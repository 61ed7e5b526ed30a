namespace Workbench.Algorithms.Swarm;

/// <summary>
/// Follows the authors' code, in which half of the salps lead. The sparrow search algorithm is unrelated.
/// </summary>
[Algorithm(
    "ssa",
    Name = "Salp swarm",
    Cites = "Mirjalili et al. 2017",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    Set = "popular",
    Summary = "The salp swarm algorithm, not sparrow search: leaders scatter round the best point, and a chain follows."
)]
[Preset("published", Validated = true)]
public sealed class SalpSwarm : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "number of salps")]
    public int Size { get; init; } = 30;

    public override void Run(Search search)
    {
        var random = search.Random;
        var salps = search.RandomPopulation(Size, Init);
        var food = NewBest(salps);

        while (search.NextGeneration(salps))
        {
            var progress = ProgressAfter(Size, search);
            var reach = 2 * ScalarMath.Exp(-16 * progress * progress); // c_1
            for (var i = 0; i < Size / 2; i++)
            {
                // A uniform position serves as a step.
                Sampling.Uniform(salps[i], search.Bounds, random);
                var x = salps[i].Blocks;
                for (var b = 0; b < x.Length; b++)
                    x[b] = food[0].Blocks[b] + LaneMath.Select(random.ChanceLanes(0.5), reach, -reach) * x[b];
            }
            for (var i = Size / 2; i < Size; i++)
                Arithmetic.Combine(salps[i], 0.5, salps[i], 0.5, salps[i - 1]);
            ClipAndEvaluate(salps, search);
            UpdateBest(food, salps);
        }
    }
}
