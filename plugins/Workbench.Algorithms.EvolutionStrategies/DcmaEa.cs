using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.EvolutionStrategies;

/// <summary>
/// Written to a co-author's code, which is unbounded: the unit cube, the repairs and the limits on σ and C are ours.
/// </summary>
[Algorithm(
    "dcma-ea",
    Name = "DCMA-EA",
    Cites = "Ghosh et al. 2012",
    Fidelity = Fidelity.Paper,
    Summary = "DE's difference, crossover and selection on donors that are drawn from an adapted normal distribution."
)]
public sealed class DcmaEa : IAlgorithm
{
    [Parameter("np", Min = 4, Summary = "λ, the population size")]
    public int Size { get; init; } = 50;

    [Parameter("sigma", Min = 1e-10, Max = 5, Summary = "step size at the start, as a share of each variable's range")]
    public double Sigma { get; init; } = 0.3;

    [Parameter("blend", Min = 0, Max = 1, Summary = "ρ, the share of a slot's last donor in its next")]
    public double Blend { get; init; } = 0.2;

    [Parameter("f", Above = 0, Max = 1, Summary = "Fm at the start")]
    public double F { get; init; } = 0.5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "CRm at the start")]
    public double Cr { get; init; } = 0.7;

    public void Run(Search search)
    {
        search = search.InUnitCube();
        var random = search.Random;
        var distribution = new CmaDistribution(new CmaConstants(search.Dimension, Size, active: false), Sigma);
        var mean = search.NewPoint();
        var oldMean = search.NewPoint();
        var step = search.NewPoint();
        var survivors = Start(search, mean);
        var donors = survivors.Clone();
        var trials = survivors.Clone();
        var steps = search.NewPopulation(Size);
        var meanF = F;
        var meanCr = Cr;
        var f = new double[Size];
        var cr = new double[Size];
        var goodF = new SuccessSet();
        var goodCr = new SuccessSet();

        while (search.NextGeneration(survivors))
        {
            // The latest trials give the ranks; the donors move the mean, and the survivors shape C.
            var ranking = trials.Ranking();
            oldMean.CopyFrom(mean);
            distribution.Recombine(mean, donors, ranking);
            for (var k = 0; k < Size; k++)
                InUnitsOf(distribution.Sigma, steps[k], survivors[k], oldMean);
            InUnitsOf(distribution.Sigma, step, mean, oldMean);
            distribution.Adapt(step, steps, ranking, squaredLengths: []);
            distribution.Sigma = Math.Clamp(distribution.Sigma, 1e-30, 10);

            search.Record("sigma", distribution.Sigma);
            search.Record("f", meanF);
            search.Record("cr", meanCr);
            var sumF = 0.0;
            for (var k = 0; k < Size; k++)
            {
                f[k] = random.DrawF(meanF);
                cr[k] = random.DrawCr(meanCr);
                var donor = donors[k];
                var a = random.Index(Size);
                distribution.Sample(step, random);
                var b = random.IndexExcept(Size, a);
                Arithmetic.Combine(donor, 1 - Blend, mean, Blend, donor);
                Mutation.Differential(donor, donor, f[k], survivors[a], survivors[b]);
                Arithmetic.AddScaled(donor, (1 - Blend) * distribution.Sigma, step);
                Repair.Midpoint(donor, survivors[k], search.Bounds);
                trials[k].CopyFrom(donor);
                Crossover.Binomial(trials[k], survivors[k], cr[k], random, forceIndex: false);
                sumF += f[k];
            }
            search.Evaluate(trials);

            foreach (var k in Selection.Greedy(survivors, trials, strict: true))
            {
                goodF.Add(f[k]);
                goodCr.Add(cr[k]);
            }
            meanCr = UpdatedMean(meanCr, goodCr, kept: 0.9, jitter: 0.001, random);
            meanF = UpdatedMean(meanF, goodF, kept: sumF / Size < 0.85 ? 0.9 : 0.8, jitter: 0.01, random);
        }
    }

    private Population Start(Search search, Point mean)
    {
        var members = search.NewPopulation(Size);
        Sampling.Uniform(mean, search.Bounds, search.Random);
        if (search.TakeGuess(mean))
            search.Evaluate(mean);
        for (var k = 0; k < Size; k++)
        {
            members[k].CopyFrom(mean);
            Mutation.Gaussian(members[k], Sigma, search.Random);
            Repair.Clip(members[k], search.Bounds);
        }
        search.Evaluate(members);
        return members;
    }

    private static void InUnitsOf(double sigma, Point step, Point to, Point from)
    {
        step.Blocks.Clear();
        Mutation.Differential(step, step, 1 / sigma, to, from);
    }

    private static double UpdatedMean(double mean, SuccessSet good, double kept, double jitter, RandomSource random)
    {
        if (good.Count > 0)
        {
            var oldShare = kept + jitter * Math.Abs(random.Normal());
            var newShare = 0.1 * (1 + jitter * Math.Abs(random.Normal()));
            mean = oldShare * mean + newShare * good.PowerMean;
        }
        good.Clear();
        return mean;
    }
}
