namespace Workbench.Sdk;

/// <summary>
/// An algorithm whose parameters choose its parts. A report describes each configuration in a paragraph, and names the
/// preset that is nearest to it.
/// </summary>
public interface IModular
{
    /// <summary>The parts that its parameters have chosen, in the order in which to describe them.</summary>
    IEnumerable<ModularPart> Describe();
}

/// <summary>One part of an <see cref="IModular"/> algorithm.</summary>
/// <param name="Sentence">What it does, with a full stop.</param>
/// <param name="Cites">The publication that it comes from.</param>
public sealed record ModularPart(string Sentence, string? Cites = null)
{
    /// <summary>Whether it favours the origin. A report says so where an optimum lies there.</summary>
    public bool DrawnToOrigin { get; init; }
}
