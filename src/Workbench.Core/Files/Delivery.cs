namespace Workbench.Core.Files;

/// <summary>What came of putting an output in its folder.</summary>
/// <param name="Paths">Its files.</param>
/// <param name="Removed">The names of the outdated files that are gone.</param>
/// <param name="Displaced">The files that were in the way, each with the reason why it was not replaced.</param>
/// <param name="Refuge">The folder that has those now.</param>
/// <param name="Faults">One for each file that is locked. The others are in place.</param>
internal sealed record Delivery(
    IReadOnlyList<string> Paths,
    IReadOnlyList<string> Removed,
    IReadOnlyList<(string Name, string Reason)> Displaced,
    string Refuge,
    IReadOnlyList<OutputException> Faults
);
