using Workbench.Analysis.Speed;

namespace Workbench.Reporting.Formatting;

/// <summary>Speed-ups in two digits, as thinned traces allow no more.</summary>
internal static class SpeedupText
{
    /// <summary>Against a rival that has stalled, a larger factor tells only how long the runs were.</summary>
    public const double Most = 20;

    /// <summary>"1.9", "0.53", "&gt;20".</summary>
    public static string Factor(double factor) =>
        factor > Most ? $">{NumberText.Short(Most)}"
        : factor < 1 / Most ? $"<{NumberText.Short(1 / Most)}"
        : NumberText.Significant(factor, 2);

    /// <summary>"1.5 to 2.6"; nothing without bounds.</summary>
    public static string Bounds(Speedup speedup)
    {
        if (speedup.Bounds is not var (low, high))
            return "";

        // Two digits must not seem to take in a 1 that the bounds leave out.
        return $"{Bound(low)} to {Bound(high)}";

        string Bound(double bound) => speedup.IsClear && Factor(bound) == "1.0" ? NumberText.Significant(bound, 3) : Factor(bound);
    }

    /// <summary>"≥ 3.2 (2.9 to 3.5)".</summary>
    /// <param name="speedup">Null if there is none.</param>
    /// <param name="isLeast">Whether the faster side also ends better, so that it would grow with the budget.</param>
    public static string InTable(Speedup? speedup, bool isLeast = false)
    {
        if (speedup is null)
            return NumberText.None;
        var factor = Factor(speedup.Factor);
        var sign = !isLeast || !char.IsDigit(factor[0]) ? "" : speedup.Factor > 1 ? "≥\u00A0" : "≤\u00A0";
        return sign + factor + (speedup.Bounds is null ? "" : $" ({Bounds(speedup)})");
    }

    /// <summary>"3.2 times", "at least 3.2 times" or "more than 20 times", for a factor of 1 or more.</summary>
    public static string Times(double factor, bool isLeast) =>
        factor > Most ? $"more than {NumberText.Short(Most)} times"
        : $"{(isLeast ? "at least " : "")}{(Factor(factor) == "1.0" ? NumberText.Significant(factor) : Factor(factor))} times";

    /// <summary>The bounds in brackets after a space, for a sentence.</summary>
    public static string InBrackets(Speedup speedup) =>
        speedup.Bounds is null ? ""
        : speedup.Spread == SpeedupSpread.Range ? $" ({Bounds(speedup)} on the {Count(speedup.Problems.Count, "problem")})"
        : $" ({Bounds(speedup)})";
}
