using Workbench.Core.Files;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Rows of numbers without a header, all of one length.</summary>
/// <param name="Rows">At least one.</param>
/// <param name="Lines">The line of each row; empty for a binary file.</param>
internal sealed record NumberMatrix(double[][] Rows, int[] Lines)
{
    private const int MaxTitleLines = 5;
    private const StringSplitOptions Filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    public int Width => Rows[0].Length;

    /// <summary>Null unless the text starts with a row of numbers, perhaps under a title.</summary>
    /// <exception cref="InputException">A later row is damaged.</exception>
    public static NumberMatrix? Parse(string text, string path)
    {
        text = LogText.Narrow(text);
        var lines = text.TrimEnd('\0').Split('\n');
        var hasDecimalCommas = HasDecimalCommas(text);
        List<double[]> rows = [];
        List<int> numbers = [];
        foreach (var (index, line) in lines.Index())
        {
            var plain = (hasDecimalCommas ? line.Replace(',', '.') : line).Replace('−', '-');
            var cells = plain.Split([' ', '\t', ',', ';', '|', '"', '\u00A0'], Filled);
            if (cells.Length == 0 || cells[0][0] is '#' or '%')
                continue;
            var values = Array.ConvertAll(cells, cell => LogText.Number(cell));
            if (rows.Count == 0 && index < MaxTitleLines && values[0] is null)
                continue;

            // A footer such as "Mean error 1.42" ends the matrix.
            if (
                rows.Count > 0
                && StatisticName.Of(cells[0].TrimEnd(':')) is not null
                && !lines[index..].Any(StartsWithNumber)
            )
                break;
            if (Array.IndexOf(values, null) is >= 0 and var bad)
            {
                return rows.Count == 0
                    ? null
                    : throw new InputException(
                        path,
                        index + 1,
                        $"'{LogText.Label(cells[bad])}' is not a number; correct it"
                    );
            }
            if (rows.Count > 0 && cells.Length != rows[0].Length)
                throw new InputException(
                    path,
                    index + 1,
                    Invariant($"has {cells.Length} numbers, but line {numbers[0]} has {rows[0].Length}; ")
                        + "restore the file, or give every run a value in every row"
                );
            rows.Add(Array.ConvertAll(values, value => value!.Value));
            numbers.Add(index + 1);
        }
        return rows.Count == 0 ? null : new NumberMatrix([.. rows], [.. numbers]);
    }

    /// <summary>Null unless the sheet starts with a row of numbers.</summary>
    public static NumberMatrix? Of(Sheet sheet) =>
        Parse(string.Join('\n', sheet.Rows.Select(row => string.Join('\t', row.Cells))), sheet.Path);

    public int? LineOf(int row) => row < Lines.Length ? Lines[row] : null;

    public double[] Column(int column) => Array.ConvertAll(Rows, row => row[column]);

    public NumberMatrix Transposed() => new([.. Enumerable.Range(0, Width).Select(Column)], []);

    public NumberMatrix WithColumns(int[] places) =>
        this with
        {
            Rows = Array.ConvertAll(Rows, row => Array.ConvertAll(places, place => row[place])),
        };

    public IEnumerable<SheetRow> AsRows() =>
        Rows.Select(
            (row, k) => new SheetRow(LineOf(k) ?? k + 1, Array.ConvertAll(row, value => Invariant($"{value:R}")))
        );

    private static bool StartsWithNumber(string line) => line.TrimStart() is [(>= '0' and <= '9') or '-' or '.', ..];

    // Where there is no point, and something else separates the numbers, a comma between digits is a decimal mark.
    private static bool HasDecimalCommas(string text)
    {
        if (text.Contains('.', StringComparison.Ordinal))
            return false;
        var cells = text.Split([' ', '\t', ';', '|', '"', '\n'], Filled);
        return cells.All(cell => cell.AsSpan().Count(',') <= 1 && cell[0] != ',' && cell[^1] != ',')
            && text.Split('\n', Filled).Any(line => line.AsSpan().ContainsAny(" \t;|\""));
    }
}
