using System.Globalization;
using System.Text.RegularExpressions;

namespace Workbench.Core.Text;

/// <summary>Numbers and truth values as people write them, in any locale.</summary>
internal static partial class Numbers
{
    /// <summary>A finite number, such as 0.5, 1e-8 or 100_000; null if the text is none.</summary>
    public static double? Real(string text) =>
        double.TryParse(Plain(text), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
            : null;

    /// <summary>
    /// A whole number, which may be written as 1e5 or 30.0, but not as 10.000: much of the world means 10000 by that.
    /// </summary>
    public static long? Whole(string text) =>
        !(text.Contains('.', StringComparison.Ordinal) && Grouped().IsMatch(text.Trim()))
        && decimal.TryParse(Plain(text), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && decimal.IsInteger(value)
        && Math.Abs(value) <= long.MaxValue
        && (value != 0 || Real(text) == 0)
            ? (long)value
            : null;

    public static bool? Truth(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => null,
        };

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Format(double value) =>
        value
            .ToString("R", CultureInfo.InvariantCulture)
            .Replace("E-0", "e-", StringComparison.Ordinal)
            .Replace('E', 'e');

    public static string Format(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Why the text is not the kind of number that was wanted, with the mend.</summary>
    public static string Complaint(string text, string wanted)
    {
        var plain = text.Trim();
        if (Grouped().IsMatch(plain))
            return $"{Spelling.Quote(text)} has separators that could mean two things; "
                + $"write it without them, and with a point for decimals";
        return DecimalComma().IsMatch(plain)
            ? $"{Spelling.Quote(text)} has a decimal comma; write {plain.Replace(',', '.')}, or a list as [a, b]"
            : $"{Spelling.Quote(text)} is not {wanted}";
    }

    /// <summary>The complaint about [0,5].</summary>
    public static string SplitComplaint(string number) =>
        $"'{number}' could be one number with a decimal comma, or two items; "
        + $"write {number.Replace(',', '.')}, or put a space after the comma";

    // Word processors and PDFs supply the real minus sign.
    private static string Plain(string text) =>
        text.Trim().Replace("_", "", StringComparison.Ordinal).Replace('−', '-');

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}([,.'\s]\d{3})+(\s*\*\s*[dD])?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?\d+,\d+([eE][-+]?\d+)?$")]
    private static partial Regex DecimalComma();
}
