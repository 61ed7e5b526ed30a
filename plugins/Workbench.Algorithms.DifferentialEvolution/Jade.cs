namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "jade",
    Name = "JADE",
    Cites = Paper,
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "current-to-pbest/1 with an archive of beaten parents; "
        + "F and CR are drawn round means that follow the successes."
)]
[Algorithm(
    "jade-noarchive",
    Name = "JADE without archive",
    Cites = Paper,
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "JADE with every donor from the population."
)]
[Preset("published", Validated = true)]
public sealed class Jade(string id) : DeVariant(RepairKind.Midpoint)
{
    private const string Paper = "Zhang and Sanderson 2009";

    [Parameter("np", Min = 3, Summary = "population size; auto is 30 up to 10-D, 100 up to 50-D, and 400 above")]
    public int? Size { get; init; }

    [Parameter("p", Above = 0, Max = 1, Summary = "share of the population that counts as p-best")]
    public double P { get; init; } = 0.05;

    [Parameter("c", Min = 0, Max = 1, Summary = "learning rate of the means")]
    public double C { get; init; } = 0.1;

    [Parameter("f", Above = 0, Max = 1, Summary = "μ_F at the start")]
    public double F { get; init; } = 0.5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "μ_CR at the start")]
    public double Cr { get; init; } = 0.5;

    [Parameter("archive", Min = 0, Max = 100, Summary = "the archive's capacity, as a multiple of the population size")]
    public double ArchiveRate { get; init; } = id == "jade" ? 1 : 0;

    public override void Run(Search search)
    {
        var random = search.Random;
        var size = Size ?? PopulationSchedule.OfJade(search.Dimension);
        var parents = FirstPopulation(size, search);
        var trials = search.NewPopulation(size);
        var archive = new Archive(parents, ArchiveRate);
        var meanF = F;
        var meanCr = Cr;
        var f = new double[size];
        var cr = new double[size];
        var goodF = new SuccessSet();
        var goodCr = new SuccessSet();

        while (search.NextGeneration(parents))
        {
            search.Record("f", meanF);
            search.Record("cr", meanCr);
            var ranking = parents.Ranking();
            for (var i = 0; i < size; i++)
            {
                f[i] = random.DrawF(meanF);
                cr[i] = random.DrawCr(meanCr);
                do
                {
                    var pbest = PBest.Choose(ranking, P, random);
                    PBest.Mutate(trials[i], parents, i, pbest, f[i], f[i], archive, random);
                    CrossAndRepair(trials[i], parents[i], cr[i], search);
                } while (search.Regenerate(trials[i]));
            }
            search.Evaluate(trials);

            foreach (var i in Selection.Winners(parents, trials, strict: true))
            {
                archive.Add(parents[i]);
                parents.Set(i, trials[i], trials.Fitness[i]);
                goodF.Add(f[i]);
                goodCr.Add(cr[i]);
            }
            archive.Trim(random);
            if (goodF.Count > 0)
            {
                meanF = (1 - C) * meanF + C * goodF.LehmerMean;
                meanCr = (1 - C) * meanCr + C * goodCr.ArithmeticMean;
            }
            goodF.Clear();
            goodCr.Clear();
        }
    }
}
