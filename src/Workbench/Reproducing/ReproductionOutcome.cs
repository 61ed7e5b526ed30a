using Workbench.Core.Records;

namespace Workbench.Reproducing;

/// <summary>A trial that is at odds with the report, what differs, and the likeliest cause.</summary>
internal sealed record Difference(TrialSlot Slot, string What, string Cause);

/// <summary>How the trials of a report compare with the same trials run here. The numbers count trials.</summary>
internal sealed record ReproductionOutcome
{
    public required int Reported { get; init; }
    public required int Compared { get; init; }

    /// <summary>Those that timed out in the report, and so have no numbers.</summary>
    public required int TimedOut { get; init; }

    /// <summary>Those that the report's run gave up.</summary>
    public required int NotRun { get; init; }

    /// <summary>Those of algorithms or problems that a wildcard names here, but that the report lacks.</summary>
    public required int Unreported { get; init; }

    /// <summary>In manifest order.</summary>
    public required IReadOnlyList<Difference> Differences { get; init; }

    public bool IsIdentical => Differences.Count == 0 && Compared > 0;
    public bool IsSample => Compared + TimedOut + NotRun != Reported;
}
