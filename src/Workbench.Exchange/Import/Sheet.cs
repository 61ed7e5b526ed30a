using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

internal sealed record SheetRow(int Line, string[] Cells)
{
    public int Filled => Cells.Length - Cells.AsSpan().Count("");

    /// <summary>That which a title above it states.</summary>
    public int? Dimension { get; init; }

    /// <summary>The line of the last title above it.</summary>
    public int Section { get; init; }

    /// <summary>Empty beyond the row's end.</summary>
    public string this[int place] => place >= 0 && place < Cells.Length ? Cells[place] : "";

    public SheetRow With(int place, string text)
    {
        string[] cells = [.. Enumerable.Range(0, Math.Max(Cells.Length, place + 1)).Select(at => this[at])];
        cells[place] = text;
        return this with { Cells = cells };
    }
}

/// <summary>The rows of a text file or of a workbook's sheet that are not empty.</summary>
/// <param name="File">The file.</param>
/// <param name="Tab">The sheet's name, if its workbook has several.</param>
/// <param name="Delimiter">Empty for a workbook.</param>
/// <param name="Rows">Read as they are asked for.</param>
internal sealed record Sheet(ImportFile File, string? Tab, string Delimiter, IEnumerable<SheetRow> Rows)
{
    /// <summary>That of a workbook's sheet, even if it is the only one.</summary>
    public string? Name { get; init; } = Tab;

    /// <summary>As messages show it.</summary>
    public string Path => Tab is null ? File.Path : $"{File.Path} [{Tab}]";

    /// <summary>The text as each separator would split it. The comma is last, as it may be a decimal mark.</summary>
    public static List<Sheet> OfText(ImportFile file, string text) =>
        [.. "\t;|,".Select(sign => sign.ToString()).Select(sign => new Sheet(file, null, sign, RowsOf(text, sign)))];

    public static List<Sheet> OfWorkbook(ImportFile file, byte[] bytes)
    {
        var sheets = Workbook
            .Read(bytes, file.Path, LogFolder.MaxBytes)
            .Select(sheet => new Sheet(
                file,
                LogText.Label(sheet.Name),
                "",
                sheet.Rows.ConvertAll(row => Row(row.Line, row.Cells)).FindAll(row => row.Filled > 0)
            ))
            .Where(sheet => sheet.Rows.Any())
            .ToList();
        return sheets is [var only] ? [only with { Tab = null }] : sheets;
    }

    private static SheetRow Row(int line, string[] cells) =>
        new(line, Array.ConvertAll(cells, cell => TypesetNumber.Plain(cell.Trim().Trim('\uFEFF', '\u200B'))));

    private static IEnumerable<SheetRow> RowsOf(string text, string delimiter)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            IgnoreBlankLines = false,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            if (Row(line, parser.Record!) is { Filled: > 0 } row)
                yield return row;
        }
    }
}
