using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Rankings;

/// <summary>A verdict for each of several budgets or suites, and a chart across them.</summary>
internal static class FacetSection
{
    public static IEnumerable<Block> Of(ReportContext whole, FacetKind kind)
    {
        var report = whole.Front;
        if (
            report.Analysis.Facets.FirstOrDefault(facet => facet.Kind == kind) is not { } facet
            || report.Analysis.Algorithms.Count < 2
        )
            yield break;
        if (
            report.NamesWinners
            && FacetChart.Of(report, facet, 150) is { } chart
            && !whole.FrontPage.Figures.Contains(chart.Name)
        )
            yield return report.Styles.WithLegend(report.Analysis.Algorithms, chart);
        var guide = whole.FrontPage.Rows.Count > 0 ? new StandingsTable(report, report.Analysis.Overall).Guide() : null;
        foreach (var (name, scope) in facet.Parts)
        {
            var title = TitleOf(kind, name);
            yield return new Heading(2, title)
            {
                Anchor = $"verdict {title}",
                Aside = Count(scope.Problems.Count, "problem"),
                KeepsTogether = true,
            };
            yield return new Paragraph(RichText.Join(" ", Findings.Of(report, scope)));
            if (scope.Leading.Ranking is null)
                continue;
            var standings = new StandingsTable(report, scope);
            yield return standings.Of() with
            {
                Caption = null,
            };
            if (standings.Guide() != guide)
                yield return new Paragraph(standings.Guide(), ParagraphKind.Note);
            guide = standings.Guide();
        }
    }

    /// <summary>"At 5,000 evaluations", "On BBOB".</summary>
    public static string TitleOf(FacetKind kind, string name)
    {
        var place = FacetText.Where(kind, [name]);
        return char.ToUpperInvariant(place[0]) + place[1..];
    }

    /// <summary>Whether one of these sections gives the scope's verdict.</summary>
    public static bool Has(ReportContext report, Scope scope) =>
        report.Analysis.Facets.Any(facet =>
            facet.Kind != FacetKind.Dimension
            && report.Experiment.Report.Includes($"{FacetText.Noun(facet.Kind)}s")
            && facet.Parts.Any(part => part.Scope == scope)
        );
}
