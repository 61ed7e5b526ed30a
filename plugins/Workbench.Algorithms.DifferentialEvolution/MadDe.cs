using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// Follows the authors' code, but starts from uniform points. It was made for 2e5 evaluations in 10-D.
/// </summary>
[Algorithm(
    "madde",
    Name = "MadDE",
    Cites = "Biswas et al. 2021",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    DrawnToOrigin = true,
    TakesEpsilon = true,
    Summary = "IMODE with other mutations and a rare crossover with a good point. One mutation is biased "
        + "towards the origin."
)]
public sealed class MadDe() : MultiOperatorDe(archive: 2.3)
{
    [Parameter("np", Min = 4, Summary = "population size at the start; auto is 2·D², and at least 8")]
    public int? Size { get; init; }

    [Parameter("p", Above = 0, Max = 0.5, Summary = "share of the population that counts as p-best")]
    public double P { get; init; } = 0.18;

    [Parameter("p-qbx", Min = 0, Max = 1, Summary = "probability that a mutant crosses with a q-best point")]
    public double QBestChance { get; init; } = 0.01;

    public override void Run(Search search)
    {
        var random = search.Random;
        var shade = Start(search, memorySize: 10 * search.Dimension);
        var parents = shade.Parents;
        var trials = shade.Trials;
        var unsorted = parents.Clone();
        var operators = new int[parents.Count];
        var odds = new OperatorOdds();

        while (search.NextGeneration(parents))
        {
            var progress = search.Progress;
            var q = P * (2 - progress);
            unsorted.CopyFrom(parents);
            parents.Sort();
            var ranking = parents.Ranking();
            DrawParameters(shade, random);
            for (var i = 0; i < parents.Count; i++)
            {
                operators[i] = odds.Choose(random);
                do
                {
                    Mutate(shade, i, operators[i], ranking, q, progress, random);
                    Repair.Midpoint(trials[i], parents[i], search.Bounds);
                    var mate = random.Chance(QBestChance) ? QBest(shade, q, random) : parents[i];
                    Crossover.Binomial(trials[i], mate, shade.Cr[i], random);
                } while (search.Regenerate(trials[i]));
            }
            shade.Evaluate(search);

            foreach (var i in Selection.Winners(parents, trials, strict: true))
            {
                odds.Reward(operators[i], parents.Fitness[i], trials.Fitness[i]);

                // As in the authors' code, this is seldom the beaten parent.
                shade.Archive.Add(unsorted[i]);
                shade.Accept(i);
            }
            odds.Learn();
            LearnAndShrink(shade, search);
        }
    }

    private protected override int FirstSize(int dimension) => Size ?? Math.Max(8, 2 * dimension * dimension);

    private void Mutate(
        ShadeState shade,
        int i,
        int chosen,
        ReadOnlySpan<int> ranking,
        double q,
        double progress,
        RandomSource random
    )
    {
        var x = shade.Parents;
        var v = shade.Trials[i];
        var f = shade.F[i];
        if (chosen == 0)
        {
            PBest.Mutate(v, x, i, PBest.Choose(ranking, P, random), f, f, shade.Archive, random);
            return;
        }
        var r1 = random.IndexExcept(x.Count, i);
        if (chosen == 1)
        {
            Mutation.Differential(v, x[i], f, x[r1], shade.Archive.DrawDonor(i, r1, random));
            return;
        }

        // F·(x_r1 + (½ + τ/2)·(x_φ - x_r3)), which pulls towards the origin.
        var phi = PBest.Choose(ranking, q, random);
        Mutation.Differential(v, x[r1], 0.5 + 0.5 * progress, x[phi], x[random.IndexExcept(x.Count, i, r1)]);
        Arithmetic.Scale(v, f, v);
    }

    /// <summary>One of the first share q of a list: the sorted population, and then the archive.</summary>
    private static Point QBest(ShadeState shade, double q, RandomSource random)
    {
        var size = shade.Parents.Count;
        var k = random.Index(Math.Max(2, (int)(q * (size + shade.Archive.Count) + 0.5)));
        return k < size ? shade.Parents[k] : shade.Archive[k - size];
    }
}
