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

    /// <returns>Each sheet's name, and all its rows from the first.</returns>
    /// <exception cref="InputException">The file is damaged or too large.</exception>
    public static List<(string Name, List<string[]> Rows)> Read(byte[] bytes, string path, int maxBytes)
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
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
            List<(string, List<string[]>)> sheets = [];
            long cells = 0;
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                if (reader.VisibleState is "hidden" or "veryhidden")
                    continue;
                cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                if (cells > MaxCells)
                    throw new InputException(path, null, "has more than 20 million cells; save its results as CSV");
                sheets.Add((reader.Name ?? "", RowsOf(reader)));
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

    private static List<string[]> RowsOf(IExcelDataReader reader)
    {
        List<string[]> rows = [];
        while (rows.Count < reader.RowCount && reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => TextOf(reader, column))]);
        return rows;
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
