using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Fitting;
using Workbench.Reporting.Layout;
using Workbench.Reporting.Prose;
using static Workbench.Reporting.Export.Word.WordText;
using Figure = Workbench.Reporting.Documents.Figure;

namespace Workbench.Reporting.Export.Word;

/// <summary>One Word document with the methods, the tables, the figures and the references.</summary>
internal sealed class WordExport(Manuscript manuscript, MainDocumentPart main)
{
    public const string FileName = "paper.docx";

    private readonly Body body = new();
    private int pictures;

    public static void Write(Manuscript manuscript, FileSink files) => files.Add(FileName, stream =>
        {
            using var document = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document);
            new WordExport(manuscript, document.AddMainDocumentPart()).Compose();
        });

    private void Compose()
    {
        main.AddNewPart<StyleDefinitionsPart>().Styles = WordStyles.Of(manuscript.Style);
        body.Append(ParagraphOf(WordStyles.Title, manuscript.Experiment.Report.Title ?? manuscript.Experiment.Name));
        AddPart(
            "Methods",
            manuscript.Methods.Count > 0 ? [ParagraphOf(WordStyles.Normal, Methods.Text(manuscript.Methods))] : []
        );
        AddPart("Tables", [.. Tables()]);
        AddPart("Figures", [.. Figures()]);
        AddPart("References", [.. manuscript.Works.Select(work => ParagraphOf(WordStyles.Normal, work.Text))]);
        body.Append(Section(isTurned: false));
        main.Document = new Document(body);
    }

    private void AddPart(string title, List<OpenXmlElement> content)
    {
        if (content.Count > 0)
            body.Append([ParagraphOf(WordStyles.Heading, title), .. content]);
    }

    private IEnumerable<OpenXmlElement> Tables()
    {
        var tables = manuscript
            .Tables()
            .SelectMany(exhibit => exhibit.Items, (exhibit, table) => (table, exhibit.Breadth));
        var isTurned = false;
        foreach (var (index, (table, breadth)) in tables.Index())
        {
            var fitted = TableFitter.Fit(table, manuscript.Style, breadth);
            if (fitted.IsTurned != isTurned)
                yield return new Paragraph(new ParagraphProperties(Section(isTurned)));
            isTurned = fitted.IsTurned;

            // Word itself continues a long table, under its header.
            foreach (var (place, part) in fitted.Parts.Index())
            {
                yield return Caption("Table", index + 1, place == 0 ? table.Caption : null, keepsNext: true);
                yield return WordTable.Of(part, fitted.Width);
            }

            yield return ParagraphOf(WordStyles.Notes, table.Notes);
        }

        if (isTurned)
            yield return new Paragraph(new ParagraphProperties(Section(isTurned)));
    }

    private IEnumerable<OpenXmlElement> Figures()
    {
        var figures = manuscript.Figures().SelectMany(exhibit => exhibit.Items).ToList();
        var number = 0;
        foreach (var (figure, png) in figures.Zip(PngWriter.Of(figures)))
        {
            number += figure.Continues ? 0 : 1;
            yield return PictureOf(figure, png);
            yield return Caption(
                "Figure",
                number,
                figure.Continues ? null : figure.Caption.ToString(),
                keepsNext: false
            );
        }
    }

    private Paragraph PictureOf(Figure figure, byte[] png)
    {
        var part = main.AddImagePart(ImagePartType.Png);
        part.FeedData(new MemoryStream(png));
        pictures++;
        return ParagraphOf(WordStyles.Picture, new Run(WordPicture.Of(figure, main.GetIdOfPart(part), (uint)pictures)));
    }

    /// <summary>Its number is a field, so that Word counts it anew in the user's own document.</summary>
    /// <param name="kind">"Table" or "Figure".</param>
    /// <param name="number">Among those of its kind.</param>
    /// <param name="text">Null if it continues the one before.</param>
    /// <param name="keepsNext">Whether it stands above what it describes.</param>
    private static Paragraph Caption(string kind, int number, string? text, bool keepsNext)
    {
        var field = new SimpleField(RunOf(Numbers.Format(number)))
        {
            Instruction = $@" SEQ {kind} {(text is null ? @"\c" : @"\* ARABIC")} ",
        };
        var caption = ParagraphOf(WordStyles.Caption, RunOf($"{kind} "), field, RunOf($". {text ?? "Continued."}"));
        caption.ParagraphProperties!.KeepNext = new KeepNext { Val = keepsNext };
        return caption;
    }

    // The margins leave the text as large as the tables and figures were made for.
    private SectionProperties Section(bool isTurned)
    {
        const double LeastMargin = 28;
        var style = manuscript.Style;
        var (width, height) = Paginator.SizeOf(manuscript.Experiment.Report.Paper);
        width = Math.Max(width, style.TextWidth + 2 * LeastMargin);
        height = Math.Max(height, style.TextHeight + 2 * LeastMargin);
        var side = (width - style.TextWidth) / 2;
        var top = Math.Min(72, (height - style.TextHeight) / 2);
        if (isTurned)
        {
            (width, height) = (height, width);
            (side, top) = (top, side);
        }

        return new SectionProperties(
            new PageSize
            {
                Width = (uint)Twips(width),
                Height = (uint)Twips(height),
                Orient = isTurned ? PageOrientationValues.Landscape : PageOrientationValues.Portrait,
            },
            new PageMargin
            {
                Left = (uint)Twips(side),
                Right = (uint)Twips(side),
                Top = Twips(top),
                Bottom = Twips(top),
                Header = 0,
                Footer = 0,
                Gutter = 0,
            }
        );
    }
}
