namespace Workbench.Engine.Definitions;

/// <summary>A value, and the line of the manifest that gave it; 0 if none did.</summary>
internal sealed record Located<T>(T Value, int Line = 0);

/// <summary>A value as its user wrote it, where the spelling matters.</summary>
internal sealed record Written(string Text, int Line = 0)
{
    /// <summary>Where its text starts in the line; 0 if that is not known.</summary>
    public int Column { get; init; }

    /// <summary>Whether it is marked as text, and so is no number.</summary>
    public bool IsQuoted { get; init; }
}
