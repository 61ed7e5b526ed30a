namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>How the first population is spread.</summary>
public enum StartPart
{
    Uniform,
    Lhs,
    Halton,
    Opposition,
}

/// <summary>Whose formula gives the population size.</summary>
public enum AutoSize
{
    Jso,
    Jade,
}

/// <summary>How the population size changes with the progress.</summary>
public enum SizePart
{
    Constant,
    Linear,
    NonLinear,
}

/// <summary>The point that a mutant starts from.</summary>
public enum BasePart
{
    Rand,
    Best,
    Target,
    ScaledRand,
}

/// <summary>The point that the base moves towards.</summary>
public enum ReferencePart
{
    None,
    Best,
    Rand,
    PBest,
}

/// <summary>How the share of p-best members is set.</summary>
public enum PBestRule
{
    Fixed,
    Random,
    Falling,
}

/// <summary>How the donors of a difference are chosen.</summary>
public enum PressurePart
{
    Uniform,
    Rank,
    Ordered,
}

/// <summary>How beaten parents enter a full archive.</summary>
public enum ArchivePart
{
    None,
    Trimmed,
    Overwritten,
}

/// <summary>How often the subtracted donor comes from the archive.</summary>
public enum ArchiveUse
{
    Pooled,
    Half,
    Learned,
}

/// <summary>How a mutant becomes a trial.</summary>
public enum CrossoverPart
{
    Bin,
    Exp,
    None,
    Eigen,
    GoodMember,
}

/// <summary>How a trial gets its F.</summary>
public enum FControl
{
    Fixed,
    Dither,
    Pool,
    Inherited,
    RunningMean,
    Memory,
    SuccessRate,
}

/// <summary>How a trial gets its CR.</summary>
public enum CrControl
{
    Fixed,
    Dither,
    Pool,
    Inherited,
    RunningMean,
    Memory,
}

/// <summary>Whose rules the memories follow.</summary>
public enum MemoryRule
{
    Shade,
    Lshade,
    Jso,
}

/// <summary>How a trial returns to the box.</summary>
public enum RepairPart
{
    Clip,
    Midpoint,
    Resample,
    Reflect,
    Fold,
    Wrap,
    NearBound,
    Rebuild,
}

/// <summary>Whom a trial meets, and when it wins.</summary>
public enum SelectionPart
{
    Greedy,
    Strict,
    Plus,
    InPlace,
    Crowding,
}

/// <summary>When the population is drawn anew.</summary>
public enum RestartPart
{
    None,
    Collapse,
    Stagnation,
}
