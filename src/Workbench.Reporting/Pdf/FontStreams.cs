using PdfSharp.Pdf;

namespace Workbench.Reporting.Pdf;

/// <summary>
/// PDFsharp makes the streams of the fonts only as it saves, so they are mended between that and the first byte that
/// it writes. It ends the lines of a map to Unicode as the system does, so a file from Windows would differ, and it
/// would pack a font without zlib's checksum.
/// </summary>
internal static class FontStreams
{
    public static byte[] SaveMended(PdfDocument pdf, Action<PdfDictionary> compress)
    {
        pdf.Options.NoCompression = true;
        using var file = new WatchedStream(beforeFirstWrite: () => Mend(pdf, compress));
        pdf.Save(file, closeStream: false);
        return file.ToArray();
    }

    private static void Mend(PdfDocument pdf, Action<PdfDictionary> compress)
    {
        var dictionaries = pdf.Internals.GetAllObjects().OfType<PdfDictionary>().ToList();
        foreach (var map in Entries("/ToUnicode"))
            map.Stream.Value = Array.FindAll(map.Stream.Value, sign => sign != '\r');
        foreach (var font in Entries("/FontFile2"))
            compress(font);

        IEnumerable<PdfDictionary> Entries(string key) =>
            dictionaries.Select(holder => holder.Elements.GetDictionary(key)).OfType<PdfDictionary>().Distinct();
    }

    private sealed class WatchedStream(Action beforeFirstWrite) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length == 0)
                beforeFirstWrite();
            base.Write(buffer, offset, count);
        }
    }
}
