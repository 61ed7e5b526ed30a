using System.IO.Compression;
using System.Text;

namespace Workbench.Exchange.Containers;

/// <summary>Excel's "Strict Open XML" differs from its usual format in namespaces that ExcelDataReader lacks.</summary>
internal static class StrictWorkbook
{
    private const string Strict = "http://purl.oclc.org/ooxml/",
        Usual = "http://schemas.openxmlformats.org/";

    public static byte[] AsUsual(byte[] workbook)
    {
        using var source = new ZipArchive(new MemoryStream(workbook));
        if (
            source.GetEntry("xl/workbook.xml") is not { } book
            || !TextOf(book).Contains(Strict, StringComparison.Ordinal)
        )
            return workbook;

        using var bytes = new MemoryStream();
        using (var target = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var entry in source.Entries.Where(entry => Path.GetExtension(entry.Name) is ".xml" or ".rels"))
            {
                using var part = target.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                var text = TextOf(entry)
                    .Replace(Strict + "spreadsheetml/", Usual + "spreadsheetml/2006/", StringComparison.Ordinal)
                    .Replace(Strict + "officeDocument/", Usual + "officeDocument/2006/", StringComparison.Ordinal);
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }
        return bytes.ToArray();
    }

    private static string TextOf(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        return reader.ReadToEnd();
    }
}
