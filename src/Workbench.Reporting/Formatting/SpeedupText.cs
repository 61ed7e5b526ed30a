using Workbench.Analysis.Speed;
using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Formatting;

/// <summary>Speed-ups in two digits, as thinned traces allow no more.</summary>
internal static class SpeedupText
{
    /// <summary>Against a rival that has stalled, a larger factor tells only how long the runs were.</summary>
    public const double Most = 20;

    /// <summary>"1.9", "0.53", "&gt;20".</summary>
    public static string Factor(double factor, int digits = 2) =>
        factor > Most ? $">{NumberText.Short(Most)}"
        : factor < 1 / Most ? $"<{NumberText.Short(1 / Most)}"
        : NumberText.Significant(factor, digits);

    /// <summary>With more digits where two would seem to take in a 1 that its bounds leave out.</summary>
    public static string Factor(Speedup speedup) => InDigitsOf(speedup, speedup.Factor);

    /// <summary>"1.5 to 2.6"; nothing without bounds.</summary>
    public static string Bounds(Speedup speedup) =>
        speedup.Bounds is var (low, high) ? $"{InDigitsOf(speedup, low)} to {InDigitsOf(speedup, high)}" : "";

    /// <summary>"≥ 3.2 (2.9 to 3.5)".</summary>
    /// <param name="speedup">Null if there is none.</param>
    /// <param name="isLeast">Whether the faster side also ends better, so that it would grow with the budget.</param>
    public static Cell InTable(Speedup? speedup, bool isLeast = false)
    {
        if (speedup is null)
            return NumberText.None;
        var factor = Factor(speedup);
        var sign =
            !isLeast || !char.IsDigit(factor[0]) ? ""
            : speedup.Factor > 1 ? "≥\u00A0"
            : "≤\u00A0";
        var cell = Cells.Of(sign + factor, speedup.Factor, sign.Length > 0 ? $"\"{sign}\"0.00" : "0.00");
        return speedup.Bounds is var (low, high)
            ? Cells.Joined($"{cell.Text} ({Bounds(speedup)})", cell, Cells.Fixed(low), Cells.Fixed(high))
            : cell;
    }

    /// <summary>For the cells of <see cref="InTable"/>.</summary>
    public static Column Column(string header) => new(header) { Parts = ["", "from", "to"] };

    /// <summary>"3.2 times", "at least 3.2 times" or "more than 20 times", for a factor of 1 or more.</summary>
    public static string Times(Speedup lead, bool isLeast) =>
        lead.Factor > Most
            ? $"more than {NumberText.Short(Most)} times"
            : $"{(isLeast ? "at least " : "")}{Factor(lead)} times";

    /// <summary>The bounds in brackets after a space, for a sentence.</summary>
    public static string InBrackets(Speedup speedup) =>
        speedup.Bounds is null ? ""
        : speedup.Spread == SpeedupSpread.Range
            ? $" ({Bounds(speedup)} on the {Count(speedup.Problems.Count, "problem")})"
        : $" ({Bounds(speedup)})";

    private static string InDigitsOf(Speedup speedup, double value)
    {
        var digits = 2;
        while (
            speedup is { LeavesOutOne: true, Bounds: var (low, high) }
            && digits < 4
            && (SeemsOne(low) || SeemsOne(high))
        )
            digits++;
        return Factor(value, value is > 0.5 and < 2 ? digits : 2);

        bool SeemsOne(double bound) => Factor(bound, digits) == Factor(1, digits);
    }
}
