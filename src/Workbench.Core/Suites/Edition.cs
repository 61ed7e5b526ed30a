using Workbench.Core.Files;

namespace Workbench.Core.Suites;

/// <summary>A competition on a suite, whose entrants' files give the functions by number alone.</summary>
/// <param name="Name">As --suite takes it.</param>
/// <param name="Suite">Whose functions it ran.</param>
internal sealed record Edition(string Name, Suite Suite)
{
    public static IReadOnlyList<Edition> All { get; } =
    [
        .. KnownSuites
            .All.SelectMany(suite => suite.Editions.Select(name => new Edition(name, suite)))
            .OrderBy(edition => edition.Name, StringComparer.Ordinal),
    ];

    /// <summary>Whether it came after the suite's own, and so counts the functions without the withdrawn.</summary>
    public bool IsRenumbered => Name != Suite.Name;

    /// <exception cref="InputException">None has this name.</exception>
    public static Edition Named(string name)
    {
        var plain = string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        return All.FirstOrDefault(edition => edition.Name == plain)
            ?? throw new InputException(
                null,
                null,
                $"--suite: '{name}' is unknown; give one of {string.Join(", ", All.Select(edition => edition.Name))}"
            );
    }

    /// <summary>The evaluations that it allows; null if it sets none in this dimension.</summary>
    public long? BudgetIn(int dimension) => Suite.Budget?.In(dimension);
}
