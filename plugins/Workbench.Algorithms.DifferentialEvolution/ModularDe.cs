using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// One loop of differential evolution whose parts are parameters. The mutant is base + F(reference - base) + F times
/// one or two differences. Each preset evaluates the very points of the algorithm that it is named for.
/// </summary>
[Algorithm(
    "modular-de",
    Name = "Modular DE",
    Cites = "after Vermetten et al. 2023",
    Regenerates = true,
    TakesEpsilon = true,
    Summary = "DE whose parts are parameters. Its presets are six published variants."
)]
[Preset("de/rand/1/bin")]
[Preset("jde", "np: 100", "f-control: inherited", "cr-control: inherited", "selection: strict")]
[Preset(
    "jade",
    "np: auto",
    "auto-np: jade",
    "base: target",
    "reference: p-best",
    "repair: midpoint",
    "p: 0.05",
    "archive: trimmed",
    "f-control: running-mean",
    "cr-control: running-mean",
    "cr: 0.5",
    "selection: strict"
)]
[Preset(
    "shade",
    "np: 100",
    "base: target",
    "reference: p-best",
    "repair: midpoint",
    "f-control: memory",
    "cr-control: memory",
    "p: 0.2",
    "p-rule: random",
    "archive: trimmed",
    "cr: 0.5",
    "memory: 100",
    "memory-rule: shade"
)]
[Preset(
    "lshade",
    "np: 18*D",
    "size: linear",
    "base: target",
    "reference: p-best",
    "repair: midpoint",
    "f-control: memory",
    "cr-control: memory",
    "archive: overwritten",
    "archive-size: 2.6",
    "cr: 0.5"
)]
[Preset(
    "jso",
    "np: auto",
    "size: linear",
    "base: target",
    "reference: p-best",
    "repair: midpoint",
    "f-control: memory",
    "cr-control: memory",
    "p: 0.25",
    "p-rule: falling",
    "weighted: true",
    "archive: overwritten",
    "f: 0.3",
    "cr: 0.8",
    "memory: 5",
    "memory-rule: jso",
    "early-limits: true"
)]
public sealed class ModularDe : IAlgorithm, IModular
{
    [Parameter("np", Min = 4, Tune = [6, 400], Summary = "population size at the start")]
    public int? Size { get; init; } = 50;

    [Parameter("auto-np", When = "np: auto", Summary = "whose formula 'np: auto' stands for")]
    public AutoSize SizeBy { get; init; }

    [Parameter("size", Summary = "how the population shrinks")]
    public SizePart Schedule { get; init; }

    [Parameter(
        "np-min",
        Min = 4,
        Tune = [4, 40],
        When = "size: linear, non-linear",
        Summary = "population size at the end"
    )]
    public int LastSize { get; init; } = 4;

    [Parameter("start", Summary = "how the first population is spread")]
    public StartPart Start { get; init; }

    [Parameter("base", Summary = "the point that a mutant starts from")]
    public BasePart Base { get; init; }

    [Parameter("reference", Summary = "the point that the base moves towards")]
    public ReferencePart Reference { get; init; }

    [Parameter(
        "p",
        Above = 0,
        Max = 1,
        Tune = [0.02, 0.6],
        When = "reference: p-best",
        Summary = "share of the population that counts as p-best"
    )]
    public double P { get; init; } = 0.11;

    [Parameter(
        "p-rule",
        When = "reference: p-best",
        Summary = "random draws the share between 2/np and p; falling halves it over the run"
    )]
    public PBestRule PRule { get; init; }

    [Parameter(
        "weighted",
        When = "reference: best, rand, p-best",
        Summary = "whether the move to the reference has jSO's 0.7F, 0.8F and 1.2F"
    )]
    public bool IsWeighted { get; init; }

    [Parameter("differences", Min = 1, Max = 2, Summary = "the number of terms F(x_a - x_b)")]
    public int Differences { get; init; } = 1;

    [Parameter("pressure", Summary = "rank favours good members as added donors; ordered puts the better donor first")]
    public PressurePart Pressure { get; init; }

    [Parameter("archive", Summary = "trimmed is JADE's archive, and overwritten L-SHADE's")]
    public ArchivePart ArchiveBy { get; init; }

    [Parameter(
        "archive-size",
        Above = 0,
        Max = 100,
        Tune = [0.2, 3],
        When = "archive: trimmed, overwritten",
        Summary = "the archive's capacity, as a multiple of the population size"
    )]
    public double ArchiveRate { get; init; } = 1;

    [Parameter(
        "archive-use",
        When = "archive: trimmed, overwritten",
        Summary = "how often the subtracted donor comes from the archive"
    )]
    public ArchiveUse ArchiveUse { get; init; }

    [Parameter("crossover", Summary = "how a mutant becomes a trial")]
    public CrossoverPart CrossBy { get; init; }

    [Parameter(
        "eigen-rate",
        Min = 0,
        Max = 1,
        When = "crossover: eigen",
        Summary = "probability that a generation crosses along the axes, and not by bin"
    )]
    public double EigenChance { get; init; } = 0.4;

    [Parameter(
        "eigen-members",
        Above = 0,
        Max = 1,
        Tune = [0.2, 1],
        When = "crossover: eigen",
        Summary = "share of the best members that give the axes"
    )]
    public double EigenShare { get; init; } = 0.5;

    [Parameter("f-control", Summary = "how a trial gets its F")]
    public FControl FBy { get; init; }

    [Parameter(
        "f",
        Above = 0,
        Max = 2,
        Tune = [0.1, 1],
        When = "f-control: fixed, inherited, running-mean, memory",
        Summary = "F, or its centre at the start"
    )]
    public double F { get; init; } = 0.5;

    [Parameter("cr-control", When = "crossover: bin, exp, eigen, good-member", Summary = "how a trial gets its CR")]
    public CrControl CrBy { get; init; }

    [Parameter(
        "cr",
        Min = 0,
        Max = 1,
        When = "cr-control: fixed, inherited, running-mean, memory",
        Summary = "CR, or its centre at the start"
    )]
    public double Cr { get; init; } = 0.9;

    [Parameter(
        "sorted-cr",
        When = "cr-control: dither, running-mean, memory",
        Summary = "whether better members get the smaller rates"
    )]
    public bool SortsCr { get; init; }

    [Parameter(
        "tau",
        Min = 0,
        Max = 1,
        Tune = [0.01, 0.5],
        When = "f-control: inherited or cr-control: inherited",
        Summary = "probability that an inherited value is drawn anew"
    )]
    public double Tau { get; init; } = 0.1;

    [Parameter(
        "c",
        Min = 0,
        Max = 1,
        Tune = [0.01, 0.5],
        When = "f-control: running-mean or cr-control: running-mean",
        Summary = "learning rate of a running mean"
    )]
    public double C { get; init; } = 0.1;

    [Parameter(
        "memory",
        Min = 1,
        Max = 1_000_000,
        Tune = [2, 100],
        When = "f-control: memory or cr-control: memory",
        Summary = "slots in each memory, H"
    )]
    public int MemorySize { get; init; } = 6;

    [Parameter(
        "memory-rule",
        When = "f-control: memory or cr-control: memory",
        Summary = "whose rules the memories follow"
    )]
    public MemoryRule MemoryRule { get; init; } = MemoryRule.Lshade;

    [Parameter("early-limits", Summary = "whether F and CR have jSO's limits early in the run")]
    public bool LimitsEarly { get; init; }

    [Parameter("repair", Summary = "how a trial returns to the box")]
    public RepairPart RepairBy { get; init; }

    [Parameter("selection", Summary = "greedy is ≤, strict is <, plus is μ+λ")]
    public SelectionPart SelectBy { get; init; }

    [Parameter("restart", Summary = "when the population is drawn anew")]
    public RestartPart RestartBy { get; init; }

    [Parameter(
        "restart-spread",
        Min = 0,
        Tune = [1e-12, 0.01],
        When = "restart: collapse",
        Summary = "the difference of values below which the population has collapsed"
    )]
    public double CollapsedSpread { get; init; } = 1e-12;

    [Parameter(
        "restart-patience",
        Above = 0,
        Max = 1,
        Tune = [0.01, 0.3],
        When = "restart: stagnation",
        Summary = "the share of the budget that may pass without a new best member"
    )]
    public double Patience { get; init; } = 0.1;

    [Parameter(
        "restart-keeps-best",
        When = "restart: collapse, stagnation",
        Summary = "whether the best member survives a restart"
    )]
    public bool KeepsBest { get; init; }

    /// <summary>Whether a part follows the progress. Otherwise a short run is the start of a long one.</summary>
    internal bool IsPaced =>
        Schedule != SizePart.Constant
        || PRule == PBestRule.Falling
        || IsWeighted
        || LimitsEarly
        || RestartBy == RestartPart.Stagnation;

    public IEnumerable<ParameterFault> Validate(int dimension)
    {
        var donors =
            2 * Differences
            + (Base is BasePart.Rand or BasePart.ScaledRand ? 1 : 0)
            + (Reference == ReferencePart.Rand ? 1 : 0);
        var first = FirstSize(dimension);
        if (first <= donors)
            yield return new("np", $"needs np ≥ {donors + 1} for its {donors} donors");
        if (Schedule != SizePart.Constant && LastSize <= donors)
            yield return new("np-min", $"needs np-min ≥ {donors + 1} for its {donors} donors");
        if (Schedule != SizePart.Constant && first < LastSize)
            yield return new("np", $"needs np ≥ np-min, but they are {first} and {LastSize}");
    }

    public void Run(Search search) => new ModularLoop(this, search).Run();

    public IEnumerable<ModularPart> Describe() => new ModularDescription(this).Parts();

    internal int FirstSize(int dimension) =>
        Size ?? (SizeBy == AutoSize.Jade ? PopulationSchedule.OfJade(dimension) : JsoRules.FirstSize(dimension));
}
