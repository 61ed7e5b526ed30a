using System.Xml.Linq;
using Workbench.Core.Files;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Export;
using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Html;

/// <summary>A document's paragraphs, tables and figures as HTML.</summary>
/// <param name="addressOf">Where an anchor leads, for a reader who wants to see a rival there; null for
/// nowhere.</param>
/// <param name="id">What the ids in its drawings start with, which must be unique in a page.</param>
internal sealed class HtmlBlocks(Func<string, string?, string?> addressOf, string id = "drawing")
{
    /// <summary>The pixels on a screen for each point of a figure.</summary>
    public const double Zoom = 1.6;

    private int drawings;

    /// <summary>Whether a script is there to show values under the pointer, and to hide curves.</summary>
    public bool IsLive { get; init; }

    public static string StyleSheet => field ??= Resources.Text(typeof(HtmlBlocks).Assembly, "document.css");

    public static Markup Of(RichText text) => $"{text.Spans.Select(span => Of(span.Text, span.Face))}";

    public static Markup Of(Paragraph paragraph) =>
        $"""<p class="{paragraph.Kind.ToString().ToLowerInvariant()}">{Of(paragraph.Text)}</p>""";

    /// <param name="table">The table.</param>
    /// <param name="label">Such as "Table 3."; null for none.</param>
    public Markup Of(Table table, string? label = null)
    {
        var caption = Markup.If(table.Caption is not null, Caption(label, $"{table.Caption} {table.Notes}"));
        var headers = table.Columns.Select(column =>
            Markup.Of($"""<th scope="col" class="{ClassOf(column)}">{column.Header}</th>""")
        );
        var hasMarks = table.Columns.Select((_, j) => table.Rows.Any(row => row[j].Mark is not null)).ToList();
        var rows = table.Rows.Select(RowOf);
        return $"""
            <figure class="table">
            <div class="scroll" tabindex="0" role="group" aria-label="{table.Caption ?? "Table"}">
            <table><thead>{Groups(table)}<tr>{headers}</tr></thead><tbody>{rows}</tbody></table>
            </div>{caption}</figure>
            """;

        Markup RowOf(Cell[] row, int i)
        {
            var rule = Markup.If(i == table.Rows.Count - table.Totals, $" class=\"totals\"");
            return $"<tr{rule}>{row.Select((cell, j) => Of(cell, table.Columns[j], hasMarks[j]))}</tr>";
        }
    }

    /// <param name="figure">The figure.</param>
    /// <param name="label">Such as "Figure 3."; null for none.</param>
    public Markup Of(Figure figure, string? label = null)
    {
        var shapes = figure.DrawnAlone(withHints: IsLive).Shapes;
        var svg = Drawing(shapes, figure.Alone);
        svg.Add(SvgControls.Of(shapes, addressOf, IsLive));
        svg.SetAttributeValue("role", "group");
        svg.SetAttributeValue("aria-label", Typeface.Printable(figure.Caption.ToString()));
        svg.SetAttributeValue("tabindex", shapes.Any(shape => shape is HintShape) ? "0" : null);
        return $"""<figure><div class="scroll">{Of(svg)}</div>{Caption(label, figure.Caption)}</figure>""";
    }

    /// <summary>A small picture, such as an algorithm's line and marker.</summary>
    public Markup Picture(double width, Action<Canvas, Box> draw)
    {
        var box = new Box(0, 0, width, 8);
        var canvas = new Canvas();
        draw(canvas, box);
        var svg = Drawing(canvas.Shapes.Select(shape => shape with { Series = null }), box);
        svg.SetAttributeValue("aria-hidden", "true");
        return Of(svg);
    }

    private static Markup Of(string text, Face face) =>
        face switch
        {
            Face.Bold => Markup.Of($"<strong>{text}</strong>"),
            Face.Italic => Markup.Of($"<em>{text}</em>"),
            _ => Markup.Of($"{text}"),
        };

    private static Markup Of(XElement svg) => Markup.Trusted(svg.ToString(SaveOptions.DisableFormatting));

    private XElement Drawing(IEnumerable<Shape> shapes, Box page)
    {
        drawings++;
        var svg = SvgWriter.Of(shapes, page, $"{id}{drawings}-");
        svg.SetAttributeValue("width", Math.Floor(Zoom * page.Width));
        svg.SetAttributeValue("height", Math.Floor(Zoom * page.Height));
        return svg;
    }

    private static Markup Caption(string? label, RichText text) =>
        $"<figcaption>{Markup.If(label is not null, $"<strong>{label}</strong> ")}{Of(text)}</figcaption>";

    private static Markup Groups(Table table)
    {
        var cells = Markup.Empty;
        var next = 0;
        foreach (var (group, first, count) in Table.GroupsOf(table.Columns))
        {
            var gap = Markup.If(first > next, $"""<td colspan="{first - next}"></td>""");
            cells = $"""{cells}{gap}<th scope="colgroup" colspan="{count}">{group}</th>""";
            next = first + count;
        }

        return Markup.If(next > 0, $"""<tr class="groups">{cells}</tr>""");
    }

    private Markup Of(Cell cell, Column column, bool hasMarks)
    {
        Markup content = $"{cell.Text}";
        if (cell.Picture is { } picture)
            content = Picture(column.PictureWidth, picture);
        if (cell.Bold)
            content = $"<strong>{content}</strong>";
        if (cell.Link is { } anchor && addressOf(anchor, null) is { } address)
            content = $"""<a href="{address}">{content}</a>""";
        var fill = Markup.If(cell.Fill is not null, $" style=\"background:{cell.Fill?.Hex}\"");
        var mark = Markup.If(hasMarks, $"""<span class="mark">{cell.Mark}</span>""");
        return $"""<td class="{ClassOf(column)}"{fill}>{content}{mark}</td>""";
    }

    private static string ClassOf(Column column) =>
        column is { Wraps: true, Shortens: false } ? "words" : column.Align.ToString().ToLowerInvariant();
}
