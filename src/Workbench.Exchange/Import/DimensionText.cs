using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Exchange.Import;

/// <summary>Finds a dimension in words, such as "10D", "D = 10" or "summary_dim30".</summary>
internal static partial class DimensionText
{
    /// <summary>Null unless the text gives exactly one.</summary>
    public static int? In(string text)
    {
        if (!text.AsSpan().ContainsAny('d', 'D'))
            return null;
        var found = Mention()
            .Matches(LogText.Label(text))
            .Select(match => int.Parse(match.Groups["d"].Value, CultureInfo.InvariantCulture));
        return found.Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>Whether the text is a dimension and nothing else.</summary>
    public static bool IsOnly(string text) => In(text) is not null && Mention().Match(text).Length == text.Length;

    /// <summary>
    /// The length of a vector such as "[1.5 2 3]"; null for other text, and for one that is abridged.
    /// </summary>
    public static int? OfPoint(string text)
    {
        if (!text.StartsWith('['))
            return null;
        var parts = text.Split([' ', '\n', ',', ';', '[', ']', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        return parts.Length > 0 && parts.All(part => LogText.Number(part) is not null) ? parts.Length : null;
    }

    [GeneratedRegex(
        "(?<![a-z0-9])((d|dims?|dimensions?)[ =:_-]*(?<d>[1-9][0-9]{0,5})"
            + "|(?<d>[1-9][0-9]{0,5})[ -]?(d|dims?|dimension(s|al)?))"
            + "(?![a-z0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Mention();
}
