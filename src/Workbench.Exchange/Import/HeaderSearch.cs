namespace Workbench.Exchange.Import;

/// <summary>
/// Finds a table as a spreadsheet saves it: under titles, among empty columns, and with any separator.
/// </summary>
internal static class HeaderSearch
{
    private const int MaxTitleRows = 30;

    /// <param name="readings">One sheet, or a text as each separator would split it.</param>
    /// <param name="options">The user's word on it.</param>
    /// <returns>Null if no row near the top is a header.</returns>
    public static HeadedTable? Find(List<Sheet> readings, ImportOptions options)
    {
        var tops = readings.ConvertAll(sheet => (Sheet: sheet, Rows: sheet.Rows.Take(2 * MaxTitleRows).ToList()));
        foreach (var (sheet, top) in tops)
        {
            if (top.Take(MaxTitleRows).FirstOrDefault(row => NamesResults(row, options.Columns)) is { } header)
                return TableOf(sheet, top, header, options);
        }
        foreach (var (sheet, top) in tops)
        {
            if (AboveNumbers(top, leastWidth: sheet == readings[^1] ? 1 : 2) is { } header)
                return TableOf(sheet, top, header, options);
        }
        return null;
    }

    private static bool NamesResults(SheetRow row, IReadOnlyList<ColumnChoice> choices)
    {
        var roles = ColumnNames.RolesOf(row.Cells, choices);
        return roles.Contains(ColumnRole.Objective) && roles.Any(role => role is ColumnRole.Best or ColumnRole.Error);
    }

    // Titles are narrower than the table, or are like "Runs: | 30".
    private static SheetRow? AboveNumbers(List<SheetRow> top, int leastWidth)
    {
        var width = top.Select(row => row.Filled).Order().ElementAtOrDefault(3 * top.Count / 4);
        var wide = top.FindAll(row =>
            2 * row.Filled > width && !row.Cells.First(cell => cell.Length > 0).EndsWith(':')
        );
        var first = wide.FindIndex(HasResults);
        if (width < leastWidth || first < 1 || IsRowOfMatrix(wide[first - 1]))
            return null;

        // A row of units may stand under the header.
        var header = wide[first - 1];
        var isUnits =
            first > 1
            && HasRole(wide[first - 2])
            && !HasRole(header)
            && header.Cells.All(cell => StatisticName.Of(cell) is null);
        return isUnits ? wide[first - 2] : header;
    }

    // Split at the wrong separator, a row of numbers is one text.
    private static bool IsRowOfMatrix(SheetRow row) =>
        row
            .Cells.SelectMany(cell => cell.Split([' ', '\t', ';', '|', ','], StringSplitOptions.RemoveEmptyEntries))
            .All(word => LogText.Number(word) is not null);

    private static bool HasRole(SheetRow row) => ColumnNames.RolesOf(row.Cells, []).Any(role => role <= ColumnRole.Run);

    // A header may number its columns, as in "Function, 1, 2, 3".
    private static bool HasResults(SheetRow row)
    {
        var numbers = row.Cells.Where(QuotedCell.IsNumeric).ToList();
        return numbers.Count > 0 && !(HasRole(row) && numbers.TrueForAll(cell => cell.All(char.IsAsciiDigit)));
    }

    private static HeadedTable TableOf(Sheet sheet, List<SheetRow> top, SheetRow header, ImportOptions options)
    {
        var above = top.LastOrDefault(row => row.Line < header.Line);
        var names = WithUpperRow(header, above).Select((name, place) => name is "" ? HeadedTable.Unnamed(place) : name);
        var named = header with { Cells = [.. names] };
        options = KnownForms.Applied(options, sheet.File, named.Cells);

        // A table that goes on under another title has its header again.
        var rows = sheet.Rows.Where(row =>
            row.Line <= header.Line || row[0] != header[0] || !row.Cells.SequenceEqual(header.Cells)
        );
        return new HeadedTable(
            sheet with
            {
                Rows = rows,
            },
            named,
            ColumnNames.RolesOf(named.Cells, options.Columns),
            options
        );
    }

    // Papers put each algorithm's name in a merged cell above its "Mean" and "Std".
    private static IEnumerable<string> WithUpperRow(SheetRow header, SheetRow? above)
    {
        var statistics = Array.ConvertAll(header.Cells, StatisticName.Of);
        var isStacked =
            statistics.Count(name => name is { Role: ColumnRole.Mean }) > 1
            && statistics.Where(name => name is { Role: ColumnRole.Mean }).Distinct().Count() == 1;
        var owner = "";
        foreach (var (place, name) in header.Cells.Index())
        {
            var upper = isStacked ? above?[place] ?? "" : "";
            owner = upper is "" ? owner : upper;
            if (statistics[place] is { } statistic && owner is not "")
                yield return $"{owner} {WordOf(statistic.Role)}";
            else
                yield return name is "" ? upper : name;
        }

        static string WordOf(ColumnRole role) => role == ColumnRole.Ignore ? "best" : ColumnNames.Of(role);
    }
}
