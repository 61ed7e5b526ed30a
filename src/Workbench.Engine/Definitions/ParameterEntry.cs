namespace Workbench.Engine.Definitions;

/// <summary>A parameter's values: more than one make a sweep.</summary>
internal sealed record ParameterEntry(string Name, IReadOnlyList<Written> Values, int Line = 0)
{
    /// <summary>Two of the values that could be one number with a decimal comma, as in [0,5].</summary>
    public string? SplitNumber { get; init; }
}
