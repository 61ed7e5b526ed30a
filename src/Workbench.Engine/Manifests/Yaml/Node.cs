using Workbench.Engine.Definitions;

namespace Workbench.Engine.Manifests.Yaml;

/// <summary>A value in a manifest, and where it stands. Lines and columns count from 1.</summary>
internal abstract record Node(int Line, int Column);

/// <param name="Line">Where it starts.</param>
/// <param name="Column">Where its text starts, if that is on one line and free of escapes; else 0.</param>
/// <param name="Text">What it says.</param>
/// <param name="IsEmpty">Whether nothing, or null, was written.</param>
internal sealed record Scalar(int Line, int Column, string Text, bool IsEmpty) : Node(Line, Column)
{
    /// <summary>Whether it is marked as text, by quotes or as a block.</summary>
    public bool IsQuoted { get; init; }

    public Located<string> Trimmed() => new(Text.Trim(), Line);

    public Written Written() => new(Text, Line) { Column = Column, IsQuoted = IsQuoted };
}

/// <param name="Line">Where it starts.</param>
/// <param name="Column">Where it starts.</param>
/// <param name="Items">What it holds.</param>
/// <param name="SplitNumber">Two of its items that could be one number with a decimal comma, as in [0,5].</param>
internal sealed record Sequence(int Line, int Column, IReadOnlyList<Node> Items, string? SplitNumber)
    : Node(Line, Column);

internal sealed record Mapping(int Line, int Column, IReadOnlyList<(Scalar Key, Node Value)> Entries)
    : Node(Line, Column);
