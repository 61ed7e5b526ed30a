namespace Workbench.Algorithms.DifferentialEvolution;

[Algorithm(
    "jde",
    Name = "jDE",
    Cites = "Brest et al. 2006",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "DE whose members each carry an F and a CR, "
        + "which are redrawn now and then and survive with a winning trial."
)]
[Preset("published", Validated = true)]
public sealed class Jde() : DeVariant(RepairKind.Clip)
{
    [Parameter("np", Min = 4, Summary = "population size")]
    public int Size { get; init; } = 100;

    [Parameter("f", Above = 0, Max = 2, Summary = "every member's F at the start")]
    public double F { get; init; } = 0.5;

    [Parameter("cr", Min = 0, Max = 1, Summary = "every member's CR at the start")]
    public double Cr { get; init; } = 0.9;

    [Parameter("tau-f", Min = 0, Max = 1, Summary = "probability that a trial draws a new F")]
    public double TauF { get; init; } = 0.1;

    [Parameter("tau-cr", Min = 0, Max = 1, Summary = "probability that a trial draws a new CR")]
    public double TauCr { get; init; } = 0.1;

    [Parameter("selection", Summary = "greedy is ≤, strict is <")]
    public SelectionKind SelectBy { get; init; } = SelectionKind.Strict;

    public override IEnumerable<ParameterFault> Validate(int dimension) =>
        SelectBy == SelectionKind.Plus
            ? [new("selection", "needs greedy or strict selection, as F and CR belong to a slot")]
            : [];

    public override void Run(Search search)
    {
        var random = search.Random;
        var parents = FirstPopulation(Size, search);
        var trials = search.NewPopulation(Size);
        double[] f = [.. Enumerable.Repeat(F, Size)];
        double[] cr = [.. Enumerable.Repeat(Cr, Size)];
        var trialF = new double[Size];
        var trialCr = new double[Size];

        while (search.NextGeneration(parents))
        {
            search.Record("f", f);
            search.Record("cr", cr);
            for (var i = 0; i < Size; i++)
            {
                trialF[i] = random.Chance(TauF) ? random.Uniform(0.1, 1) : f[i];
                trialCr[i] = random.Chance(TauCr) ? random.Uniform() : cr[i];
                Rand1Bin(trials[i], parents, i, trialF[i], trialCr[i], search);
            }
            search.Evaluate(trials);
            foreach (var i in Selection.Greedy(parents, trials, strict: SelectBy == SelectionKind.Strict))
            {
                f[i] = trialF[i];
                cr[i] = trialCr[i];
            }
        }
    }
}
