using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Engine.Formulas;

/// <summary>A formula's <c>table</c>: columns of numbers under a row of names, as a spreadsheet saves them.</summary>
internal sealed partial class NumberTable
{
    // The comma comes late, as it may be a decimal mark.
    private static readonly string[] Separators = ["\t", ";", "|", ",", " "];

    private const int MostRowsAbove = 50;

    private readonly string path;
    private readonly string separator;
    private readonly Row header;
    private readonly List<Row> rows;

    private NumberTable(string path, string separator, Row header, List<Row> rows)
    {
        this.path = path;
        this.separator = separator;
        this.header = header;
        this.rows = rows;
    }

    public IReadOnlyList<string> Names => header.Names;
    public int RowCount => rows.Count;

    /// <param name="file">Its full path.</param>
    /// <param name="path">What messages call it.</param>
    /// <param name="wanted">The names that formulas use, by which the row of names is found.</param>
    /// <exception cref="InputException">It is missing, too large, or no such table.</exception>
    public static NumberTable Read(string file, string path, IReadOnlyList<string> wanted)
    {
        var text = TextFile.Read(file, Limits.TableBytes);
        var table = Separators
            .Select(separator => Split(text, separator, path, wanted))
            .OfType<NumberTable>()
            .MaxBy(found => (found.header.CountOf(wanted), found.header.Filled > 1))
            ?? throw new InputException(path, null, "has no row of names above rows of numbers; add one, as in 't,y'");
        if (table.rows.Find(row => row.Cells.Skip(table.Names.Count).Any(cell => cell is not "")) is { } wide)
            throw new InputException(
                path,
                wide.Line,
                "has more cells than the row of names; put quotes round a number that holds the separator"
            );
        return table;
    }

    /// <summary>Null if it has none of this name.</summary>
    /// <exception cref="InputException">It has two, or a cell is no number.</exception>
    public double[]? Column(string name, bool inAnyCase)
    {
        var comparison =
            Names.Contains(name) || !inAnyCase ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        var places = Enumerable.Range(0, Names.Count).Where(place => Names[place].Equals(name, comparison)).ToList();
        if (places.Count > 1)
            throw new InputException(
                path,
                header.Line,
                $"has two columns that could be {Spelling.Quote(name)}; rename one"
            );
        if (places is not [var column])
            return null;

        var marks = rows.SelectMany(row => row.Cells).Where(cell => IsNumber(cell) && !Grouped().IsMatch(cell));
        var sure = marks.SelectMany(cell => cell.Where(sign => sign is ',' or '.')).Cast<char?>().FirstOrDefault();
        return [.. rows.Select(row => NumberIn(row, column, name, sure))];
    }

    private double NumberIn(Row row, int column, string name, char? sureMark)
    {
        var cell = row.Cells.ElementAtOrDefault(column) ?? "";

        // Unless another number shows it, a file with semicolons has decimal commas, and any other has points.
        var mark = sureMark ?? (separator == ";" ? ',' : '.');
        if (cell.Contains(mark == ',' ? '.' : ',', StringComparison.Ordinal) && IsNumber(cell))
            throw new InputException(
                path,
                row.Line,
                $"{Spelling.Quote(cell)} could have a decimal mark or thousands; write all numbers with one "
                    + $"decimal mark, and no thousands"
            );
        return Numbers.Real(cell.Replace(mark, '.'))
            ?? throw new InputException(
                path,
                row.Line,
                $"{name} is {(cell is "" ? "empty" : Spelling.Quote(cell))} here; give a finite number, or "
                    + $"remove the row"
            );
    }

    // Titles may stand above the names, and a row of units below them.
    private static NumberTable? Split(string text, string separator, string path, IReadOnlyList<string> wanted)
    {
        var all = RowsOf(separator == " " ? Gaps().Replace(text, " ") : text, separator).ToList();
        var end = all.FindLastIndex(row => row.HasNumbers);
        var header = all.Take(Math.Min(end, MostRowsAbove))
            .Where(row => !row.HasNumbers)
            .MaxBy(row => (row.CountOf(wanted), row.Line));
        if (header is null)
            return null;
        var below = all[(all.IndexOf(header) + 1)..];
        return new(path, separator, header, below[0].HasNumbers ? below : below[1..]);
    }

    private static IEnumerable<Row> RowsOf(string text, string separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            WhiteSpaceChars = [],
            BadDataFound = null,
            IgnoreBlankLines = false,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var cells = parser
                .Record!.Select(cell => cell.Trim().Trim('\uFEFF', '\u200B'))
                .Where(cell => cell is not ("" or "#") || separator != " ");
            if (new Row(line, [.. cells]) is { Filled: > 0 } row)
                yield return row;
        }
    }

    private static bool IsNumber(string cell) => Numbers.Real(cell.Replace(',', '.')) is not null;

    [GeneratedRegex(@"[(\[].*|^#")]
    private static partial Regex Unit();

    [GeneratedRegex(@"[^\S\n]+")]
    private static partial Regex Gaps();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Grouped();

    private sealed record Row(int Line, string[] Cells)
    {
        public int Filled => Cells.Count(cell => cell is not "");
        public bool HasNumbers => Array.Exists(Cells, IsNumber);

        // "flow rate (l/s)" is flow_rate.
        public string[] Names =>
            field ??= [.. Cells.Select(name => Gaps().Replace(Unit().Replace(name, "").Trim(), "_"))];

        public int CountOf(IReadOnlyList<string> wanted) =>
            wanted.Intersect(Names, StringComparer.OrdinalIgnoreCase).Count();
    }
}
