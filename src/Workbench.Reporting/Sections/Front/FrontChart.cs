using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Front;

/// <summary>The chart of the first page: the one that shows the most of what the results hold.</summary>
internal static class FrontChart
{
    private const int MostPanels = 3;

    /// <returns>The chart, and what later sections need not repeat.</returns>
    public static (Figure Chart, FrontPageContent Content) Of(ReportContext report, double height)
    {
        var analysis = report.Analysis;
        var problems = analysis.Problems;
        var traces = report.Traces.Of(analysis.Overall);
        var allAreTraced = traces.Algorithms.Count == analysis.Algorithms.Count;
        var hasEcdf =
            allAreTraced
            && 2 * traces.TargetProblems.Count >= problems.Count
            && traces.ReachesTargets(traces.TargetProblems);
        var hasCurves =
            allAreTraced && problems.Count <= MostPanels && problems.All(at => ConvergenceChart.Exists(report, at));

        if (hasCurves && (problems.Count == 1 || !hasEcdf || traces.TargetProblems.Count < problems.Count))
            return (Curves(report, height), new FrontPageContent { Convergence = problems });
        if (!hasEcdf)
            return (FinalErrors(report, height) ?? Places(report, height), new FrontPageContent());

        var chart = TimeCharts.Of(report, traces, height)!;
        var share =
            $" It has the {traces.TargetProblems.Count} of {problems.Count} problems with traces and an optimum.";
        var caption = RichText.Of($"{chart.Caption}{(traces.TargetProblems.Count < problems.Count ? share : "")}");
        return (chart with { Caption = caption }, new FrontPageContent { TimeCharts = analysis.Overall });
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
        var figure = new Figure("final-errors", caption, height, (canvas, box) => plot.Draw(canvas, box));
        return report.Styles.WithLegend(analysis.Algorithms, figure);
    }

    private static Figure Places(ReportContext report, double height)
    {
        var analysis = report.Analysis;
        var caption =
            "The ECDF of the runs’ places: the share of an algorithm’s runs that are within a given top share of all "
            + "runs on their problem. Higher and further left is better; equal algorithms would follow the diagonal.";
        return report.Styles.WithLegend(analysis.Algorithms, new Figure("places", caption, height, Draw));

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
