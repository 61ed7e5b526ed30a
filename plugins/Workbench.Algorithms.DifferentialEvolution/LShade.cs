namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "lshade",
    Name = "L-SHADE",
    Cites = "Tanabe and Fukunaga 2014",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "SHADE with a population that shrinks linearly over the budget."
)]
[Preset("published", "archive-winners: true", Validated = true)]
public sealed class LShade() : ShadeFamily(memory: 6, f: 0.5, cr: 0.5, archive: 2.6)
{
    [Parameter("np", Min = 3, WhenNull = "18*D", Summary = "population size at the start")]
    public int? Size { get; init; }

    [Parameter("np-min", Min = 3, Summary = "population size at the end")]
    public int LastSize { get; init; } = 4;

    [Parameter("p", Above = 0, Max = 1, Summary = "share of the population that counts as p-best")]
    public double P { get; init; } = 0.11;

    public override IEnumerable<ParameterFault> Validate(int dimension) =>
        ValidateShrinking(SizeAt(0, dimension), LastSize);

    internal override int SizeAt(double progress, int dimension) =>
        PopulationSchedule.Linear(Size ?? 18 * dimension, LastSize, progress);

    internal override (double F, double Cr) Draw(
        SuccessMemory f,
        SuccessMemory cr,
        int slot,
        double progress,
        RandomSource random
    ) => (random.DrawF(f[slot]), cr.DrawCr(slot, random));

    internal override int ChoosePBest(ReadOnlySpan<int> ranking, int i, double progress, RandomSource random) =>
        PBest.Choose(ranking, P, random);

    internal override void Learn(SuccessMemory f, SuccessMemory cr, SuccessSet goodF, SuccessSet goodCr)
    {
        f.Write(goodF.LehmerMean);

        // A mean of 0 ends the slot, which then gives CR = 0 for the rest of the run.
        cr.WriteOrEnd(goodCr.LehmerMean);
    }
}
