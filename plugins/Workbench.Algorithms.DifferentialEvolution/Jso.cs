using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>Follows the authors' code where that differs from their paper: M_F starts at 0.3, and p falls.</summary>
[Algorithm(
    "jso",
    Name = "jSO",
    Cites = "Brest, Sepesy Maučec and Bošković 2017",
    Fidelity = Fidelity.Validated,
    Regenerates = true,
    TakesEpsilon = true,
    Set = "champions",
    Summary = "L-SHADE with limits on F and CR early in the run, and a pull towards the p-best member that grows."
)]
[Preset("published", Validated = true)]
public sealed class Jso() : ShadeFamily(memory: 5, f: 0.3, cr: 0.8, archive: 1)
{
    [Parameter("np", Min = 3, Summary = "population size at the start; auto is 25·√D·ln D, and at least 10")]
    public int? Size { get; init; }

    [Parameter("np-min", Min = 3, Summary = "population size at the end")]
    public int LastSize { get; init; } = 4;

    [Parameter(
        "p",
        Above = 0,
        Max = 1,
        Summary = "share of the population that counts as p-best at the start; it falls to half"
    )]
    public double P { get; init; } = 0.25;

    public override IEnumerable<ParameterFault> Validate(int dimension) =>
        ValidateShrinking(SizeAt(0, dimension), LastSize);

    internal override int SizeAt(double progress, int dimension) =>
        PopulationSchedule.Linear(Size ?? JsoRules.FirstSize(dimension), LastSize, progress);

    internal override (double F, double Cr) Draw(
        SuccessMemory f,
        SuccessMemory cr,
        int slot,
        double progress,
        RandomSource random
    )
    {
        // The last slot of each memory always stands for 0.9.
        var drawnF = JsoRules.DrawF(f, slot, random);
        var drawnCr = JsoRules.DrawCr(cr, slot, random);

        // Early in the run, F is at most 0.7, and CR at least 0.7 and then 0.6.
        return JsoRules.Limit(drawnF, drawnCr, progress);
    }

    /// <summary>The p-best share falls to half, and in the first half of the run the target is not chosen.</summary>
    internal override int ChoosePBest(ReadOnlySpan<int> ranking, int i, double progress, RandomSource random) =>
        JsoRules.ChoosePBest(ranking, i, P, progress, random);

    /// <summary>The factor of the move towards the p-best member grows from 0.7F through 0.8F to 1.2F.</summary>
    internal override double Pull(double f, double progress) => JsoRules.Pull(f, progress);

    /// <summary>The oldest slot of each memory moves half-way to the weighted Lehmer mean of the successes.</summary>
    internal override void Learn(SuccessMemory f, SuccessMemory cr, SuccessSet goodF, SuccessSet goodCr) =>
        JsoRules.Learn(f, cr, goodF, goodCr);
}
