using Workbench.Analysis.Comparisons;
using Workbench.Core.Text;
using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Formatting;

/// <summary>Cells that print a number, and keep all its digits for a workbook.</summary>
internal static class Cells
{
    public static Cell Whole(long count) => Of(Phrases.Whole(count), count, "#,##0");

    public static Cell Fixed(double value, int decimals = 2) =>
        Of(NumberText.Fixed(value, decimals), value, $"0.{new string('0', decimals)}");

    public static Cell Short(double value) => Of(NumberText.Short(value), value);

    public static Cell Significant(double? value, int digits = 3)
    {
        if (value is not { } known)
            return NumberText.None;

        var text = NumberText.Significant(known, digits);
        var decimals = text.Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        var plain = $"0.{new string('0', decimals)}".TrimEnd('.');
        return Of(text, known, text.Contains('×', StringComparison.Ordinal) ? Exponential(digits) : plain);
    }

    public static Cell Scientific(double value, int digits = 3) =>
        Of(NumberText.Scientific(value, digits), value, Exponential(digits));

    public static Cell Evaluations(double? count) => Of(NumberText.Evaluations(count), count, "#,##0");

    public static Cell Percent(double share) => Of(NumberText.Percent(share), share, "0%");

    public static Cell P(double p, double alpha) => ExactP(p, alpha) with { Text = NumberText.P(p, alpha) };

    public static Cell ExactP(double p, double alpha) =>
        Of(NumberText.ExactP(p, alpha), p, p < 0.001 ? Exponential(2) : "0.0000");

    /// <summary>"12/30".</summary>
    public static Cell OutOf(int count, int all) => Joined($"{count}/{all}", Whole(count), Whole(all));

    /// <summary>"1.2 to 1.5".</summary>
    public static Cell Between(Cell low, Cell high) => Joined($"{low.Text} to {high.Text}", low, high);

    /// <summary>"1.2 (0.3)".</summary>
    public static Cell WithBrackets(Cell main, Cell? aside) =>
        aside is null
            ? main
            : main with
            {
                Text = $"{main.Text}\u00A0({aside.Text})",
                Numbers = Joined("", main, aside).Numbers,
            };

    public static Cell Tally(Tally tally) =>
        Joined(NumberText.Tally(tally), Whole(tally.Wins), Whole(tally.Ties), Whole(tally.Losses));

    /// <summary>If a part is no number, a workbook gets the whole as text.</summary>
    public static Cell Joined(string text, params Cell[] parts) =>
        new(text)
        {
            Numbers = parts.All(part => part.Numbers.Count > 0) ? [.. parts.SelectMany(part => part.Numbers)] : [],
        };

    public static Cell Of(string text, double? value, string format = "General") =>
        new(text) { Numbers = value is { } known && double.IsFinite(known) ? [new Number(known, format)] : [] };

    private static string Exponential(int digits) => $"0.{new string('0', digits - 1)}E+00";
}
