using System.Text;
using System.Text.RegularExpressions;

namespace Workbench.Reporting.Export;

internal static partial class OfficeText
{
    /// <summary>
    /// What XML can hold of a text. Office would read _x0041_ as the letter A, unless that is escaped.
    /// </summary>
    public static string Of(string text) => Escape().Replace(InXml(text), "_x005F_");

    public static string InXml(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())
        );

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escape();
}
