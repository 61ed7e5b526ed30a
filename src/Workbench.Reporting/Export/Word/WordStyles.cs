using DocumentFormat.OpenXml.Wordprocessing;
using Workbench.Core.Records;
using Workbench.Core.Text;
using static Workbench.Reporting.Export.Word.WordText;

namespace Workbench.Reporting.Export.Word;

/// <summary>Named styles, so that the user's own template takes over when a table is pasted.</summary>
internal static class WordStyles
{
    public const string Normal = "Normal",
        Title = "Title",
        Heading = "Heading1",
        Caption = "Caption",
        Notes = "TableNotes",
        Picture = "Figure";

    private const string Font = "Times New Roman";

    /// <summary>That of a table's cells.</summary>
    public static string Cells(int size) => $"TableText{Numbers.Format(size)}";

    public static Styles Of(PageStyle page)
    {
        var normal = StyleOf(Normal, "Normal", 10, before: 0, after: 6);
        normal.Default = true;
        normal.BasedOn = null;
        normal.StyleRunProperties!.RunFonts = new RunFonts
        {
            Ascii = Font,
            HighAnsi = Font,
            ComplexScript = Font,
        };
        var heading = Leading(StyleOf(Heading, "heading 1", 12, before: 14, after: 6), isBold: true);
        heading.StyleParagraphProperties!.OutlineLevel = new OutlineLevel { Val = 0 };
        var picture = Leading(StyleOf(Picture, "Figure", 10, before: 12, after: 0), isBold: false);
        picture.StyleParagraphProperties!.Justification = new Justification { Val = JustificationValues.Center };
        var sizes = Enumerable.Range(PageStyle.SmallestFont, page.FontSize - PageStyle.SmallestFont + 1);
        return new Styles([
            normal,
            Leading(StyleOf(Title, "Title", 16, before: 0, after: 10), isBold: true),
            heading,
            picture,
            StyleOf(Caption, "caption", Math.Max(9, page.FontSize), before: 8, after: 4),
            StyleOf(Notes, "Table Notes", page.FontSize, before: 3, after: 10),
            .. sizes.Select(size =>
                StyleOf(Cells(size), $"Table Text {Numbers.Format(size)}", size, before: 0, after: 0)
            ),
        ]);
    }

    private static Style Leading(Style style, bool isBold)
    {
        style.StyleParagraphProperties!.KeepNext = new KeepNext();
        style.StyleRunProperties!.Bold = isBold ? new Bold() : null;
        return style;
    }

    private static Style StyleOf(string id, string name, int size, int before, int after) =>
        new()
        {
            Type = StyleValues.Paragraph,
            StyleId = id,
            StyleName = new() { Val = name },
            BasedOn = new() { Val = Normal },
            PrimaryStyle = new(),
            StyleParagraphProperties = new()
            {
                SpacingBetweenLines = new()
                {
                    Before = Numbers.Format(Twips(before)),
                    After = Numbers.Format(Twips(after)),
                },
            },
            StyleRunProperties = new() { FontSize = new() { Val = Numbers.Format(2 * size) } },
        };
}
