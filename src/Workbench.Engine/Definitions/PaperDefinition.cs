using Workbench.Core.Records;

namespace Workbench.Engine.Definitions;

/// <summary>The paper that an export makes of an experiment. It changes no trial.</summary>
internal sealed record PaperDefinition
{
    /// <summary>Null if the user does not say which pages the paper has.</summary>
    public PageStyle? Style { get; init; }

    /// <summary>Null if the user names none.</summary>
    public IReadOnlyList<ExhibitEntry>? Tables { get; init; }

    /// <inheritdoc cref="Tables"/>
    public IReadOnlyList<ExhibitEntry>? Figures { get; init; }
}

/// <summary>One of a paper's tables or figures, with the choice of results that it shows.</summary>
/// <param name="Name">That of its file.</param>
/// <param name="LineOf">Where a key of it stands.</param>
internal sealed record ExhibitEntry(string Name, Func<string, int> LineOf)
{
    public string Show { get; init; } = "";

    public IReadOnlyList<string> Algorithms { get; init; } = [];

    public IReadOnlyList<string> Objectives { get; init; } = [];

    public IReadOnlyList<int> Dimensions { get; init; } = [];

    public string? At { get; init; }

    public string? Candidate { get; init; }

    public string? Caption { get; init; }

    public Breadth? Breadth { get; init; }

    public string? Parameter { get; init; }
}
