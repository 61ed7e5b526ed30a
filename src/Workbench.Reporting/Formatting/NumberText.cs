using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Reporting.Formatting;

/// <summary>Numbers as a typesetter would print them, in any culture.</summary>
internal static class NumberText
{
    public const string None = "–";
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static string Fixed(double value, int decimals = 2) =>
        (value + 0.0).ToString("F" + decimals, CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>To so many significant digits: 0, 0.0123, 456, 7.89×10⁻⁵, ∞.</summary>
    public static string Significant(double value, int digits = 3)
    {
        if (value == 0 || double.IsInfinity(value))
            return value == 0 ? "0"
                : value > 0 ? "∞"
                : "−∞";
        var parts = value.ToString("E" + (digits - 1), CultureInfo.InvariantCulture).Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return exponent >= -2 && exponent < Math.Max(digits, 4)
            ? Fixed(value, Math.Max(0, digits - 1 - exponent))
            : $"{parts[0].Replace('-', '−')}×{PowerOfTen(exponent)}";
    }

    /// <summary>With no more digits than it needs: 0.5, 20, 10⁻⁸.</summary>
    public static string Short(double value)
    {
        var parts = Significant(value, 12).Split('×');
        var mantissa = parts[0].Contains('.') ? parts[0].TrimEnd('0').TrimEnd('.') : parts[0];
        return parts.Length == 1 ? mantissa
            : mantissa == "1" ? parts[1]
            : $"{mantissa}×{parts[1]}";
    }

    public static string PowerOfTen(int exponent) =>
        "10"
        + string.Concat(
            exponent
                .ToString(CultureInfo.InvariantCulture)
                .Select(digit => digit == '-' ? '⁻' : Superscripts[digit - '0'])
        );

    /// <summary>As the field's tables print numbers: 1.23E+02.</summary>
    public static string Scientific(double value, int digits = 3)
    {
        if (double.IsInfinity(value))
            return Significant(value);
        var format = $"0.{new string('0', digits - 1)}E+00";
        return (value < 0 ? "−" : "") + Math.Abs(value).ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>A count of evaluations, which may be a median or a mean.</summary>
    public static string Evaluations(double? count) =>
        count switch
        {
            null => None,
            < 1e7 => Whole((long)Math.Round(count.Value)),
            _ => Significant(count.Value),
        };

    /// <summary>A p-value, with enough digits that it never seems to lie on the other side of the level.</summary>
    public static string ExactP(double p, double alpha)
    {
        var digits = p >= 0.1 ? 3 : 2;
        while (digits < 6 && Rounding.ToDigits(p, digits) < alpha != p < alpha)
            digits++;
        return p switch
        {
            >= 0.9995 => "1",
            >= 1e-3 => Fixed(
                p,
                digits
                    + (
                        p < 0.01 ? 2
                        : p < 0.1 ? 1
                        : 0
                    )
            ),
            >= 1e-300 => Significant(p, digits),
            _ => "<10⁻³⁰⁰",
        };
    }

    /// <summary>As <see cref="ExactP"/>, but short where it is far below the level.</summary>
    public static string P(double p, double alpha) => p < 0.001 && alpha >= 0.001 ? "<0.001" : ExactP(p, alpha);

    /// <summary>"= 0.012" or "&lt; 0.001", to follow a "p".</summary>
    public static string PRelation(double p, double alpha) =>
        P(p, alpha) is ['<', .. var bound] ? $"<\u00A0{bound}" : $"=\u00A0{P(p, alpha)}";

    /// <summary>Rounded, but to 0% or 100% only when it is so.</summary>
    public static string Percent(double share) =>
        Fixed(share is > 0 and < 1 ? Math.Clamp(100 * share, 1, 99) : 100 * share, 0) + "%";

    public static string Sign(Verdict verdict) =>
        verdict switch
        {
            Verdict.Better => "+",
            Verdict.Worse => "−",
            _ => "≈",
        };

    /// <summary>Wins, ties and losses, such as "7 / 4 / 1".</summary>
    public static string Tally(Tally tally) => $"{tally.Wins} / {tally.Ties} / {tally.Losses}";
}
