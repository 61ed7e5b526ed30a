using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Html;

/// <summary>A document as one web page that needs no server, no script and no other file.</summary>
internal sealed class HtmlReport
{
    public const string FileName = "report.html";

    private readonly List<Heading> headings;
    private readonly HtmlBlocks blocks;
    private int tables,
        figures;

    private HtmlReport(Document document)
    {
        headings = [.. document.Blocks.OfType<Heading>()];
        var anchors = headings
            .Index()
            .DistinctBy(each => each.Item.Anchor)
            .ToDictionary(each => each.Item.Anchor, each => each.Index);
        blocks = new HtmlBlocks((anchor, _) => anchors.TryGetValue(anchor, out var place) ? $"#part{place}" : null);
    }

    public static string Of(Document document)
    {
        var report = new HtmlReport(document);
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{document.Title}</title>
            <style>{Markup.Trusted(HtmlBlocks.StyleSheet)}</style>
            </head>
            <body><main class="report">
            {document.Blocks.Select(block => Markup.Of($"{report.Of(block)}\n"))}
            </main></body>
            </html>

            """;
        return page.ToString();
    }

    private Markup Of(Block block)
    {
        switch (block)
        {
            case TitleBlock title:
                return $"""<h1>{title.Title}</h1><p>{title.Authors}</p><p class="note">{title.Summary}</p>""";
            case Heading heading:
                var aside = Markup.If(heading.Aside is not null, $" <small>{heading.Aside}</small>");
                return $"""<h{heading.Level + 1} id="{IdOf(heading)}">{heading.Text}{aside}</h{heading.Level + 1}>""";
            case Paragraph paragraph:
                return HtmlBlocks.Of(paragraph);
            case Contents:
                var links = headings
                    .Where(each => each.Level == 1)
                    .Select(each => Markup.Of($"""<li><a href="#{IdOf(each)}">{each.Text}</a></li>"""));
                return $"""<nav aria-label="Contents"><ul>{links}</ul></nav>""";
            case Table table:
                tables += table.Caption is null ? 0 : 1;
                return blocks.Of(table, $"Table {tables}.");
            case Figure figure:
                figures++;
                return blocks.Of(figure, $"Figure {figures}.");
            default:
                return Markup.Empty;
        }
    }

    private string IdOf(Heading heading) => $"part{headings.IndexOf(heading)}";
}
