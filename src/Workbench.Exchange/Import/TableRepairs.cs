using System.Text.RegularExpressions;

namespace Workbench.Exchange.Import;

/// <summary>
/// Undoes what is done to a table for the eye: merged cells, rows of totals, and columns without a name.
/// </summary>
internal static partial class TableRepairs
{
    /// <summary>Gives a role to the columns that only their cells explain.</summary>
    public static HeadedTable WithEvidentRoles(this HeadedTable table)
    {
        // jMetal calls a problem an instance.
        var instance = table.PlaceOf(ColumnRole.Instance);
        if (instance >= 0 && !table.Has(ColumnRole.Objective) && !table.Mostly(instance, QuotedCell.IsNumeric))
            table = table.With(instance, ColumnRole.Objective);
        var first = table.Places.FirstOrDefault(place => table.Filled(place).Any());
        if (table.Roles[first] is not null)
            return table;
        if (!table.Has(ColumnRole.Objective) && table.WithoutTotals().Mostly(first, IsFunction))
            return table.With(first, ColumnRole.Objective);
        var isIndex =
            table.IsUnnamed(first)
            || ColumnNames.Plain(table.Header[first]) is "no" or "index" or "id" or "unnamed0" or "";
        return isIndex && table.Mostly(first, cell => Index().IsMatch(cell))
            ? table.With(first, ColumnRole.Ignore)
            : table;
    }

    /// <summary>Whether a label is plainly that of a test function.</summary>
    public static bool IsFunction(string label) =>
        (label is [not (>= '0' and <= '9'), ..] && FunctionLabel.Of(LogText.Label(label)) is not null)
        || FunctionLabel.OfId(label) is not null
        || KnownFunction().IsMatch(label);

    /// <summary>Fills each empty label from the row above, as a merged cell means it.</summary>
    public static HeadedTable Unmerged(this HeadedTable table)
    {
        var places = table.Places.Where(place => table.Roles[place] <= ColumnRole.Dimension).ToList();
        List<SheetRow> rows = [];
        foreach (var row in table.Rows)
        {
            var empty = places.Where(place => rows.Count > 0 && row[place] is "");
            rows.Add(empty.Aggregate(row, (filled, place) => filled.With(place, rows[^1][place])));
        }
        return table with { Rows = rows };
    }

    /// <summary>Drops the rows that hold only one text.</summary>
    public static HeadedTable WithoutNotes(this HeadedTable table) =>
        table with
        {
            Rows = table.Rows.FindAll(row => row.Filled > 1 || row.Cells.Any(QuotedCell.IsNumeric)),
        };

    /// <summary>Drops rows such as "Mean rank" and "+/=/−".</summary>
    /// <param name="table">The table.</param>
    /// <param name="except">A column in which such words are in place; −1 for none.</param>
    public static HeadedTable WithoutTotals(this HeadedTable table, int except = -1) =>
        table with
        {
            Rows = table.Rows.FindAll(row =>
            {
                var first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
                var isMissingResult =
                    row[first] is "-" or "–" && row.Cells.Length > 1 && table.Roles.All(role => role is null);
                return first == except || isMissingResult || !Total().IsMatch(row[first]);
            }),
        };

    [GeneratedRegex("^((run|trial)[-_ #]*)?[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex Index();

    [GeneratedRegex(
        "sphere|rastrigin|rosenbrock|ackley|griewank|schwefel|zakharov|michalewicz",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex KnownFunction();

    [GeneratedRegex(
        @"^((mean|average|avg|ave|total|overall|sum|final|friedman|std|st\.? ?dev|sd"
            + "|standard deviation|median|best|worst|min"
            + @"|max|rank(s|ing)?|wins?|ties?|loss(es)?|better|worse|similar|equal|p[- ]?value|of|dev)[ ._:/]*)+$"
            + @"|^[-+−–=≈~/|\\() wtl]*[-+−=≈~/|][-+−–=≈~/|\\() wtl]*$",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex Total();
}
