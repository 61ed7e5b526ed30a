using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Dynamics;

/// <summary>Convergence against generations, for the algorithms that count them.</summary>
internal static class GenerationCharts
{
    public static IEnumerable<Figure> Of(ReportContext report, Scope scope)
    {
        var shown = scope.Problems.Where(problem => ConvergenceChart.Exists(report, problem)).ToList();
        var curves = shown.Zip(Concurrently.Map(shown, CurvesOn)).ToDictionary();
        var problems = shown.FindAll(problem => curves[problem].Values.Any(curve => curve.Length > 0));
        var labels = scope
            .Algorithms.Where(label => problems.Exists(problem => CurveOf(problem, label).Length > 0))
            .ToList();
        var omission = scope.Algorithms.Except(labels).ToList() is [_, ..] uncounted
            ? $" The runs of {List(report.Names.Of(uncounted))} have no count of generations, and are left out."
            : "";
        var unequal =
            labels.Count > 1
                ? " A generation costs each algorithm its own number of evaluations, so this favours large populations."
                : "";
        var where = problems is [var only] ? report.Where(only) : report.Where(scope);
        var caption = $"Convergence against generations {where}. {ConvergenceChart.Guide}{unequal}{omission}";
        return new Panels(report.Room, $"generations-{scope.Slug}", caption)
            .Filling(problems, problem =>
                ConvergenceChart.Of(
                    report,
                    problem,
                    problems.Count > 1 ? report.Names[problem] : null,
                    "Generations",
                    label => CurveOf(problem, label)
                )
            )
            .Select(figure => report.Styles.WithLegend(labels.Where(report.Styles.IsFeatured), figure));

        ProgressPoint[] CurveOf(ProblemAnalysis problem, string label) => curves[problem].GetValueOrDefault(label, []);

        Dictionary<string, ProgressPoint[]> CurvesOn(ProblemAnalysis problem) =>
            problem.Samples.ToDictionary(
                sample => sample.Algorithm,
                sample => GenerationCurve.Of(sample, problem, report.Analysis.Results)
            );
    }
}
