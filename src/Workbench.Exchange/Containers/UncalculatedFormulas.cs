using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Workbench.Exchange.Containers;

/// <summary>
/// A library that writes a workbook saves each formula with 0 or nothing, and asks Excel to calculate it.
/// </summary>
internal static class UncalculatedFormulas
{
    public static bool AreIn(byte[] workbook)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        var asks = ElementsOf(zip, "xl/workbook.xml", "calcPr")
            .Any(rule => rule.Attribute("fullCalcOnLoad")?.Value is "1" or "true");
        if (!asks)
            return false;
        var values = ElementsOf(zip, "xl/worksheets/sheet", "c")
            .Where(cell => cell.Element(cell.Name.Namespace + "f") is not null)
            .Select(cell => cell.Element(cell.Name.Namespace + "v")?.Value ?? "")
            .ToHashSet();
        return values.Count > 0 && values.IsSubsetOf(["", "0"]);
    }

    private static IEnumerable<XElement> ElementsOf(ZipArchive zip, string parts, string name)
    {
        foreach (var entry in zip.Entries.Where(entry => entry.FullName.StartsWith(parts, StringComparison.Ordinal)))
        {
            using var reader = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
            while (!reader.EOF)
            {
                if (reader.NodeType == XmlNodeType.Element && reader.LocalName == name)
                    yield return (XElement)XNode.ReadFrom(reader);
                else
                    reader.Read();
            }
        }
    }
}
