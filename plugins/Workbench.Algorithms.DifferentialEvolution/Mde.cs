namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "mde",
    Name = "MDE",
    Cites = "Pant et al. 2009; Babu and Angira 2006",
    Fidelity = Fidelity.Reconstruction,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "DE with a Laplace draw for F, and one array: a winning trial replaces its target at once."
)]
public sealed class Mde() : DeVariant(RepairKind.Midpoint)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 50;

    [Parameter("cr", Min = 0, Max = 1, Summary = "crossover rate")]
    public double Cr { get; init; } = 0.5;

    [Parameter("location", Min = -2, Max = 2, Summary = "centre of F's Laplace law")]
    public double Location { get; init; }

    [Parameter("scale", Min = 0, Max = 100, Summary = "scale of that law")]
    public double Scale { get; init; } = 0.5;

    [Parameter("abs-diff", Summary = "whether the mutant is x_r1 + F·|x_r1 - x_r2| rather than rand/1")]
    public bool AbsoluteDifference { get; init; }

    /// <summary>How many trials may be evaluated together. It has no effect on the results.</summary>
    internal int Batch { get; init; } = Lanes.Count;

    public override void Run(Search search)
    {
        var random = search.Random;
        var x = FirstPopulation(Size, search);
        var waiting = search.NewPopulation(0);
        var trial = search.NewPoint();
        while (search.NextGeneration(x))
        {
            for (var i = 0; i < Size; i++)
            {
                var signedScale = random.Chance(0.5) ? Scale : -Scale;
                var f = Location + signedScale * ScalarMath.Log(1 - random.Uniform());
                do
                {
                    var r1 = random.IndexExcept(Size, i);
                    var r2 = random.IndexExcept(Size, i, r1);
                    var r3 = random.IndexExcept(Size, i, r1, r2);

                    // The trials of the targets just before i wait to be evaluated together, until one of those targets
                    // is a donor.
                    if (waiting.Count == Batch || Waits(r1, i) || Waits(r2, i) || Waits(r3, i))
                        EvaluateWaiting(i);
                    Mutate(trial, x[r1], f, x[r2], x[r3]);
                    CrossAndRepair(trial, x[i], Cr, search);
                } while (search.Regenerate(trial));
                waiting.Add(trial, Fitness.Worst);
            }
            EvaluateWaiting(Size);
        }

        bool Waits(int member, int next) => (uint)(next - 1 - member) < (uint)waiting.Count;

        void EvaluateWaiting(int next)
        {
            search.Evaluate(waiting);
            for (var k = 0; k < waiting.Count; k++)
                Selection.Accept(x, next - waiting.Count + k, waiting[k], waiting.Fitness[k]);
            waiting.Resize(0);
        }
    }

    private void Mutate(Point mutant, Point origin, double f, Point a, Point b)
    {
        if (!AbsoluteDifference)
        {
            Mutation.Differential(mutant, origin, f, a, b);
            return;
        }
        for (var k = 0; k < mutant.Blocks.Length; k++)
            mutant.Blocks[k] = origin.Blocks[k] + f * LaneMath.Abs(origin.Blocks[k] - a.Blocks[k]);
    }
}
