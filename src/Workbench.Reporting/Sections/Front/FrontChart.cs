using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Front;

/// <summary>The charts of the first page: those that show the most of what the results hold.</summary>
internal static class FrontChart
{
    private const int MostPanels = 3;

    /// <param name="report">Of the runs that the answer rests on.</param>
    /// <param name="rows">The algorithms in the page's table, which is the legend.</param>
    /// <param name="height">Of a chart.</param>
    /// <returns>The charts, and what later sections need not repeat.</returns>
    public static (List<Figure> Charts, FrontPageContent Content) Of(
        ReportContext report,
        IReadOnlyList<string> rows,
        double height
    )
    {
        var analysis = report.Analysis;
        var problems = analysis.Problems;
        var traces = report.Traces.Of(analysis.Overall);
        var allAreTraced = traces.Algorithms.Count == analysis.Algorithms.Count;
        if (
            allAreTraced
            && !analysis.HasSteps
            && problems.Count <= MostPanels
            && problems.All(at => ConvergenceChart.Exists(report, at))
        )
            return ([Curves(report, 1.3 * height)], new FrontPageContent { Convergence = problems });

        Figure?[] halves =
        [
            SpeedupChart.Of(report, analysis.Overall, rows, height),
            analysis.Facets is [{ Kind: FacetKind.Budget } budgets, ..]
                ? FacetChart.Of(report, budgets, height)
                : TimeCharts.WinShares(report, traces, height),
        ];
        var shown = halves.OfType<Figure>().ToList();
        if (shown.Count == 0)
            shown.Add(
                (allAreTraced ? TimeCharts.Ecdf(report, traces, height) : null)
                    ?? FinalCharts.Errors(report, height)
                    ?? FinalCharts.Places(report, height)
            );

        List<Figure> charts =
        [
            shown is [var left, var right]
                ? Figure.SideBySide("verdict", left, right)
                : shown[0] with
                {
                    Width = Theme.Width,
                },
        ];
        if (rows.Count < analysis.Algorithms.Count)
            charts[0] = report.Styles.WithLegend(analysis.Algorithms.Except(rows), charts[0]);
        if (report is { NamesWinners: true, Answer.Main: { Ranking.Problems.Count: > 1 } main })
            charts.AddRange(WinMap.Of(report, main, [.. rows.Intersect(main.Rivals)]));
        return (charts, new FrontPageContent { Figures = [.. shown.Select(figure => figure.Name)] });
    }

    private static Figure Curves(ReportContext report, double height)
    {
        var problems = report.Analysis.Problems;
        var grid = new Panels(report.Room, "convergence", ConvergenceChart.Guide)
            .Grid(problems, (problem, canvas, box) => PlotOf(problem).Draw(canvas, box), problems.Count, height)
            .Single();
        var labels = report.Analysis.Algorithms.Where(label => problems.Count == 1 || report.Styles.IsFeatured(label));
        return report.Styles.WithLegend(labels, grid with { Width = Theme.Width });

        Plot PlotOf(ProblemAnalysis problem) =>
            problems.Count == 1 ? ConvergenceChart.Of(report, problem) : ConvergenceChart.Panel(report, problem);
    }
}
