using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Reporting.References;

/// <summary>Writes a work as a BibTeX entry in ASCII.</summary>
internal static partial class BibtexEntry
{
    public static string Of(Work work)
    {
        (string Name, string? Value)[] fields =
        [
            ("author", Escape(string.Join(" and ", work.Authors))),
            ("title", Escape(ProtectCapitals(work.Title))),
            (VenueField(work.Type), Escape(work.Venue)),
            ("publisher", work.Publisher is null ? null : Escape(work.Publisher)),
            ("year", work.Year.ToString(CultureInfo.InvariantCulture)),
            ("volume", work.Volume),
            ("number", work.Number),
            ("pages", work.Pages?.Replace("-", "--", StringComparison.Ordinal)),
            ("doi", work.Doi),
        ];
        var lines = fields
            .Where(field => field.Value is not null)
            .Select(field => $"  {field.Name} = {{{field.Value}}}");
        return $"@{work.Type.ToString().ToLowerInvariant()}{{{work.Key},\n{string.Join(",\n", lines)}\n}}";
    }

    private static string VenueField(WorkType type) =>
        type switch
        {
            WorkType.Article => "journal",
            WorkType.InProceedings or WorkType.InCollection => "booktitle",
            WorkType.Book => "publisher",
            WorkType.TechReport => "institution",
            WorkType.PhdThesis => "school",
            _ => "howpublished",
        };

    // Styles lower every capital outside braces, except a title's first letter.
    private static string ProtectCapitals(string title) =>
        Words()
            .Replace(title, word =>
                word.Value.Skip(word.Index == 0 ? 1 : 0).Any(char.IsUpper) ? $"{{{word.Value}}}" : word.Value
            );

    // An accented letter gets braces of its own, so that BibTeX sorts and abbreviates it as one letter.
    private static string Escape(string text) =>
        AccentedLetters()
            .Replace(text.Replace("–", "--", StringComparison.Ordinal).Normalize(NormalizationForm.FormD), letter =>
                $@"{{\{Accent(letter.Value[1])}{{{Undotted(letter.Value[0])}}}}}"
            );

    private static string Undotted(char letter) => letter == 'i' ? @"\i" : letter.ToString();

    private static char Accent(char mark) =>
        mark switch
        {
            '\u0300' => '`',
            '\u0301' => '\'',
            '\u0302' => '^',
            '\u0303' => '~',
            '\u0308' => '"',
            '\u030C' => 'v',
            '\u0327' => 'c',
            _ => throw new ArgumentOutOfRangeException(nameof(mark), mark, "This accent has no LaTeX command here."),
        };

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Words();

    [GeneratedRegex(@"\p{L}\p{Mn}")]
    private static partial Regex AccentedLetters();
}
