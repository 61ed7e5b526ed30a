namespace Workbench.Core.Records;

/// <summary>The names that a manifest may use for the parts of a report.</summary>
internal sealed record Vocabulary(
    IReadOnlyList<string> Sections,
    IReadOnlyList<string> Tables,
    IReadOnlyList<string> Figures
);
