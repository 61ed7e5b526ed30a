using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// Follows the authors' code, with projected BFGS in place of MATLAB's SQP. It was made for 1e6 evaluations in 10-D.
/// </summary>
[Algorithm(
    "imode",
    Name = "IMODE",
    Cites = "Sallam et al. 2020",
    Fidelity = Fidelity.Adaptation,
    Regenerates = true,
    DrawnToOrigin = true,
    TakesEpsilon = true,
    Summary = "Three mutations with learned odds on a shrinking population, and a late local search. One "
        + "mutation is biased towards the origin."
)]
public sealed class Imode() : MultiOperatorDe(archive: 2.6)
{
    [Parameter("np", Min = 4, Summary = "population size at the start; auto is 6·D²")]
    public int? Size { get; init; }

    [Parameter("local-search", Summary = "whether the best point is polished in the last 15% of the run")]
    public bool Polishes { get; init; } = true;

    public override void Run(Search search)
    {
        var random = search.Random;
        var shade = Start(search, memorySize: 20 * search.Dimension);
        var parents = shade.Parents;
        var trials = shade.Trials;
        var operators = new int[parents.Count];
        var odds = new OperatorOdds();
        var localSearch = new ProjectedBfgs(search);
        var localChance = 0.1;

        while (search.NextGeneration(parents))
        {
            // Better members get smaller rates.
            parents.Sort();
            DrawParameters(shade, random);
            shade.Cr.Sort();

            var repair = new ImodeRepair(random);
            var isBinomial = random.Chance(0.4);
            for (var i = 0; i < parents.Count; i++)
            {
                operators[i] = odds.Choose(random);
                do
                {
                    Mutate(shade, i, operators[i], random);
                    repair.Apply(trials[i], parents[i], search.Bounds);

                    // By a slip in the authors' code, binomial crossover has the generation's least rate.
                    if (isBinomial)
                        Crossover.Binomial(trials[i], parents[i], shade.Cr[0], random);
                    else
                        Crossover.OpenExponential(trials[i], parents[i], shade.Cr[i], random);
                } while (search.Regenerate(trials[i]));
            }
            shade.Evaluate(search);

            foreach (var i in Selection.Winners(parents, trials, strict: true))
            {
                odds.Reward(operators[i], parents.Fitness[i], trials.Fitness[i]);
                shade.Archive.Add(parents[i]);
                shade.Accept(i);
            }
            odds.Learn();

            if (Polishes && search.Progress > 0.85 && random.Chance(localChance))
                localChance = localSearch.Polish(parents, Math.Ceiling(0.02 * search.Budget)) ? 0.1 : 0.01;
            LearnAndShrink(shade, search);
        }
    }

    private protected override int FirstSize(int dimension) => Size ?? 6 * dimension * dimension;

    private static void Mutate(ShadeState shade, int i, int chosen, RandomSource random)
    {
        var x = shade.Parents;
        var v = shade.Trials[i];
        var f = shade.F[i];
        var elite = chosen < 2 ? Math.Max(1, (x.Count + 2) / 4) : Math.Max(2, (x.Count + 1) / 2);
        var phi = random.Index(elite);
        if (chosen == 0)
        {
            PBest.Mutate(v, x, i, phi, f, f, shade.Archive, random);
            return;
        }
        var r1 = random.IndexExcept(x.Count, i);
        var r3 = random.IndexExcept(x.Count, i, r1);
        if (chosen == 1)
        {
            Mutation.Differential(v, x[i], f, x[phi], x[i], f, x[r1], x[r3]);
            return;
        }

        // F·x_r1 + F(x_φ - x_r3), which pulls towards the origin.
        Arithmetic.Scale(v, f, x[r1]);
        Mutation.Differential(v, v, f, x[phi], x[r3]);
    }
}

/// <summary>One of three rules, drawn for a whole generation.</summary>
internal readonly struct ImodeRepair(RandomSource random)
{
    private readonly int rule = random.Index(3);
    private readonly double shareIfLow = random.Uniform();
    private readonly double shareIfHigh = random.Uniform();

    public void Apply(Point mutant, Point target, Bounds box)
    {
        if (box.Contains(mutant))
            return;
        if (rule == 0)
        {
            Repair.Midpoint(mutant, target, box);
            return;
        }

        // The second rule takes the lower bound, whichever was crossed.
        for (var j = 0; j < mutant.Length; j++)
        {
            var share =
                rule == 1 ? 0
                : mutant[j] < box.Lower[j] ? shareIfLow
                : shareIfHigh;
            if (mutant[j] < box.Lower[j] || mutant[j] > box.Upper[j])
                mutant[j] = Math.Min(box.Lower[j] + share * box.Width[j], box.Upper[j]);
        }
    }
}
