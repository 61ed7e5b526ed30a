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
                    ?? FinalErrors(report, height)
                    ?? Places(report, height)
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
            charts.Add(WinMap.Of(report, main, [.. rows.Intersect(main.Rivals)]));
        return (charts, new FrontPageContent { Figures = [.. shown.Select(figure => figure.Name)] });
    }

    private static Figure Curves(ReportContext report, double height)
    {
        var problems = report.Analysis.Problems;
        var grid = Panels.Grid("convergence", ConvergenceChart.Guide, problems, PlotOf, problems.Count, height);
        var labels = report.Analysis.Algorithms.Where(label => problems.Count == 1 || report.Styles.IsFeatured(label));
        return report.Styles.WithLegend(labels, grid with { Width = Theme.Width });

        Plot PlotOf(ProblemAnalysis problem) =>
            problems.Count == 1 ? ConvergenceChart.Of(report, problem) : ConvergenceChart.Panel(report, problem);
    }

    /// <summary>Null unless all scores are errors, and they span enough for a log axis.</summary>
    private static Figure? FinalErrors(ReportContext report, double height)
    {
        const int steps = 200;
        var analysis = report.Analysis;
        var problems = analysis.Overall.Leading.Ranking?.Problems ?? analysis.Problems;
        var losses = problems.SelectMany(problem => problem.Samples).SelectMany(sample => sample.Losses);
        var errors = losses.Where(loss => loss is > 1e-300 and < 1e300).ToList();
        if (
            !problems.All(problem => problem.Scoring.UsesErrors)
            || errors.Count == 0
            || errors.Max() < 10 * errors.Min()
        )
            return null;
        var low = Math.Log10(errors.Min()) - 0.3;
        var high = Math.Log10(errors.Max()) + 0.3;
        var levels = Enumerable.Range(0, steps + 1).Select(i => Math.Pow(10, low + (high - low) * i / steps)).ToList();
        var plot = new Plot(Scale.Log("Final error", levels[0], levels[^1], most: 10), Scale.Shares("Share of runs"));
        foreach (var label in report.Styles.InDrawingOrder(analysis.Algorithms))
            plot.Line(
                report.Styles[label],
                levels.Select(level => (level, FinalDistributions.ShareWithin(level, label, problems)))
            );

        const string caption =
            "The ECDF of final errors: the share of runs, over all problems, that end at or below an error. Higher and "
            + "further left is better; a line starts at its share of solved runs.";
        return new Figure("final-errors", caption, height, (canvas, box) => plot.Draw(canvas, box));
    }

    private static Figure Places(ReportContext report, double height)
    {
        var analysis = report.Analysis;
        var caption =
            "The ECDF of the runs’ places: the share of an algorithm’s runs that are within a given top share of all "
            + "runs on their problem. Higher and further left is better; equal algorithms would follow the diagonal.";
        return new Figure("places", caption, height, Draw);

        void Draw(Canvas canvas, Box box)
        {
            var curves = FinalDistributions.Places(analysis.Overall.Leading, analysis.Algorithms);
            var field = Scale.Linear(
                "Place among all runs on the problem (0% is the best)",
                0,
                1,
                format: NumberText.Percent
            );
            var plot = new Plot(field, Scale.Shares("Share of its runs"));
            foreach (var label in report.Styles.InDrawingOrder(analysis.Algorithms))
            {
                var steps = curves[label].Length - 1.0;
                plot.Line(report.Styles[label], curves[label].Select((share, i) => (i / steps, share)));
            }
            plot.Draw(canvas, box);
        }
    }
}
