using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Layout;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Front;

/// <summary>
/// The verdict: always the headline, the ranking and a chart. Detail is shed until it fits on one page, and the
/// sections print what was shed.
/// </summary>
internal static class FrontPage
{
    private const int All = 1000;

    private static readonly Detail[] Details =
    [
        new(Findings: All, Rows: 12, Warnings: All, ChartHeight: 200),
        new(All, 12, All, 170),
        new(All, 12, All, 140),
        new(All, 8, All, 130),
        new(All, 8, 4, 130),
        new(All, 8, 2, 120),
        new(2, 8, 2, 120),
        new(1, 5, 2, 110),
        new(0, 5, 1, 100),
        new(0, 3, 0, 80),
    ];

    private sealed record Detail(int Findings, int Rows, int Warnings, double ChartHeight);

    public static TitleBlock Title(ReportContext report)
    {
        var analysis = report.Analysis;
        var options = report.Experiment.Report;
        var runs = analysis.Problems.SelectMany(problem => problem.Samples, (_, sample) => (long)sample.Runs).ToList();
        var dimensions = analysis.Dimensions.OrderBy(scope => scope.Dimension).Select(scope => scope.Title);
        string?[] facts =
            runs.Count == 0
                ? ["No results yet"]
                :
                [
                    Count(analysis.Algorithms.Count, "algorithm"),
                    $"{Count(analysis.Problems.Count, "problem")} in {List(dimensions, 6)}",
                    $"{Range(runs)} {(runs.Max() == 1 ? "run" : "runs")} each",
                    Methods.Budget(analysis) is { } budget ? $"{budget} evaluations a run" : null,
                ];
        var summary = string.Join("  ·  ", facts.OfType<string>());
        return new TitleBlock(options.Title ?? report.Experiment.Name, string.Join(", ", options.Authors), summary);
    }

    public static (List<Block> Blocks, FrontPageContent Content) Of(ReportContext report)
    {
        List<Block> opening = [Title(report), new Paragraph(Headline.Of(report), ParagraphKind.Headline)];
        var findings = Findings.Overall(report);
        foreach (var detail in Details[..^1])
        {
            var page = Compose(report, opening, findings, detail);
            if (Paginator.FitsOnOnePage(page.Blocks, report.Experiment.Report.Paper))
                return page;
        }
        return Compose(report, opening, findings, Details[^1]);
    }

    private static (List<Block> Blocks, FrontPageContent Content) Compose(
        ReportContext report,
        List<Block> opening,
        IReadOnlyList<RichText> findings,
        Detail detail
    )
    {
        List<Block> blocks = [.. opening];
        if (Math.Min(findings.Count, detail.Findings) > 0)
            blocks.Add(new Paragraph(RichText.Join(" ", findings.Take(detail.Findings))));

        var rows = Rows(report, detail.Rows);
        blocks.AddRange(rows.Count > 0 ? Standings(report, rows) : []);

        var content = new FrontPageContent();
        if (report.Analysis.Problems.Count > 0)
        {
            (var chart, content) = FrontChart.Of(report, detail.ChartHeight);
            blocks.Add(chart);
        }
        blocks.AddRange(Warnings(report, detail.Warnings));
        return (
            blocks,
            content with
            {
                HasHeadline = true,
                Findings = detail.Findings,
                Warnings = detail.Warnings,
                Rows = rows,
            }
        );
    }

    /// <summary>The best ranked, and those that the headline is about.</summary>
    private static List<string> Rows(ReportContext report, int most)
    {
        var order = report.Analysis.Overall.Leading.Ranking?.Order ?? [];
        string?[] named =
        [
            report.Answer?.Main.Subject,
            report.Answer?.SecondOpinion?.Winner,
            .. report.Answer?.Main.Victors.Take(1) ?? [],
        ];
        var shown = order.Count > Details[0].Rows ? Math.Min(most, 8) : most;
        return [.. order.Where((label, place) => place < shown || named.Contains(label))];
    }

    private static IEnumerable<Block> Standings(ReportContext report, List<string> rows)
    {
        var scope = report.Analysis.Overall;
        var rest = scope.Algorithms.Count - rows.Count;
        var omission = rest > 0 ? $" The ranking of {Count(rest, "more algorithm")} follows in a later table." : "";
        yield return StandingsTable.Of(report, scope, rows) with
        {
            Caption = null,
        };
        yield return new Paragraph(StandingsTable.Guide(report, scope) + omission, ParagraphKind.Note);
    }

    private static IEnumerable<Block> Warnings(ReportContext report, int most)
    {
        var warnings = CautionSection.Sentences(report);
        if (warnings.Count > 0)
            yield return new Paragraph("Read with care", ParagraphKind.Subhead);
        foreach (var warning in warnings.Take(most))
            yield return new Paragraph(warning, ParagraphKind.Bullet);
        if (warnings.Count > most)
        {
            var pointer = $"{Count(warnings.Count - most, "more warning")}: see “{CautionSection.Title}”.";
            yield return new Paragraph(pointer, ParagraphKind.Bullet);
        }
    }
}
