using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Content;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Charts;

/// <summary>The median of the best so far, with its quartile band, against evaluations.</summary>
internal static class ConvergenceChart
{
    public const string Guide = "The median of the best error or value so far, with quartile bands.";

    /// <summary>False if no median ever has a finite value, or all are flat at an error of 0.</summary>
    public static bool Exists(ReportContext report, ProblemAnalysis problem) =>
        problem
            .Samples.SelectMany(sample => CurveOf(report, problem, sample.Algorithm))
            .Any(point => double.IsFinite(point.Median) && !(problem.Scoring.UsesErrors && point.Upper == 0));

    /// <summary>A small chart under its problem's name, which leaves out the grey algorithms.</summary>
    public static Plot Panel(ReportContext report, ProblemAnalysis problem) =>
        Of(report, problem, report.Names.Among(report.Analysis, problem));

    public static Plot Of(ReportContext report, ProblemAnalysis problem, string? panelTitle = null) =>
        Of(report, problem, panelTitle, "Evaluations", label => CurveOf(report, problem, label));

    /// <summary>With each run as a hairline.</summary>
    public static Plot WithRuns(ReportContext report, ProblemAnalysis problem) =>
        Of(
            report,
            problem,
            null,
            "Evaluations",
            label => CurveOf(report, problem, label),
            label =>
                report.Styles.IsFeatured(label) ? SingleRuns.Of(problem[label], problem, report.Analysis.Results) : []
        );

    /// <param name="report">The report.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="panelTitle">Null for a chart that stands alone.</param>
    /// <param name="effort">What the points count.</param>
    /// <param name="curveOf">An algorithm's points.</param>
    /// <param name="runsOf">Those of each of its runs, which then take the place of the bands.</param>
    public static Plot Of(
        ReportContext report,
        ProblemAnalysis problem,
        string? panelTitle,
        string effort,
        Func<string, ProgressPoint[]> curveOf,
        Func<string, IEnumerable<ProgressPoint[]>>? runsOf = null
    )
    {
        var isPanel = panelTitle is not null;
        var labels = report.Styles.InDrawingOrder(problem.Samples.Select(sample => sample.Algorithm));
        var curves = labels.Select(label => (Style: report.Styles[label], Points: curveOf(label))).ToList();
        var featured = curves.FindAll(curve => curve.Style != SeriesStyle.Crowd);
        var runs = labels
            .SelectMany(
                label => runsOf?.Invoke(label) ?? [],
                (label, run) => (Style: report.Styles[label], Points: run)
            )
            .ToList();
        var end = curves.SelectMany(curve => curve.Points).Max(point => point.Effort);
        var isLogarithmic = report.Traces.OftenFinishEarly;

        // The first random points are so poor that they would flatten the rest, so they run off the top.
        var start = isLogarithmic ? (end > 1000 ? 10 : 1) : end / (problem.Scoring.UsesErrors ? 200 : 50);
        Func<double, double> shown = problem.Scoring.Shown;
        var values = curves
            .Concat(runs)
            .SelectMany(curve => curve.Points.Skip(Math.Min(Before(curve.Points, start), curve.Points.Length - 1)))
            .SelectMany(point => new[] { shown(point.Lower), shown(point.Median), shown(point.Upper) });
        var plot = new Plot(
            isLogarithmic
                ? Scale.Log(effort, start, Math.Max(start, end))
                : Scale.Linear(effort, 0, end, most: isPanel ? 4 : 5, format: Scale.Abbreviated),
            problem.Scoring.UsesErrors
                ? Scale.LogAround("Error", values, most: isPanel ? 4 : 7)
                : Scale.Around("Best value", values, most: isPanel ? 4 : 6)
        )
        {
            Title = panelTitle,
            LeftMargin = isPanel ? 36 : 0,
        };
        foreach (var (style, points) in runs)
            plot.Hairline(style, points.Select(point => ((double)point.Effort, shown(point.Median))));
        foreach (var (style, points) in runsOf is null ? featured : [])
        {
            var band = points.Where(point => double.IsFinite(point.Median));
            plot.Band(
                style.Pen.Colour with
                {
                    Opacity = featured.Count > 5 ? 0.1 : 0.16,
                },
                [.. band.Select(point => ((double)point.Effort, shown(point.Lower), shown(point.Upper)))],
                style.Name
            );
        }
        foreach (var (style, points) in isPanel ? featured : curves)
            plot.Line(style, points.Select(point => ((double)point.Effort, shown(point.Median))));
        return plot;
    }

    private static ProgressPoint[] CurveOf(ReportContext report, ProblemAnalysis problem, string label) =>
        report.Traces.Find(problem, label)?.Convergence ?? [];

    private static int Before(ProgressPoint[] points, long evaluations) =>
        points.Count(point => point.Effort < evaluations);
}
