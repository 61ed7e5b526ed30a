namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "mde-pbx",
    Name = "MDE_pBX",
    Cites = "Islam et al. 2012",
    Fidelity = Fidelity.Paper,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "Moves towards the best of a random group, "
        + "crosses with one of the p best, and follows power means of F and CR."
)]
public sealed class MdePbx() : DeVariant(RepairKind.Resample)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 100;

    [Parameter("group", Above = 0, Max = 1, Summary = "share of the population in a target's random group")]
    public double GroupShare { get; init; } = 0.15;

    [Parameter("f", Above = 0, Max = 1, Summary = "Fm at the start")]
    public double F { get; init; } = 0.5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "CRm at the start")]
    public double Cr { get; init; } = 0.6;

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        var meanF = F;
        var meanCr = Cr;
        var groupBest = GroupBestOdds(Size - 1, Math.Clamp((int)(GroupShare * Size), 1, Size - 1));
        var f = new double[Size];
        var cr = new double[Size];
        var goodF = new SuccessSet();
        var goodCr = new SuccessSet();
        var rankOf = new int[Size];

        while (search.NextGeneration(parents))
        {
            search.Record("f", meanF);
            search.Record("cr", meanCr);
            var p = Math.Max(1, (int)Math.Ceiling(Size / 2.0 * (1 - search.Progress)));
            var ranking = parents.Ranking();
            for (var t = 0; t < Size; t++)
                rankOf[ranking[t]] = t;

            for (var i = 0; i < Size; i++)
            {
                do f[i] = random.Cauchy(meanF, 0.1);
                while (f[i] is <= 0 or > 1);
                cr[i] = random.NormalWithin(meanCr, 0.1, 0, 1);
                do
                {
                    var rankAmongOthers = groupBest.Spin(random);
                    var leader = ranking[rankAmongOthers + (rankAmongOthers < rankOf[i] ? 0 : 1)];
                    var r1 = random.IndexExcept(Size, i, leader);
                    var r2 = random.IndexExcept(Size, i, leader, r1);
                    var trial = trials[i];
                    var target = parents[i];
                    Mutation.Differential(trial, target, f[i], parents[leader], target, f[i], parents[r1], parents[r2]);
                    var mate = ranking[random.Index(p)];
                    Crossover.Binomial(trial, parents[mate], cr[i], random);
                    Repair.Apply(RepairBy, trial, target, search.Bounds, random);
                } while (search.Regenerate(trials[i]));
            }
            search.Evaluate(trials);

            foreach (var i in Selection.Greedy(parents, trials))
            {
                goodF.Add(f[i]);
                goodCr.Add(cr[i]);
            }
            meanF = UpdatedMean(meanF, goodF, kept: random.Uniform(0.8, 1));
            meanCr = UpdatedMean(meanCr, goodCr, kept: random.Uniform(0.9, 1));
        }
    }

    /// <summary>
    /// The law of the best rank in a group drawn without replacement. One spin then stands for drawing the whole group.
    /// </summary>
    internal static Roulette GroupBestOdds(int candidates, int group)
    {
        var odds = new double[candidates - group + 1];
        var noneBetter = 1.0;
        var roulette = new Roulette();
        for (var t = 0; t < odds.Length; t++)
        {
            odds[t] = noneBetter * group / (candidates - t);
            noneBetter *= 1 - (double)group / (candidates - t);
        }
        roulette.SetWeights(odds);
        return roulette;
    }

    private static double UpdatedMean(double mean, SuccessSet good, double kept)
    {
        mean = good.Count > 0 ? Math.Min(1, kept * mean + (1 - kept) * good.PowerMean) : mean;
        good.Clear();
        return mean;
    }
}
