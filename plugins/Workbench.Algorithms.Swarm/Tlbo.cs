namespace Workbench.Algorithms.Swarm;

/// <summary>Follows the Yarpiz port, which has neither elites nor a treatment of duplicates.</summary>
[Algorithm(
    "tlbo",
    Name = "TLBO",
    Cites = "Rao, Savsani and Vakharia 2011",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    DrawnToOrigin = true,
    Set = "popular",
    Summary = "Teaching-learning-based optimisation: learners follow the best one, and then one another. It is "
        + "biased towards the origin."
)]
[Preset("published", "np: 30", Validated = true)]
public sealed class Tlbo : PopularMethod
{
    [Parameter("np", Min = 2, Summary = "number of learners")]
    public int Size { get; init; } = 50;

    public override void Run(Search search)
    {
        var random = search.Random;
        var learners = search.RandomPopulation(Size, Init);
        var trials = search.NewPopulation(Size);
        var mean = search.NewPoint();
        var direction = search.NewPoint();

        while (search.NextGeneration(learners))
        {
            // The teacher's phase. A teaching factor of 2 pulls towards the origin.
            Arithmetic.Centroid(mean, learners);
            var teacher = learners[learners.BestIndex()];
            for (var i = 0; i < Size; i++)
            {
                Arithmetic.Combine(direction, 1, teacher, random.Chance(0.5) ? -1 : -2, mean);
                Learn(trials[i], learners[i], direction, random);
            }
            ClipAndEvaluate(trials, search);
            Selection.Greedy(learners, trials, strict: true);

            // The learners' phase: towards a better classmate, or away from a worse one.
            for (var i = 0; i < Size; i++)
            {
                var k = random.IndexExcept(Size, i);
                var sign = learners.Fitness[k] < learners.Fitness[i] ? 1 : -1;
                Arithmetic.Combine(direction, sign, learners[k], -sign, learners[i]);
                Learn(trials[i], learners[i], direction, random);
                Repair.Clip(trials[i], search.Bounds);
                Selection.Accept(learners, i, trials[i], search.Evaluate(trials[i]), strict: true);
            }
        }
    }

    private static void Learn(Point trial, Point learner, Point direction, RandomSource random)
    {
        for (var b = 0; b < trial.Blocks.Length; b++)
            trial.Blocks[b] = learner.Blocks[b] + random.UniformLanes() * direction.Blocks[b];
    }
}
