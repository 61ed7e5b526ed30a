using System.Text.RegularExpressions;

namespace Workbench.Exchange.Import;

/// <summary>
/// A cell as papers print it: "4.89e+06 ± 7.3e+06", "1.2 (0.3) +", "(0.3)≈", or just a number.
/// A test's sign is dropped.
/// </summary>
/// <param name="Value">The first number's text; empty if there is only a deviation.</param>
/// <param name="Deviation">Empty if there is none.</param>
internal sealed partial record QuotedCell(string Value, string Deviation)
{
    private const string Number =
        "'?[-+−]?([.,]?[0-9][0-9.,'’]*([ \u00A0\u202F][0-9]{3}([.,][0-9]+)?)*(e[-+−]?[0-9]+)?|nan|inf(inity)?)";
    private const string Sign = @"(\s*[(\[]?[-+−–=≈~†‡*<>↑↓]+[)\]]?)?";

    /// <summary>Null for a cell that holds something else.</summary>
    public static QuotedCell? Of(string cell)
    {
        if (cell.Length > 100 || Form().Match(LogText.Narrow(cell)) is not { Success: true } match)
            return null;
        var value = match.Groups["value"].Value;
        var bracketed = match.Groups["bracketed"].Value;

        // "1.2e+03 (2)" gives a rank.
        var isRank =
            bracketed is [>= '1' and <= '9'] or [>= '1' and <= '9', >= '0' and <= '9']
            && value.AsSpan().ContainsAny(".,eE");
        var deviation = isRank ? "" : bracketed + match.Groups["deviation"].Value;
        return value.Length + deviation.Length > 0 ? new QuotedCell(value, deviation) : null;
    }

    /// <summary>Whether a cell holds a number, alone or as papers print it.</summary>
    public static bool IsNumeric(string cell) => Of(cell) is not null || TableNumbers.IsMissing(cell);

    [GeneratedRegex(
        @"^(?<value>"
            + Number
            + @")?\s*((±|\+/?-|\$?\\pm\$?)\s*(?<deviation>"
            + Number
            + @")|\(\s*±?\s*(?<bracketed>"
            + Number
            + @")\s*\))?"
            + Sign
            + "$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Form();
}
