using System.Globalization;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;

namespace Workbench.Reporting.Export;

/// <summary>A table of the report as CSV, with all the digits of its numbers.</summary>
internal static class TableCsv
{
    public static void Write(Manuscript manuscript, FileSink files)
    {
        var names = new FileNames();
        foreach (var exhibit in manuscript.Tables())
        {
            foreach (var table in exhibit.Items)
                files.AddText(names.Next(exhibit) + ".csv", writer => Write(table, writer));
        }
    }

    private static void Write(Table table, TextWriter writer)
    {
        var columns = SheetColumn.Of(table);
        var headers = columns.Select(
            (column, j) => $"{columns.Take(j + 1).LastOrDefault(own => own.Header.Length > 0)?.Header} {column.Part}"
        );
        writer.WriteLine(string.Join(',', headers.Select(header => CsvText.Field(header.Trim()))));
        foreach (var row in table.Rows)
            writer.WriteLine(string.Join(',', columns.Select(column => FieldOf(column.CellOf(row)))));
    }

    private static string FieldOf(Cell cell) =>
        cell.Numbers is [var number] ? number.Value.ToString(CultureInfo.InvariantCulture) : CsvText.Field(cell.Text);
}
