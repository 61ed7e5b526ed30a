using Workbench.Analysis.Scores;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Sections.Front;

namespace Workbench.Reporting.Sections.Problems;

/// <summary>Convergence, final scores and tests, problem by problem.</summary>
internal static class ProblemSection
{
    private const int MostRows = 14;

    public static IEnumerable<Block> Of(ReportContext report)
    {
        if (report.Analysis.Problems.Count == 0)
            return [];
        var solved = report.Analysis.Problems.Any(problem => problem.Scoring.UsesErrors)
            ? $"A run with an error {Guides.SolvedError(report)} is solved, and its error counts as 0. "
            : "";
        // An export has some problems in two scopes, and their figures only once.
        var problems = ReportContext.ByScope("problems", report.Analysis.Parts, scope =>
            scope.Problems.SelectMany(at => Of(report, at))
        );
        return [new Paragraph(solved + ProblemTable.Guide(report), ParagraphKind.Note), .. problems];
    }

    private static IEnumerable<Block> Of(ReportContext report, ProblemAnalysis problem)
    {
        var record = problem.Record;
        string?[] facts =
        [
            string.Equals(record.Name, record.Objective, StringComparison.OrdinalIgnoreCase) ? null : record.Name,
            record.Group,
            record.Maximize ? "maximised" : null,
            record.Constrained ? "constrained" : null,
            problem.Scoring.UsesErrors ? null : "no known optimum: best values are shown",
            $"{record.Dimension}-D",
        ];
        var aside = string.Join("  ·  ", facts.OfType<string>());
        yield return new Heading(3, problem.Objective)
        {
            Anchor = problem.Title,
            Aside = aside,
            KeepsTogether = true,
        };
        if (Charts(report, problem) is { } charts)
            yield return charts;
        if (problem.AllSolve && !problem.HasSolvingTimes)
            yield return new Paragraph("Every run solves it, and not every run says when.");
        else
            yield return ProblemTable.Of(report, problem);
    }

    /// <summary>The convergence chart beside the box plots, or whichever of them has something to show.</summary>
    private static Figure? Charts(ReportContext report, ProblemAnalysis problem)
    {
        var labels = problem.Samples.Select(sample => sample.Algorithm).ToList();
        var name = $"{problem.Objective}-{problem.Record.Dimension}d";
        var few = labels.Count <= MostRows;
        var chart = new BoxChart(problem, report.Styles, report.LeadingOrder);
        Action<Canvas, Box> drawBoxes = few ? chart.DrawRows : chart.DrawColumns;
        var boxes = new Figure(
            $"boxes-{name}",
            chart.Guide,
            few ? Math.Max(70, 32 + 11 * labels.Count) : 140,
            drawBoxes
        );
        if (!ConvergenceChart.Exists(report, problem) || report.FrontPage.Convergence.Contains(problem))
            return chart.IsEmpty ? null : boxes with { Caption = $"Box plots of {chart.Guide}" };

        var plot = ConvergenceChart.Of(report, problem);
        var guide = $"median {report.FormatOf(problem).Quantity} so far, with quartile bands.";
        var curves = new Figure($"convergence-{name}", $"The {guide}", 190, (canvas, box) => plot.Draw(canvas, box));
        var alone = report.Styles.WithLegend(labels, curves with { Width = Theme.NarrowWidth });
        if (chart.IsEmpty)
            return alone;

        var height = few ? Math.Max(labels.Count <= 4 ? 118 : 140, 30 + 9.5 * labels.Count) : 140;
        var pair = new Figure(name, $"{"Left:":i} {guide} {"Right:":i} {chart.Guide}", height, DrawPair)
        {
            Parts = () => [alone, few ? boxes with { Width = Theme.NarrowWidth } : boxes],
        };
        // Rows of boxes carry names and markers, so they serve as the legend.
        return few ? pair : report.Styles.WithLegend(labels, pair);

        void DrawPair(Canvas canvas, Box box)
        {
            var split = (few ? 0.54 : 0.42) * box.Width;
            plot.Draw(canvas, box with { Width = split });
            drawBoxes(canvas, box.Inset(split + 10, 0, 0, 0));
        }
    }
}
