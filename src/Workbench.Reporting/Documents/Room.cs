using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Documents;

/// <summary>
/// The room in which figures are laid out, in units in which their text has the size of <see cref="Theme.Label"/>.
/// </summary>
/// <param name="Wide">The width of a grid, a map or a diagram.</param>
/// <param name="Narrow">That of a single chart.</param>
/// <param name="Height">What a page holds, besides a legend and a caption.</param>
internal sealed record Room(double Wide, double Narrow, double Height)
{
    public static Room OfReport { get; } = new(Theme.Width, Narrow: 340, Height: 560);

    /// <summary>Whether one table or figure is wanted, however large, and not a series of handy ones.</summary>
    public bool KeepsWhole { get; init; }

    /// <summary>The items for each table or figure of a series.</summary>
    public IEnumerable<T[]> Series<T>(IReadOnlyList<T> items, int most) =>
        Evenly(items, KeepsWhole ? Math.Max(1, items.Count) : most);

    /// <summary>As few parts as it takes, all of about one size.</summary>
    public static IEnumerable<T[]> Evenly<T>(IReadOnlyList<T> items, int most)
    {
        var parts = (items.Count + most - 1) / most;
        return Enumerable.Range(0, parts).Select(part => items.Take(Start(part)..Start(part + 1)).ToArray());

        int Start(int part) => (part * items.Count + parts - 1) / parts;
    }
}
