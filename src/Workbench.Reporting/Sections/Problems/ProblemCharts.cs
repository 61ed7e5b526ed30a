using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Problems;

/// <summary>The convergence chart and the box plots of single problems.</summary>
internal static class ProblemCharts
{
    /// <summary>With more algorithms, the boxes stand side by side and have no names.</summary>
    public const int MostRows = 14;

    /// <summary>Null if there is nothing to draw.</summary>
    public static Figure? Convergence(ReportContext report, ProblemAnalysis problem)
    {
        if (!ConvergenceChart.Exists(report, problem))
            return null;

        var caption = $"Convergence {report.Where(problem)}: the {CurveGuide(report, problem)}";
        var height = Math.Min(190, 0.68 * report.Room.Narrow);
        var chart = new Figure($"convergence-{problem.Slug}", caption, height, Draw) { Width = report.Room.Narrow };
        return report.Styles.WithLegend(LabelsOf(problem), chart);

        void Draw(Canvas canvas, Box box) => ConvergenceChart.Of(report, problem).Draw(canvas, box);
    }

    /// <summary>The convergence with its single runs. Null if there is nothing to draw.</summary>
    public static Figure? Runs(ReportContext report, ProblemAnalysis problem)
    {
        if (!ConvergenceChart.Exists(report, problem))
            return null;

        var sample = problem.Samples.Any(own => own.Runs > SingleRuns.Most)
            ? $", for {SingleRuns.Most} of the runs"
            : "";
        var caption =
            $"Convergence {report.Where(problem)}. A thick line is the median {report.FormatOf(problem).Quantity} so "
            + $"far, and a hairline that of one run{sample}.";
        var height = Math.Clamp(0.45 * report.Room.Narrow, 170, 280);
        var chart = new Figure($"runs-{problem.Slug}", caption, height, Draw) { Width = report.Room.Narrow };
        return report.Styles.WithLegend(LabelsOf(problem), chart);

        void Draw(Canvas canvas, Box box) => ConvergenceChart.WithRuns(report, problem).Draw(canvas, box);
    }

    /// <summary>Null if there is nothing to draw.</summary>
    public static Figure? Boxes(ReportContext report, ProblemAnalysis problem)
    {
        var chart = new BoxChart(problem, report.Styles, report.LeadingOrder);
        if (chart.IsEmpty)
            return null;

        var name = $"boxes-{problem.Slug}";
        var caption = $"Box plots {report.Where(problem)}, of {chart.Guide}";
        var rows = problem.Samples.Count;
        return rows <= MostRows
            ? new Figure(name, caption, Math.Max(70, 32 + 11 * rows), chart.DrawRows) { Width = report.Room.Narrow }
            : new Figure(name, caption, 140, chart.DrawColumns) { Width = report.Room.Wide };
    }

    /// <summary>The convergence chart beside the box plots, or whichever of them has something to show.</summary>
    public static Figure? SideBySide(ReportContext report, ProblemAnalysis problem)
    {
        var boxes = Boxes(report, problem);
        var curves = report.FrontPage.Convergence.Contains(problem) ? null : Convergence(report, problem);
        if (boxes is null || curves is null)
            return boxes ?? curves;

        var rows = problem.Samples.Count;
        var few = rows <= MostRows;
        var guide = new BoxChart(problem, report.Styles, report.LeadingOrder).Guide;
        RichText caption = $"{"Left:":i} {CurveGuide(report, problem)} {"Right:":i} {guide}";
        var pair = new Figure(
            problem.Slug,
            caption,
            few ? Math.Max(rows <= 4 ? 118 : 140, 30 + 9.5 * rows) : 140,
            Draw
        );

        // Rows of boxes carry names and markers, so they serve as the legend.
        return few ? pair : report.Styles.WithLegend(LabelsOf(problem), pair);

        void Draw(Canvas canvas, Box box)
        {
            var split = (few ? 0.54 : 0.42) * box.Width;
            ConvergenceChart.Of(report, problem).Draw(canvas, box with { Width = split });
            boxes.Draw(canvas, box.Inset(split + 10, 0, 0, 0));
        }
    }

    public static IEnumerable<Figure> BoxGrids(ReportContext report, Scope scope)
    {
        const double Title = 10;
        if (scope.Problems.Count == 1 || scope.Algorithms.Count > MostRows)
            return scope.Problems.Select(problem => Boxes(report, problem)).OfType<Figure>();

        var charts = scope
            .Problems.Select(problem => (Problem: problem, Boxes: Boxes(report, problem)))
            .Where(each => each.Boxes is not null);
        var caption =
            $"Box plots {report.Where(scope)}, as median, quartiles and range: of the final scores, or of the "
            + "evaluations that it took where most runs are solved.";
        var panels = new Panels(report.Room, $"boxes-{scope.Slug}", caption) { Narrowest = 145 };
        return panels.Grid([.. charts], Draw, columns: 3, height: Title + 32 + 8 * scope.Algorithms.Count);

        void Draw((ProblemAnalysis Problem, Figure? Boxes) each, Canvas canvas, Box box)
        {
            var title = Theme.Label.Bold.Fit(report.Names[each.Problem], box.Width);
            canvas.Text(box.Left, box.Top + 8, title, Theme.Label.Bold);
            each.Boxes!.Draw(canvas, box.Inset(0, Title, 0, 0));
        }
    }

    private static IEnumerable<string> LabelsOf(ProblemAnalysis problem) =>
        problem.Samples.Select(sample => sample.Algorithm);

    private static string CurveGuide(ReportContext report, ProblemAnalysis problem) =>
        $"median {report.FormatOf(problem).Quantity} so far, with quartile bands.";
}
