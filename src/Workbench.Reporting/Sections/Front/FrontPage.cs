using Workbench.Core.Suites;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Layout;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Front;

/// <summary>
/// The verdict: always the headline, the ranking and charts. Detail is shed until it fits on one page, and the
/// sections print what was shed.
/// </summary>
internal static class FrontPage
{
    private const int All = 1000;

    private static readonly Detail[] Details =
    [
        new(Findings: All, Rows: 12, Warnings: All, ChartHeight: 160),
        new(All, 12, All, 135),
        new(All, 12, All, 110),
        new(All, 12, 2, 100),
        new(All, 8, 2, 100),
        new(All, 6, 2, 100),
        new(1, 5, 2, 90),
        new(0, 4, 1, 80),
        new(0, 3, 0, 70),
    ];

    private sealed record Detail(int Findings, int Rows, int Warnings, double ChartHeight);

    public static TitleBlock Title(ReportContext report)
    {
        var analysis = report.Analysis;
        var options = report.Experiment.Report;
        var runs = analysis.Problems.SelectMany(problem => problem.Samples, (_, sample) => (long)sample.Runs).ToList();
        var dimensions = analysis
            .Problems.Select(problem => problem.Record.Dimension)
            .Distinct()
            .Order()
            .Select(dimension => $"{dimension}-D");
        var problems = analysis.Problems.DistinctBy(problem => (problem.Objective, problem.Record.Dimension)).Count();
        var suites = analysis.Problems.Select(problem => KnownSuites.Of(problem.Objective)).Distinct().ToList()
            is [{ } suite]
            ? $" of {suite.Title}"
            : "";
        string?[] facts =
            runs.Count == 0
                ? ["No results yet"]
                :
                [
                    Count(analysis.Algorithms.Count, "algorithm"),
                    $"{Count(problems, "problem")}{suites} in {List(dimensions, 6)}",
                    $"{Range(runs)} {(runs.Max() == 1 ? "run" : "runs")} each",
                    BudgetText.Of(analysis) is { } budget ? $"{budget} evaluations a run" : null,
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
            if (Paginator.FitsOnOnePage([.. page.Blocks, new Contents()], report.Experiment.Report.Paper))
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

        var rows = Rows(report.Front, detail.Rows);
        blocks.AddRange(rows.Count > 0 ? Standings(report.Front, rows) : []);
        var content = new FrontPageContent();
        if (report.Analysis.Problems.Count > 0)
        {
            (var charts, content) = FrontChart.Of(report.Front, rows, detail.ChartHeight);
            blocks.AddRange(charts);
        }
        var warnings = CautionSection.Pressing(report);
        blocks.AddRange(Warnings(warnings, detail.Warnings));

        // Of cut runs, the charts are not those that the sections have.
        var shown = report.Front == report ? content : new FrontPageContent();
        return (
            blocks,
            shown with
            {
                HasHeadline = true,
                Findings = detail.Findings,
                Warnings = [.. warnings.Take(detail.Warnings)],
                Rows = rows,
            }
        );
    }

    /// <summary>The best ranked, and those that the headline is about.</summary>
    private static List<string> Rows(ReportContext report, int most)
    {
        var scope = report.Analysis.Overall;
        var order = scope.Leading.Ranking is null ? [] : new StandingsTable(report, scope).Order;
        string?[] named =
        [
            report.Answer?.Main.Subject,
            report.Answer?.FastestRival(),
            .. report.Answer?.Main.Victors.Take(1) ?? [],
        ];
        var shown = order.Count > Details[0].Rows ? Math.Min(most, 8) : most;
        return [.. order.Where((label, place) => place < shown || named.Contains(label))];
    }

    private static IEnumerable<Block> Standings(ReportContext report, List<string> rows)
    {
        var standings = new StandingsTable(report, report.Analysis.Overall);
        var rest = standings.Order.Count - rows.Count;
        var omission = rest > 0 ? $" The ranking of {Count(rest, "more algorithm")} follows in a later table." : "";
        yield return standings.Of(rows) with
        {
            Caption = null,
        };
        yield return new Paragraph(standings.Guide() + omission, ParagraphKind.Note);
    }

    private static IEnumerable<Block> Warnings(IReadOnlyList<string> warnings, int most)
    {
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
