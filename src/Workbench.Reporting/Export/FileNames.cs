using Workbench.Core.Files;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;

namespace Workbench.Reporting.Export;

/// <summary>
/// Makes names from users' labels that are safe on any file system, and distinct on all of them.
/// </summary>
/// <param name="asciiOnly">For names that a LaTeX document must spell.</param>
internal sealed class FileNames(bool asciiOnly = false)
{
    private const int MostBytes = 100;
    private readonly DistinctNames names = new();

    public string Next(string wish)
    {
        var spaced = string.Concat(wish.Select(letter => Keeps(letter) ? char.ToLowerInvariant(letter) : ' '));
        var words = NameLetters.Cut(spaced, MostBytes).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return names.Next(string.Join('-', words));
    }

    public string Next<T>(Exhibit<T> exhibit)
        where T : Block => exhibit.IsNamed ? names.Next(exhibit.Name) : Next(exhibit.Name);

    /// <summary>Of a figure that takes several files.</summary>
    public static string OfPage(string name, int page) => page == 0 ? name : $"{name}-part{Whole(page + 1)}";

    private bool Keeps(char letter) => asciiOnly ? char.IsAsciiLetterOrDigit(letter) : NameLetters.Has(letter);
}
