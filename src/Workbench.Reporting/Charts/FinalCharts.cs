using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Charts;

/// <summary>The distributions of how runs ended, over all problems. They need no traces.</summary>
internal static class FinalCharts
{
    /// <summary>Null unless all scores are errors, and they span enough for a log axis.</summary>
    public static Figure? Errors(ReportContext report, double height)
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
        return new Figure("final-errors", caption, height, (canvas, box) => plot.Draw(canvas, box))
        {
            Width = report.Room.Narrow,
        };
    }

    public static Figure Places(ReportContext report, double height)
    {
        var analysis = report.Analysis;
        var caption =
            "The ECDF of the runs’ places: the share of an algorithm’s runs that are within a given top share of all "
            + "runs on their problem. Higher and further left is better; equal algorithms would follow the diagonal.";
        return new Figure("places", caption, height, Draw) { Width = report.Room.Narrow };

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
