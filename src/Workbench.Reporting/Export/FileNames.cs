using Workbench.Core.Files;

namespace Workbench.Reporting.Export;

/// <summary>
/// Makes names from users' labels that are safe on any file system, and distinct even where case is ignored.
/// </summary>
/// <param name="asciiOnly">For names that a LaTeX document must spell.</param>
internal sealed class FileNames(bool asciiOnly = false)
{
    private const int MostBytes = 100;
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string Next(string wish)
    {
        var spaced = string.Concat(wish.Select(letter => Keeps(letter) ? char.ToLowerInvariant(letter) : ' '));
        var words = NameLetters.Cut(spaced, MostBytes).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var stem = string.Join('-', words);
        var name = stem;
        for (var copy = 2; !taken.Add(name); copy++)
            name = $"{stem}-{copy}";
        return name;
    }

    private bool Keeps(char letter) => asciiOnly ? char.IsAsciiLetterOrDigit(letter) : NameLetters.Has(letter);
}
