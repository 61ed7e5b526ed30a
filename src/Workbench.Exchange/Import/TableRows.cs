using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>Undoes what is done to a table for the eye: titles, merged cells and rows of totals.</summary>
internal static partial class TableRows
{
    /// <summary>The rows below a header, each with what the titles above it say.</summary>
    public static IEnumerable<SheetRow> Below(SheetRow header, Sheet sheet)
    {
        int? dimension = null;
        var section = 0;
        foreach (var row in sheet.Rows)
        {
            var mayBeTitle = row.Filled == 1 && (row.Line < header.Line || header.Cells.Length > 1);
            if (mayBeTitle && string.Concat(row.Cells) is var title && !QuotedCell.IsNumeric(title))
            {
                if (row.Line > header.Line && HasOtherSeparator(title, header))
                    throw new InputException(
                        sheet.Path,
                        row.Line,
                        "has another separator than the header; use the same in all rows"
                    );
                dimension = DimensionText.In(title) ?? dimension;
                section = row.Line;
            }
            else if (row.Line > header.Line)
            {
                yield return section == 0 ? row : row with { Dimension = dimension, Section = section };
            }
        }
    }

    public static IEnumerable<SheetRow> Tidy(IEnumerable<SheetRow> rows, HeadedTable table)
    {
        var labels = table.Places.Where(place => table.Roles[place] <= ColumnRole.Dimension).ToArray();
        var run = table.PlaceOf(ColumnRole.Run);
        var statistic = table.PlaceOf(ColumnRole.Statistic);
        var isLong = table.HasResults && statistic < 0;
        SheetRow? above = null;
        foreach (var row in rows)
        {
            // A row that lacks its run too may be an unnamed total.
            var filled = row;
            foreach (var place in table.HasMergedCells && (run < 0 || row[run] is not "") ? labels : [])
                filled = row[place] is "" && above is not null ? filled.With(place, above[place]) : filled;
            above = filled;

            // In a long table, a row with all its labels is a run, even of an algorithm that is called Max.
            var first = Array.FindIndex(filled.Cells, cell => cell.Length > 0);
            var mayBeTotal = first != statistic && !(isLong && Array.TrueForAll(labels, place => row[place] is not ""));
            var isMissingResult = filled[first] is "-" or "–" && labels is [] && run < 0;
            if (!IsTotal(row[run]) && !(mayBeTotal && !isMissingResult && IsTotal(filled[first])))
                yield return filled;
        }
    }

    private static bool HasOtherSeparator(string line, SheetRow header) =>
        "\t;|,"
            .Select(sign => line.Split(sign))
            .Any(cells =>
                cells.Length == header.Cells.Length && QuotedCell.IsNumeric(cells[^1].Trim()) && cells.Length > 2
            );

    private static bool IsTotal(string cell) => cell is [not (>= '0' and <= '9'), ..] && Total().IsMatch(cell);

    [GeneratedRegex(
        @"^((mean|average|avg|ave|total|overall|sum|final|friedman|std|st\.? ?dev|sd"
            + "|standard deviation|median|best|worst|min"
            + @"|max|rank(s|ing)?|wins?|ties?|loss(es)?|better|worse|similar|equal|p[- ]?value|of|dev)[ ._:/]*)+$"
            + @"|^[-+−–=≈~/|\\() wtl]*[-+−=≈~/|][-+−–=≈~/|\\() wtl]*$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex Total();
}
