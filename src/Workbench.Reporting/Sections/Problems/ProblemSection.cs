using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Sections.Front;
using Workbench.Reporting.Sections.Paper;

namespace Workbench.Reporting.Sections.Problems;

/// <summary>Convergence, final scores and tests, problem by problem.</summary>
internal static class ProblemSection
{
    private const int MostRows = 14;
    private const int FewestInGrid = 4;

    public static IEnumerable<Block> Of(ReportContext report)
    {
        if (report.Analysis.Problems.Count == 0)
            return [];
        var solved = report.Analysis.Problems.Any(problem => problem.Scoring.UsesErrors)
            ? $"A run with an error {Guides.SolvedError(report)} is solved, and its error counts as 0. "
            : "";
        // An export has some problems in two scopes, and their figures only once.
        var problems = ReportContext.ByScope("problems", report.Analysis.Parts, scope => Of(report, scope));
        return [new Paragraph(solved + ProblemTable.Guide(report), ParagraphKind.Note), .. problems];
    }

    // Where an earlier grid has the curves, the box plots get a grid too, and each problem only its table.
    private static IEnumerable<Block> Of(ReportContext report, Scope scope)
    {
        var isInGrids =
            scope.Problems.Count >= FewestInGrid
            && scope.Algorithms.Count <= MostRows
            && report.Experiment.Report.Includes(PaperSection.Name);
        return
        [
            .. isInGrids ? BoxGrids(report, scope) : [],
            .. scope.Problems.SelectMany(problem => Of(report, problem, withCharts: !isInGrids)),
        ];
    }

    private static IEnumerable<Figure> BoxGrids(ReportContext report, Scope scope)
    {
        const int Columns = 3;
        const double Title = 10;
        var height = Title + 32 + 8 * scope.Algorithms.Count;
        var charts = scope.Problems.Select(problem =>
            (Problem: problem, Chart: new BoxChart(problem, report.Styles, report.LeadingOrder))
        );
        foreach (var page in charts.Where(each => !each.Chart.IsEmpty).Chunk(Columns * (int)(560 / (height + 6))))
        {
            var caption =
                $"Box plots in {scope.Title}, as median, quartiles and range: of the final scores, or of the "
                + "evaluations that it took where most runs are solved.";
            yield return Panels.Grid($"boxes-{scope.Slug}", caption, page, Draw, Columns, height) with
            {
                Parts = () =>
                    page.Select(each => Charts(report, each.Problem)!)
                        .SelectMany(figure => figure.Parts?.Invoke() ?? [figure]),
            };
        }

        static void Draw((ProblemAnalysis Problem, BoxChart Chart) each, Canvas canvas, Box box)
        {
            canvas.Text(
                box.Left,
                box.Top + 8,
                Theme.Label.Bold.Fit(each.Problem.Objective, box.Width),
                Theme.Label.Bold
            );
            each.Chart.DrawRows(canvas, box.Inset(0, Title, 0, 0));
        }
    }

    private static IEnumerable<Block> Of(ReportContext report, ProblemAnalysis problem, bool withCharts)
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
            problem.Step is { } step ? $"{step.Title} evaluations" : null,
        ];
        var aside = string.Join("  ·  ", facts.OfType<string>());
        yield return new Heading(3, problem.Objective)
        {
            Anchor = problem.Title,
            Aside = aside,
            KeepsTogether = true,
        };
        if (withCharts && Charts(report, problem) is { } charts)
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
        var name = problem.Slug;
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
