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
            && scope.Algorithms.Count <= ProblemCharts.MostRows
            && report.Experiment.Report.Includes(PaperSection.Name);
        return
        [
            .. isInGrids ? ProblemCharts.BoxGrids(report, scope) : [],
            .. scope.Problems.SelectMany(problem => Of(report, problem, withCharts: !isInGrids)),
        ];
    }

    private static IEnumerable<Block> Of(ReportContext report, ProblemAnalysis problem, bool withCharts)
    {
        var record = problem.Record;
        string?[] facts =
        [
            report.Names[problem].EndsWith(record.Name ?? "", StringComparison.OrdinalIgnoreCase) ? null : record.Name,
            record.Group,
            record.Maximize ? "maximised" : null,
            record.Constrained ? "constrained" : null,
            problem.Scoring.UsesErrors ? null : "no known optimum: best values are shown",
            $"{record.Dimension}-D",
            problem.Step is { } step ? $"{step.Title} evaluations" : null,
        ];
        var aside = string.Join("  ·  ", facts.OfType<string>());
        yield return new Heading(3, report.Names[problem])
        {
            Anchor = problem.Title,
            Aside = aside,
            KeepsTogether = true,
        };
        if (withCharts && ProblemCharts.SideBySide(report, problem) is { } charts)
            yield return charts;
        if (problem.AllSolve && !problem.HasSolvingTimes)
            yield return new Paragraph("Every run solves it, and not every run says when.");
        else
            yield return ProblemTable.Of(report, problem);
    }
}
