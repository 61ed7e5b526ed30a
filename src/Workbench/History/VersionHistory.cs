using Workbench.Analysis.Speed;

namespace Workbench.History;

/// <summary>How a version fares against some others.</summary>
/// <param name="WinShare">The chance that its run beats one of theirs.</param>
/// <param name="Speedup">Null if no problem has one.</param>
internal sealed record Showing(double WinShare, Speedup? Speedup);

/// <summary>One version of an algorithm, or one confirmation of it.</summary>
/// <param name="Name">"3", or "confirmation 1".</param>
/// <param name="Made">When it was first planned, in UTC.</param>
/// <param name="Change">What sets it apart from the version before.</param>
/// <param name="AgainstRivals">Null if they share no problem.</param>
/// <param name="AgainstPrevious">Likewise.</param>
internal sealed record VersionLine(
    string Name,
    string Made,
    string Change,
    Showing? AgainstRivals,
    Showing? AgainstPrevious
)
{
    /// <summary>Whether the folder's results are these.</summary>
    public bool IsCurrent { get; init; }

    /// <summary>Whether it lacks some of the trials that its rivals have.</summary>
    public bool IsPartial { get; init; }
}

/// <summary>The versions of an algorithm that a folder has run, the oldest first, and then its confirmations.</summary>
internal sealed record VersionHistory(string Label, IReadOnlyList<string> Rivals, IReadOnlyList<VersionLine> Lines)
{
    /// <summary>How many earlier plans had another seed in their manifest, and are left out.</summary>
    public int OnOtherSeeds { get; init; }
}
