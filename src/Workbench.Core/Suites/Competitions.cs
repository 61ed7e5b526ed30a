namespace Workbench.Core.Suites;

/// <summary>The protocols that a manifest can name.</summary>
internal static class Competitions
{
    /// <summary>Those with the same kind of table stand together, by year.</summary>
    public static IReadOnlyList<Competition> All { get; } =
    [
        .. KnownSuites
            .All.SelectMany(suite => suite.Protocols(suite))
            .OrderBy(competition => competition.Table)
            .ThenBy(competition => competition.Name, StringComparer.Ordinal),
    ];

    public static IEnumerable<string> Names => All.Select(competition => competition.Name);

    /// <summary>"CEC 2022" and "cec-2022" are understood too.</summary>
    public static Competition? Named(string name)
    {
        var bare = string.Concat(name.Where(letter => letter is not (' ' or '-' or '_')));
        return All.FirstOrDefault(competition => competition.Name.Equals(bare, StringComparison.OrdinalIgnoreCase));
    }
}
