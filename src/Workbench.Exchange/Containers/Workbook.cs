using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Workbench.Core.Files;

namespace Workbench.Exchange.Containers;

/// <summary>
/// Reads the visible sheets of an .xlsx file as text. A formula gives the value that was saved with it.
/// </summary>
internal static class Workbook
{
    private const long MaxCells = 20_000_000;

    // The library asks for Windows-1252 by its number.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <returns>Each sheet's name, and its rows that are not empty.</returns>
    /// <exception cref="InputException">The file is damaged or too large.</exception>
    public static List<(string Name, List<(int Line, string[] Cells)> Rows)> Read(
        byte[] bytes,
        string path,
        int maxBytes
    )
    {
        try
        {
            Measure(bytes, path, maxBytes);
            if (UncalculatedFormulas.AreIn(bytes))
                throw new InputException(
                    path,
                    null,
                    "has formulas that were never calculated; open it in a spreadsheet program, and save it"
                );
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(StrictWorkbook.AsUsual(bytes)));
            List<(string, List<(int, string[])>)> sheets = [];
            long cells = 0;
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                if (reader.VisibleState is "hidden" or "veryhidden")
                    continue;
                if ((long)reader.RowCount * reader.FieldCount > 10 * MaxCells)
                    throw new InputException(path, null, "spans more than 200 million cells; save its results as CSV");
                List<(int, string[])> rows = [];
                for (var line = 1; line <= reader.RowCount && reader.Read(); line++)
                {
                    // One formatted cell may lie a million empty rows down.
                    if (Enumerable.Range(0, reader.FieldCount).All(reader.IsDBNull))
                        continue;
                    cells += reader.FieldCount;
                    if (cells > MaxCells)
                        throw new InputException(path, null, "has more than 20 million cells; save its results as CSV");
                    rows.Add(
                        (line, [.. Enumerable.Range(0, reader.FieldCount).Select(column => TextOf(reader, column))])
                    );
                }
                sheets.Add((reader.Name ?? "", rows));
            }
            return sheets;
        }
        // The library reports damage with whatever exception it meets.
        catch (Exception e) when (e is not InputException)
        {
            throw new InputException(path, null, "is a damaged or encrypted workbook; save it again as .xlsx or CSV");
        }
    }

    private static void Measure(byte[] bytes, string path, int maxBytes)
    {
        var size = Archives.LimitOf(maxBytes);
        using var zip = new ZipArchive(new MemoryStream(bytes));
        foreach (var entry in zip.Entries)
        {
            using var content = entry.Open();
            size.Copy(content, Stream.Null, path);
        }
    }

    private static string TextOf(IExcelDataReader reader, int column)
    {
        var value = reader.GetValue(column);
        var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

        // 1.234 could pass for thousands, and 1.234E0 cannot.
        return value is double && text is [.., '.', _, _, _] && !text.Contains('E', StringComparison.Ordinal)
            ? text + "E0"
            : text;
    }
}
