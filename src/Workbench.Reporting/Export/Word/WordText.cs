using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Workbench.Reporting.Export.Word;

/// <summary>Runs and paragraphs. A user's text is only ever the text of a run, never a field or markup.</summary>
internal static class WordText
{
    /// <summary>Word's unit: twentieths of a point.</summary>
    public static int Twips(double points) => (int)Math.Round(20 * points);

    public static Run RunOf(string text, bool isBold = false) =>
        new(new Text(OfficeText.InXml(text)) { Space = SpaceProcessingModeValues.Preserve })
        {
            RunProperties = isBold ? new RunProperties(new Bold()) : null,
        };

    public static Paragraph ParagraphOf(string style, string text) => ParagraphOf(style, RunOf(text));

    public static Paragraph ParagraphOf(string style, params OpenXmlElement[] content) =>
        new(content) { ParagraphProperties = new() { ParagraphStyleId = new() { Val = style } } };
}
