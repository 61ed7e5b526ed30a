namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "shade",
    Name = "SHADE",
    Cites = "Tanabe and Fukunaga 2013",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "JADE with a memory of the successful F and CR of many generations in place of one mean."
)]
[Preset("published", "archive-winners: true", Validated = true)]
public sealed class Shade() : ShadeFamily(memory: 100, f: 0.5, cr: 0.5, archive: 1)
{
    [Parameter("np", Min = 3, Summary = "population size")]
    public int Size { get; init; } = 100;

    [Parameter("p", Above = 0, Max = 1, Summary = "each trial draws its p-best share between 2/np and this")]
    public double P { get; init; } = 0.2;

    // It has no schedule, so its short run is the start of its long one.
    internal override double ProgressOf(Search search) => 0;

    internal override int SizeAt(double progress, int dimension) => Size;

    internal override (double F, double Cr) Draw(
        SuccessMemory f,
        SuccessMemory cr,
        int slot,
        double progress,
        RandomSource random
    ) => (random.DrawF(f[slot]), random.DrawCr(cr[slot]));

    internal override int ChoosePBest(ReadOnlySpan<int> ranking, int i, double progress, RandomSource random) =>
        PBest.Choose(ranking, random.Uniform(2.0 / Size, P), random);

    internal override void Learn(SuccessMemory f, SuccessMemory cr, SuccessSet goodF, SuccessSet goodCr)
    {
        f.Write(goodF.LehmerMean);
        cr.Write(goodCr.ArithmeticMean);
    }

    private protected override void AddToArchive(Point point, Archive archive, RandomSource random) =>
        archive.Add(point);
}
