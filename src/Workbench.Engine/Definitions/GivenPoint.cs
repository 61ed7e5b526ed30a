namespace Workbench.Engine.Definitions;

/// <summary>A point as its user wrote it. Only its objective knows whether a value is a number or a word.</summary>
/// <param name="Values">In the order of the variables, or else of the names.</param>
/// <param name="Names">Null if it is a list.</param>
internal sealed record GivenPoint(IReadOnlyList<string> Values, IReadOnlyList<string>? Names = null)
{
    public int Length => Values.Count;
}
