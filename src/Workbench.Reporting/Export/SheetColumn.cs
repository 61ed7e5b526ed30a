using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Export;

/// <summary>A column of a table as a spreadsheet has it, with at most one number in a cell.</summary>
/// <param name="Header">Empty where it goes on under the header before it.</param>
/// <param name="Part">Which of that header's numbers it has, such as "SD".</param>
/// <param name="IsLeft">How it is aligned.</param>
/// <param name="CellOf">Its cell in a row of the table.</param>
internal sealed record SheetColumn(string Header, string Part, bool IsLeft, Func<Cell[], Cell> CellOf)
{
    public static List<SheetColumn> Of(Table table) =>
        [
            .. Enumerable
                .Range(0, table.Columns.Count)
                .Where(j => table.Columns[j].PictureWidth == 0)
                .SelectMany(j => Of(table, j)),
        ];

    private static IEnumerable<SheetColumn> Of(Table table, int j)
    {
        var column = table.Columns[j];
        var header = column.Group is { } group ? $"{group}: {column.Header}" : column.Header;
        var count = table.Rows.Select(row => row[j].Numbers.Count).Append(1).Max();
        foreach (var k in Enumerable.Range(0, count))
        {
            var part = count > 1 ? column.Parts.ElementAtOrDefault(k) ?? "" : "";
            yield return new(k == 0 ? header : "", part, column.Align == Align.Left, row => PartOf(row[j], k));
        }

        if (table.Rows.Any(row => row[j].Mark is not null))
            yield return new("", "sign", IsLeft: true, row => row[j].Mark ?? "");
    }

    private static Cell PartOf(Cell cell, int place) =>
        place < cell.Numbers.Count
            ? cell with
            {
                Numbers = [cell.Numbers[place]],
                Text = cell.Text.Split(' ', '\u00A0')[0],
                Bold = cell.Bold && place == 0,
            }
        : place == 0 ? cell
        : "";
}
