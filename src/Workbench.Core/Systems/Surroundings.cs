namespace Workbench.Core.Systems;

/// <summary>Where a program runs, and the environment variables that it gets beside ours.</summary>
internal sealed record Surroundings(string Folder, IReadOnlyDictionary<string, string> Variables);
