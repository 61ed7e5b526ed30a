using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Html;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>A card as the page shows it, with the ways to take it away.</summary>
/// <param name="address">The page's.</param>
/// <param name="results">All that it may show.</param>
/// <param name="width">That of the page's main part, in pixels.</param>
internal sealed class CardPanel(Address address, ViewedResults results, double width)
{
    // As in explore.css.
    private const double Padding = 36,
        Gap = 16,
        NarrowestHalf = 400;

    private const int MostItems = 30;

    /// <returns>Null if the results have nothing for it, and the page has other cards.</returns>
    public Markup? Of(Card card, bool isAlone)
    {
        var report = results.ReportOf(card.View);
        var isHalf = card.IsHalf && width >= 2 * NarrowestHalf + Gap;
        var room = (isHalf ? (width - Gap) / 2 : width) - Padding;
        List<Block> items;
        try
        {
            items = ItemsOf(card, report, room);
        }
        catch (InputException e)
        {
            return isAlone ? Notices.Empty("Nothing to show", e.Message) : null;
        }

        var blocks = new HtmlBlocks((anchor, rival) => AddressOf(anchor, rival, report), $"{card.Name}-")
        {
            IsLive = true,
        };
        var shown = items
            .Take(MostItems)
            .Select(item => item is Table table ? blocks.Of(table) : blocks.Of((Figure)item));
        var rest = Markup.If(
            items.Count > MostItems,
            $"""
            <p class="note">These are the first {MostItems} of {items.Count}.
            Choose fewer problems, or download them all.</p>
            """
        );
        return $"""
            <section class="card{(isHalf ? " half" : "")}" aria-label="{(card.Title is "" ? card.Show : card.Title)}">
            <header>{Markup.If(card.Title is not "", $"<h3>{card.Title}</h3>")}{TakeAway(
                card.Without(address.Hidden, report)
            )}</header>
            {shown}{rest}
            </section>
            """;
    }

    private static List<Block> ItemsOf(Card card, ReportContext report, double room)
    {
        const double Endless = 1e5;
        var style = new PageStyle { TextWidth = room / HtmlBlocks.Zoom, TextHeight = Endless };
        Order[] orders =
        [
            new(card.Name, card.Show, () => report, (_, message) => new InputException(null, null, message))
            {
                Breadth = Breadth.Page,
                Parameter = card.Parameter,
            },
        ];
        var manuscript = new Manuscript(report, style) { TableOrders = orders, FigureOrders = orders };
        return card.IsTable ? [.. manuscript.Tables().Single().Items] : [.. manuscript.Figures().Single().Items];
    }

    private string? AddressOf(string anchor, string? rival, ReportContext report) =>
        report.Analysis.Problems.FirstOrDefault(problem => problem.Title == anchor) is { } problem
            ? (
                address.Overview with
                {
                    Problem = problem.Objective,
                    Dimension = Numbers.Format(problem.Record.Dimension),
                    Rival = rival,
                }
            ).ToString()
            : null;

    private Markup TakeAway(Card card)
    {
        var formats = card.IsTable ? Downloads.OfTables : Downloads.OfFigures;
        var links = Downloads.Links(formats, $"{address}&card={Uri.EscapeDataString(card.Name)}");
        return $"""
            <details class="menu" id="take-{card.Name}">
            <summary class="button" id="open-{card.Name}">Download</summary>
            <div>
            <p class="buttons">{links}</p>
            <p class="note">To have <code>workbench export</code> write it, add these lines to the manifest.</p>
            <pre>{card.ManifestLines}</pre>
            <button type="button" class="button copy">Copy the lines</button>
            </div>
            </details>
            """;
    }
}
