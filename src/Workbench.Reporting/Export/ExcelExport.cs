using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Workbench.Core.Files;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Exhibits;
using Cell = Workbench.Reporting.Documents.Cell;
using SheetCell = SpreadCheetah.Cell;

namespace Workbench.Reporting.Export;

/// <summary>A workbook with a sheet for each table. Each number has a cell of its own, with all its digits.</summary>
internal sealed class ExcelExport(Spreadsheet workbook)
{
    public const string FileName = "tables.xlsx";

    private const int LongestName = 27,
        WidestColumn = 60;

    private readonly FileNames names = new();
    private readonly Dictionary<(string?, bool, bool), StyleId> styles = [];

    public static void Write(Manuscript manuscript, FileSink files)
    {
        var tables = manuscript
            .Tables()
            .SelectMany(exhibit => exhibit.Items, (exhibit, table) => table with { Name = exhibit.Name })
            .ToList();
        files.Add(FileName, stream => WriteAsync(tables, stream).GetAwaiter().GetResult());
    }

    private static async Task WriteAsync(List<Table> tables, Stream stream)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(
            stream,
            new SpreadCheetahOptions { DocumentProperties = null }
        );
        var export = new ExcelExport(workbook);
        foreach (var table in tables)
            await export.AddAsync(table);
        await workbook.FinishAsync();
    }

    private async Task AddAsync(Table table)
    {
        var columns = SheetColumn.Of(table);
        var hasParts = columns.Exists(column => column.Part.Length > 0);
        var options = new WorksheetOptions { FrozenRows = hasParts ? 3 : 2 };
        foreach (var (j, column) in columns.Index())
        {
            var longest = table
                .Rows.Select(row => LengthOf(column.CellOf(row)))
                .Append(column.Header.Length)
                .Append(column.Part.Length)
                .Max();
            options.Column(j + 1).Width = Math.Min(WidestColumn, longest + 2);
        }

        // Excel keeps the name "history" for itself, and allows 31 characters.
        var name = table.Name.Equals("history", StringComparison.OrdinalIgnoreCase) ? "history-table" : table.Name;
        await workbook.StartWorksheetAsync(
            names.Next(name.Length <= LongestName ? name : $"{name[..9]} {name[^(LongestName - 10)..]}"),
            options
        );
        await workbook.AddRowAsync([CellOf(table.Caption!)]);
        await workbook.AddRowAsync(
            columns.ConvertAll(column => CellOf(new Cell(column.Header) { Bold = true }, column.IsLeft))
        );
        if (hasParts)
            await workbook.AddRowAsync(
                columns.ConvertAll(column => CellOf(new Cell(column.Part) { Bold = true }, column.IsLeft))
            );
        foreach (var row in table.Rows)
            await workbook.AddRowAsync(columns.ConvertAll(column => CellOf(column.CellOf(row), column.IsLeft)));

        await workbook.AddRowAsync([CellOf("")]);
        await workbook.AddRowAsync([CellOf(table.Notes)]);

        static int LengthOf(Cell cell) => cell.Numbers.Count > 0 ? Math.Max(9, cell.Text.Length + 1) : cell.Text.Length;
    }

    // The format "@" keeps text as text even after the user has edited its cell.
    private SheetCell CellOf(Cell cell, bool isLeft = true) =>
        cell.Numbers is [var number]
            ? new SheetCell(number.Value, StyleOf(number.Format, cell.Bold, isLeft))
            : new SheetCell(
                cell.Text.Length == 0 ? null : OfficeText.Of(cell.Text).Replace('\u00A0', ' '),
                StyleOf(cell.Text.Length < 255 ? "@" : "General", cell.Bold, isLeft)
            );

    private StyleId StyleOf(string format, bool isBold, bool isLeft)
    {
        if (!styles.TryGetValue((format, isBold, isLeft), out var id))
        {
            id = workbook.AddStyle(
                new Style
                {
                    Format = format == "General" ? null : NumberFormat.Custom(format),
                    Font = { Bold = isBold },
                    Alignment = { Horizontal = isLeft ? HorizontalAlignment.Left : HorizontalAlignment.Right },
                }
            );
            styles[(format, isBold, isLeft)] = id;
        }

        return id;
    }
}
