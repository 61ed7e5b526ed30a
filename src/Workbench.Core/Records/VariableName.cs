namespace Workbench.Core.Records;

/// <summary>What a problem calls one of its variables.</summary>
/// <param name="Name">The user's text.</param>
/// <param name="Words">Of a choice among words. A stored point has the word's place in this list.</param>
internal sealed record VariableName(string Name, IReadOnlyList<string>? Words);
