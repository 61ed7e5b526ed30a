using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Exhibits;
using Workbench.Reporting.Html;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Sections.Front;
using Workbench.Reporting.Warnings;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>The HTML of a screen. All its numbers come from the report's own tables and figures.</summary>
/// <param name="address">The page's.</param>
/// <param name="snapshot">The results.</param>
/// <param name="sets">For a view that names one.</param>
internal sealed class PageContent(Address address, Snapshot snapshot, BundledSets sets)
{
    private readonly ViewedResults results = snapshot.Results;

    private Experiment Experiment => results.Current.Experiment;

    /// <param name="width">That of the main part, in pixels.</param>
    public Markup Of(double width)
    {
        var controls = new Controls(new Address(), Experiment, new View()).OfOverview();
        try
        {
            var view = address.ViewIn(Experiment, sets);
            var offer = address.Problem is null ? Experiment : results.WithEarlier.Experiment;
            var form = new Controls(address, offer, view);
            controls = address.Problem is null ? form.OfOverview() : form.OfProblem(null, null);
            if (address.ChoosesNothing)
                return Frame(
                    "Nothing is chosen",
                    controls,
                    Notices.Empty("Nothing is chosen", "tick at least one box in each list")
                );

            var screen = Screen.Of(address, view, results);
            var report = results.ReportOf(screen.View);
            if (address.Problem is not null)
                controls = new Controls(address, offer, view).OfProblem(screen.View, report.Styles);
            return Frame(screen.Title, controls, Main(screen, report, width));
        }
        catch (InputException e)
        {
            return Frame("This view cannot be shown", controls, Notices.Refused(e.Message));
        }
    }

    private Markup Frame(string title, Markup controls, Markup main) =>
        $"""
            <div id="screen" data-experiment="{Experiment.Report.Title
                ?? Experiment.Name}" data-title="{title}" data-stamp="{snapshot.Stamp}">
            <aside><details id="choices" open><summary>Choose what to show</summary>
            <form>{controls}</form></details></aside>
            <main id="main" tabindex="-1">{Notices.Of(results.Current)}{main}</main>
            </div>
            """;

    private Markup Main(Screen screen, ReportContext report, double width)
    {
        var isOverview = address.ToString() == (address.Overview with { Hidden = address.Hidden }).ToString();
        var panel = new CardPanel(address, results, width);
        var cards = screen.Cards.Select(card => panel.Of(card, isAlone: screen.Cards.Count == 1)).OfType<Markup>();
        var back = Markup.If(!isOverview, $"""<a class="back" href="{address.Overview.ToString()}">← Overview</a>""");
        var record = address.Problem is null ? null : report.Experiment.Problems[0];
        var summary = string.Join(
            "  ·  ",
            new[] { record?.Name, record?.Group, FrontPage.Title(report).Summary }.OfType<string>()
        );
        var hasHeadline = isOverview || address.Problem is not null;
        return $"""
            <header class="top">
            <div>{back}<h2>{screen.Title}</h2><p class="note">{summary}</p></div>{TakeAway()}
            </header>
            {Markup.If(hasHeadline, HeadlineOf(report))}
            <div class="cards">{cards}</div>
            {Markup.If(hasHeadline, Cautions(report))}
            {Markup.If(isOverview, Onwards(report))}
            """;
    }

    private Markup HeadlineOf(ReportContext report)
    {
        var text =
            report.Analysis.Results.HasOnlyMeans ? QuotedPage.Explanation
            : address.Problem is null ? Headline.Of(report)
            : RichText.Join(" ", Headline.Claims(report));
        return HtmlBlocks.Of(new Paragraph(text, ParagraphKind.Headline));
    }

    private Markup Cautions(ReportContext report)
    {
        var warnings = report
            .Warnings.Where(warning => address.Problem is null || warning.Kind != WarningKind.ChosenResults)
            .ToList();
        var items = warnings.Select(warning => Markup.Of($"<li>{warning.Text}</li>"));
        return Markup.If(
            warnings.Count > 0,
            $"""<section class="card"><h3>Read with care</h3><ul>{items}</ul></section>"""
        );
    }

    private Markup TakeAway()
    {
        var links = Downloads.Links(Downloads.OfViews, address.ToString());
        return $"""
            <details class="menu" id="take-view">
            <summary class="button" id="open-view">Download this view</summary><div><p class="buttons">{links}</p></div>
            </details>
            """;
    }

    private Markup Onwards(ReportContext report)
    {
        var problems = report
            .Analysis.Problems.DistinctBy(problem => problem.Objective)
            .Select(problem =>
                Link(address.Overview with { Problem = problem.Objective }, report.Names[problem], problem.Record.Name)
            );
        var tables = TableKinds.All.Select(kind =>
            Link(address.Overview with { Table = kind.Name }, Screen.TitleOf(kind.Name), kind.Help)
        );
        var figures = FigureKinds.All.Select(kind =>
            Link(address.Overview with { Figure = kind.Name }, Screen.TitleOf(kind.Name), kind.Help)
        );
        return $"""
            <nav class="card" aria-label="Problems"><h3>Look at one problem</h3><p class="buttons">{problems}</p></nav>
            <nav class="card" aria-label="Other tables and figures">
            <details id="more"><summary><h3>Other tables and figures</h3></summary>
            <h4>Tables</h4><p class="buttons">{tables}</p><h4>Figures</h4><p class="buttons">{figures}</p>
            </details>
            </nav>
            """;

        static Markup Link(Address target, string text, string? help) =>
            $"""<a class="button" href="{target.ToString()}" title="{help}">{text}</a>""";
    }
}
