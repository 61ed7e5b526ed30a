using System.Globalization;
using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Watching.Tracing;

/// <summary>How a trace writes numbers, points and tables.</summary>
/// <param name="Digits">Significant digits.</param>
/// <param name="Variables">How many of a point's variables are shown.</param>
/// <param name="Sign">What turns a fitness back into the user's value.</param>
internal sealed record Notation(int Digits, int Variables, double Sign)
{
    public const int AllDigits = 17;

    public static string Ordinal(int index) => Numbers.Format(index + 1);

    public static string Variable(int j) => "x" + Ordinal(j);

    public string Number(double value)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "NaN"
                : value > 0 ? "∞"
                : "-∞";

        // Reading the rounded number back spares 123460 an exponent.
        var rounded = double.Parse(
            value.ToString("E" + Numbers.Format(Digits - 1), CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return Numbers.Format((double.IsFinite(rounded) ? rounded : value) + 0);
    }

    /// <summary>In brackets if negative, to follow an operator.</summary>
    public string Factor(double value) => value < 0 ? $"({Number(value)})" : Number(value);

    public string Point(IReadOnlyList<double> x) =>
        $"({string.Join(", ", x.Take(Variables).Select(Number))}{(x.Count > Variables ? ", …" : "")})";

    public IEnumerable<int> Shown(int dimension) => Enumerable.Range(0, Math.Min(dimension, Variables));

    /// <summary>"a &lt; b", "a = b" or "a &gt; b", with as many digits as it takes to see that it is so.</summary>
    public string Relation(double a, double b)
    {
        var notation = this;
        while (a != b && notation.Digits < AllDigits && notation.Number(a) == notation.Number(b))
            notation = notation with { Digits = notation.Digits + 1 };
        return $"{notation.Number(a)} {(a < b ? '<' : a > b ? '>' : '=')} {notation.Number(b)}";
    }

    public string Value(Fitness fitness) => fitness == Fitness.Worst ? "NaN" : Number(Sign * fitness.Value);

    public string Judged(Fitness fitness) =>
        fitness == Fitness.Worst ? "NaN" : Judged(Sign * fitness.Value, fitness.Violation);

    public string Judged(double value, double violation) =>
        Number(value) + (violation == 0 ? "" : $", infeasible by {Number(violation)}");

    /// <summary>
    /// Aligned columns. Numbers line up on their decimal points, and columns that are empty below the header are left
    /// out.
    /// </summary>
    public static IEnumerable<string> Table(IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string>> rows)
    {
        var body = rows.ToList();
        var columns = header
            .Select((title, c) => Column(title, body.ConvertAll(row => row[c])))
            .OfType<List<string>>()
            .ToList();
        return Enumerable
            .Range(0, body.Count + 1)
            .Select(r => string.Join("   ", columns.Select(column => column[r])).TrimEnd());
    }

    private static List<string>? Column(string title, List<string> cells)
    {
        if (cells.TrueForAll(cell => cell.Length == 0))
            return null;
        var numeric = cells.TrueForAll(cell => cell is "" or "NaN" or "∞" or "-∞" || Numbers.Real(cell) is not null);
        if (numeric)
        {
            static int Whole(string cell) => cell.IndexOfAny(['.', 'e']) is >= 0 and var point ? point : cell.Length;
            var widest = cells.Max(Whole);
            cells = cells.ConvertAll(cell => new string(' ', widest - Whole(cell)) + cell);
            title = title.PadLeft(Math.Min(widest + 1, cells.Max(cell => cell.Length)));
        }
        var width = cells.Append(title).Max(cell => cell.Length);
        return [.. cells.Prepend(title).Select(cell => cell.PadRight(width))];
    }
}
