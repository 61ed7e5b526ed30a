using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>The words and numbers of other tools' files.</summary>
internal static partial class LogText
{
    private const int MaxLabelLength = 200;

    /// <summary>A stranger's text, fit for a terminal and a report.</summary>
    public static string Label(string text)
    {
        var plain = Colours().Replace(text, "").Trim();
        var start = Accents
            .Composed(plain[..Math.Min(plain.Length, 10 * MaxLabelLength)])
            .EnumerateRunes()
            .Take(MaxLabelLength);
        return string.Concat(
                start.Select(sign => Rune.IsControl(sign) || Rune.IsWhiteSpace(sign) ? " " : sign.ToString())
            )
            .Trim();
    }

    /// <summary>With the full-width signs of Chinese and Japanese keyboards as their ASCII forms.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange('！', '～')
            ? string.Concat(text.Select(sign => sign is >= '！' and <= '～' ? (char)(sign - '！' + '!') : sign))
            : text;

    public static double? Number(ReadOnlySpan<char> word)
    {
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            return value;
        return word.Length > 12
            ? null
            : word.ToString().ToLowerInvariant() switch
            {
                "inf" or "+inf" or "∞" or "1.#inf" => double.PositiveInfinity,
                "-inf" or "-∞" or "-1.#inf" => double.NegativeInfinity,
                "none" or "na" or "-nan(ind)" or "1.#qnan" or "-1.#ind" => double.NaN,
                _ => null,
            };
    }

    /// <summary>A whole number from 0 to 2^53, however it is spelt: 1000, 1e3 or 1000.0.</summary>
    public static long? Count(double? number) =>
        number is >= 0 and <= (1L << 53) && double.IsInteger(number.Value) ? (long)number : null;

    public static int? SmallCount(double? number) => Count(number) is <= int.MaxValue and var count ? (int)count : null;

    [GeneratedRegex(@"\e\[[0-9;]{0,20}m")]
    private static partial Regex Colours();
}
