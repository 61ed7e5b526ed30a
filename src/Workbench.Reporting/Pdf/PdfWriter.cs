using System.IO.Compression;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Layout;

namespace Workbench.Reporting.Pdf;

/// <summary>Writes PDF files. Only this folder knows the PDF library.</summary>
internal static class PdfWriter
{
    public static void Write(Document document, Stream stream) => Write(document, Paginator.Lay(document), stream);

    /// <summary>A figure alone, on a page of its own size.</summary>
    public static void Write(Figure figure, Stream stream) =>
        Write(
            new Document(figure.Name, []),
            new Pages(figure.Alone.Width, figure.Alone.Height, [figure.DrawnAlone()], []),
            stream
        );

    private static void Write(Document document, Pages pages, Stream stream)
    {
        byte[] saved;
        lock (PdfFonts.Gate)
        {
            using var pdf = new PdfDocument { Version = 17, Language = "en" };
            // qpdf --check rejects the library's own deflate streams, so they are compressed here.
            pdf.Options.CompressContentStreams = false;
            pdf.Options.Layout = PdfSharp.Pdf.IO.PdfWriterLayout.Compact;
            pdf.Info.Title = document.Title;
            pdf.Info.Author = string.Join(", ", document.Authors);
            pdf.Info.Creator = "Workbench";
            pdf.Info.Elements.Remove("/CreationDate");

            Draw(pdf, pages);
            AddLinks(pdf, pages);
            AddBookmarks(pdf, pages);
            Attach(pdf, document.Attachments);
            saved = FontStreams.SaveMended(pdf, Compress);
        }
        stream.Write(RepeatablePdf.Of(saved));
    }

    private static void Draw(PdfDocument pdf, Pages pages)
    {
        var painter = new PdfPainter();
        foreach (var canvas in pages.Canvases)
        {
            var page = pdf.AddPage();
            page.Width = XUnit.FromPoint(pages.Width);
            page.Height = XUnit.FromPoint(pages.Height);
            using (var graphics = XGraphics.FromPdfPage(page))
                painter.Paint(graphics, canvas.Shapes);
            foreach (var content in page.Contents)
                Compress(content);
        }
    }

    private static void AddLinks(PdfDocument pdf, Pages pages)
    {
        var targets = pages
            .Headings.DistinctBy(placed => placed.Heading.Anchor)
            .ToDictionary(placed => placed.Heading.Anchor);
        foreach (var (index, canvas) in pages.Canvases.Index())
        {
            foreach (var (area, anchor) in canvas.Shapes.OfType<LinkShape>())
            {
                var rectangle = new PdfRectangle(
                    new XRect(area.Left, pages.Height - area.Bottom, area.Width, area.Height)
                );
                if (!targets.TryGetValue(anchor, out var target))
                    continue;
                var link = pdf.Pages[index]
                    .AddDocumentLink(rectangle, target.Page, new XPoint(0, Math.Round(pages.Height - target.Top)));
                // A random name and the time of day would make every file differ.
                link.Elements.Remove("/NM");
                link.Elements.Remove("/M");
            }
        }
    }

    private static void AddBookmarks(PdfDocument pdf, Pages pages)
    {
        // Merely asking for the outlines makes an object that, left empty, damages the cross-reference table.
        if (pages.Headings.Count == 0)
            return;
        var parents = new Stack<(int Level, PdfOutlineCollection Children)>([(0, pdf.Outlines)]);
        foreach (var (heading, page, top) in pages.Headings)
        {
            while (parents.Peek().Level >= heading.Level)
                parents.Pop();
            var bookmark = parents.Peek().Children.Add(heading.Text, pdf.Pages[page - 1]);
            bookmark.PageDestinationType = PdfPageDestinationType.Xyz;
            bookmark.Left = 0;
            bookmark.Top = pages.Height - top;
            parents.Push((heading.Level, bookmark.Outlines));
        }
    }

    private static void Attach(PdfDocument pdf, IReadOnlyList<Attachment> attachments)
    {
        if (attachments.Count == 0)
            return;
        var names = new PdfArray(pdf);
        foreach (var attachment in attachments.OrderBy(attachment => attachment.Name, StringComparer.Ordinal))
        {
            var file = Dictionary(
                ("/Type", new PdfName("/EmbeddedFile")),
                ("/Params", Dictionary(("/Size", new PdfInteger(attachment.Bytes.Length))))
            );
            file.CreateStream(attachment.Bytes);
            Compress(file);
            pdf.Internals.AddObject(file);

            var specification = Dictionary(
                ("/Type", new PdfName("/Filespec")),
                ("/F", new PdfString(attachment.Name)),
                ("/UF", new PdfString(attachment.Name)),
                ("/Desc", new PdfString(attachment.Description)),
                ("/EF", Dictionary(("/F", file.Reference!)))
            );
            pdf.Internals.AddObject(specification);
            names.Elements.Add(new PdfString(attachment.Name));
            names.Elements.Add(specification.Reference!);
        }
        pdf.Internals.Catalog.Elements["/Names"] = Dictionary(("/EmbeddedFiles", Dictionary(("/Names", names))));

        PdfDictionary Dictionary(params (string Key, PdfItem Value)[] entries)
        {
            var dictionary = new PdfDictionary(pdf);
            foreach (var (key, value) in entries)
                dictionary.Elements[key] = value;
            return dictionary;
        }
    }

    private static void Compress(PdfDictionary holder)
    {
        using var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            deflate.Write(holder.Stream.Value);
        holder.Stream.Value = packed.ToArray();
        holder.Elements.SetName("/Filter", "/FlateDecode");
    }
}
