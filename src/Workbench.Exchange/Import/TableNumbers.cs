using System.Globalization;
using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>
/// Reads a table's numbers. Whether 1,234 is above a thousand is settled once for the file, by its other numbers.
/// </summary>
internal sealed partial class TableNumbers(HeadedTable table, IEnumerable<string> results)
{
    private readonly Dictionary<ColumnRole, bool> hasBareCounts = [];
    private readonly char? mark = results
        .Select(cell => DecimalMarkOf(Plain(cell)))
        .FirstOrDefault(found => found is not null);

    // Without other evidence, a spreadsheet that separates with semicolons writes decimal commas, and any other decimal
    // points.
    private char Mark => mark ?? (table.Sheet.Delimiter == ";" ? ',' : '.');

    public static bool IsMissing(string cell) => cell is "#N/A" or "#NUM!" or "#DIV/0!" or "N/A" or "n/a" or "NA";

    private static bool IsDash(string cell) => cell is "-" or "–" or "—";

    /// <summary>A count, for telling layouts apart; null for anything else.</summary>
    public static double? Rough(string cell)
    {
        if (cell is "" || long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out _))
            return LogText.Number(cell);
        var text = Plain(cell);
        var separator = Grouped().Match(text).Groups["separator"].Value;
        return Parse(text, separator is [var thousands] ? Other(thousands) : DecimalMarkOf(text) ?? '.');
    }

    /// <summary>Null for anything but a number.</summary>
    private double? Lenient(string cell) => Parse(Plain(cell), Mark);

    /// <summary>Null for an empty cell.</summary>
    /// <param name="row">Where it is.</param>
    /// <param name="cell">Its text.</param>
    /// <param name="noun">What a message calls it.</param>
    public double? Real(SheetRow row, string cell, string noun)
    {
        if (cell is "")
            return null;
        if (mark == '.' && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain))
            return plain;
        var text = Plain(cell);
        if (IsMissing(text) || IsDash(text))
            return double.NaN;
        if (mark is null && Grouped().IsMatch(text) && !text.Contains(Mark, StringComparison.Ordinal))
            throw Fault(
                row,
                cell,
                noun,
                "could be a decimal or thousands; save the numbers without separators of thousands, with more decimals"
            );
        return Parse(text, Mark) ?? throw Fault(row, cell, noun, $"is not a number such as 1{Mark}5e-3; correct it");
    }

    /// <summary>Null for an empty cell and for NaN.</summary>
    public double? Result(SheetRow row, string cell, string noun) =>
        Real(row, cell, noun) is { } value and not double.NaN ? value + 0 : null;

    /// <summary>Half a unit of a number's last digit, by which rounding may have moved it; 0 for a zero.</summary>
    public double Resolution(string cell)
    {
        var parts = Plain(cell).Split('e', 'E');
        var decimals = parts[0].Split(Mark) is [_, var fraction] ? fraction.Length : 0;
        var exponent = parts.Length > 1 ? LogText.Number(parts[1]) ?? 0 : 0;
        return Lenient(cell) is { } value and not 0 && double.IsFinite(value)
            ? 0.5 * Math.Pow(10, exponent - decimals)
            : 0;
    }

    /// <summary>Null for an empty cell.</summary>
    public long? Whole(SheetRow row, string cell, ColumnRole column, long least, long most = int.MaxValue)
    {
        if (cell is "")
            return null;
        if (int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out var plain) && plain >= least)
            return plain;
        var text = Plain(cell);
        var separator = Grouped().Match(text).Groups["separator"].Value;
        if (separator is [var sign] && sign == mark && HasBareCounts(column))
            throw Fault(row, column, "could be a decimal or thousands; save the counts without separators");
        var decimalMark =
            separator is [var thousands] && thousands != mark ? Other(thousands) : DecimalMarkOf(text) ?? mark ?? '.';
        return LogText.Count(Parse(text, decimalMark)) is { } number && number >= least && number <= most
            ? number
            : throw Fault(
                row,
                cell,
                ColumnNames.Of(column),
                FormattableString.Invariant($"is not a whole number from {least}; correct it")
            );
    }

    public InputException Fault(SheetRow row, ColumnRole column, string what) =>
        Fault(row, table.Cell(row, column), ColumnNames.Of(column), what);

    // Where every count has decimals, 2.000 is two. Beside a plain 100, it may be two thousand.
    private bool HasBareCounts(ColumnRole column)
    {
        if (!hasBareCounts.ContainsKey(column))
            hasBareCounts[column] = table.Rows.Any(row =>
                table.Cell(row, column) is [_, ..] cell && cell.All(char.IsDigit)
            );
        return hasBareCounts[column];
    }

    private InputException Fault(SheetRow row, string cell, string noun, string what) =>
        table.Fault(row, $"the {noun} '{LogText.Label(cell)}' {what}");

    private static double? Parse(string text, char decimalMark)
    {
        var whole = text.Split(decimalMark)[0];
        if (whole.Contains(Other(decimalMark), StringComparison.Ordinal) && Grouped().IsMatch(whole))
            text = whole.Replace(Other(decimalMark).ToString(), "", StringComparison.Ordinal) + text[whole.Length..];
        return text.Contains(Other(decimalMark), StringComparison.Ordinal)
            ? null
            : LogText.Number(text.Replace(',', '.'));
    }

    /// <summary>Null if the text has no mark, or could be read either way.</summary>
    private static char? DecimalMarkOf(string text)
    {
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
            return null;
        if (!Grouped().IsMatch(text))
            return text[last];
        return text.Count(sign => sign == text[last]) > 1 ? Other(text[last]) : null;
    }

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    // Spaces and apostrophes group thousands too, and are never anything else.
    private static string Plain(string cell) =>
        SpacedThousands().Replace(LogText.Narrow(cell), "").TrimStart('\'').Replace('−', '-');

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<separator>[.,])[0-9]{3}(\k<separator>[0-9]{3})*$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"(?<=[0-9])[ \u00A0\u202F\u2009'’](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex SpacedThousands();
}
