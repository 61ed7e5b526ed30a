using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Charts;

/// <summary>Charts of many problems over the course of the runs.</summary>
internal static class TimeCharts
{
    public static string EcdfGuide(ReportContext report, ScopeTraces traces) =>
        $"The ECDF of runtimes {report.Where(traces.Scope)}, which is the share of all pairs of a run and a "
        + $"target error (51 targets from 10² to "
        + "10⁻⁸) reached within a budget. Higher and further left is better."
        + (traces.HasRestarts ? " Runs that stopped early unsolved are continued by simulated restarts." : "");

    /// <summary>Null if no run reaches a target.</summary>
    public static Figure? Ecdf(ReportContext report, ScopeTraces traces, double height) =>
        traces.ReachesTargets(traces.TargetProblems)
            ? FigureOf(report, $"ecdf-{traces.Scope.Slug}", EcdfGuide(report, traces), height, () =>
                Ecdf(traces, traces.TargetProblems, report.Styles)
            )
            : null;

    /// <summary>Null unless two algorithms have traces on some problem.</summary>
    public static Figure? WinShares(ReportContext report, ScopeTraces traces, double height)
    {
        if (traces.Problems.Count == 0 || traces.Algorithms.Count < 2)
            return null;
        var isUnpaced = traces
            .Problems.SelectMany(problem => problem.Samples)
            .All(sample => sample.Trials.All(trial => trial.ReadBudget == false || trial.Status != TrialStatus.Ok));
        var warning = isUnpaced
            ? ""
            : " An algorithm that paces itself would do otherwise in a run with a smaller budget.";
        return FigureOf(
            report,
            $"win-share-{traces.Scope.Slug}",
            $"The win share part-way through the runs {report.Where(traces.Scope)}; higher is better.{warning}",
            height,
            PlotOf
        );

        Plot PlotOf()
        {
            var plot = new Plot(Scale.BudgetSpent, Scale.WinShares);
            foreach (var label in report.Styles.InDrawingOrder(traces.Algorithms))
                plot.Line(
                    report.Styles[label],
                    Checkpoints.Percents.Zip(traces.WinSharesOf(label), (percent, share) => ((double)percent, share))
                );
            return plot;
        }
    }

    /// <summary>Its axes start where the first targets are reached, and end at the most that are.</summary>
    public static Plot Ecdf(
        ScopeTraces traces,
        IReadOnlyList<ProblemAnalysis> problems,
        AlgorithmStyles styles,
        string? title = null
    )
    {
        var curves = styles
            .InDrawingOrder(traces.Algorithms)
            .Select(label => (Label: label, Points: traces.Ecdf(problems, label).ToList()))
            .ToList();
        var points = curves.SelectMany(curve => curve.Points).ToList();
        var end = points.Max(point => point.PerDimension);
        var top = points.Max(point => point.Share);
        var rises = points.Where(point => point.Share >= 0.02 * top).Min(point => point.PerDimension);
        var start = Math.Min(Math.Max(rises / 2, end >= 100 ? 1 : points.Min(point => point.PerDimension)), end / 10);
        var shares = Scale.Linear("Targets reached", 0, top > 0 ? top : 1, pad: 0.03, format: share =>
            NumberText.Short(100 * share) + "%"
        );
        var plot = new Plot(Scale.Log("Evaluations / dimension", start, end), shares) { Title = title };
        foreach (var (label, own) in curves)
            plot.Line(styles[label], own);
        return plot;
    }

    private static Figure FigureOf(ReportContext report, string name, string caption, double height, Func<Plot> plot) =>
        new(name, caption, height, (canvas, box) => plot().Draw(canvas, box)) { Width = report.Room.Narrow };
}
