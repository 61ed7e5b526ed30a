using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Sections.Front;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Paper;

/// <summary>What the field's papers print: means, tests across the problems, and a page of convergence plots.</summary>
internal static class PaperSection
{
    public const string Name = "paper";
    public const int MostColumns = 8;

    private const int MostStacked = 9;

    public static IEnumerable<Block> Of(ReportContext report)
    {
        var tabled = report
            .Scopes.Where(scope => scope.Problems.Count > 1 || report.Analysis.Quotations.In(scope).Any())
            .ToList();
        return
        [
            .. tabled.SelectMany(scope => Means(report, scope)),
            .. tabled.SelectMany(scope => Grids(report, scope)),
            .. report.RankedScopes.Select(scope => RivalTable.Of(report, scope, scope.Leading)).OfType<Table>(),
        ];
    }

    public static IEnumerable<Table> Means(ReportContext report, Scope scope)
    {
        // Long means need the room of a stacked table too, and then fewer fit side by side.
        var digits = scope.Problems.Max(problem => report.FormatOf(problem).MeanDigits);
        var columns = QuotedTables.Columns(report, scope);
        var isStacked = columns.Count > SuiteTables.MostSideBySide || digits > 6;
        var series = report.Room.Series(columns, digits > 6 ? 6 : MostStacked);
        return series.Select(some => SuiteTables.Means(report, scope, some, isStacked && !report.Room.KeepsWhole));
    }

    /// <param name="report">The report.</param>
    /// <param name="scope">Its problems with something to show get a chart each.</param>
    /// <param name="fewest">With fewer of those, there is no grid.</param>
    public static IEnumerable<Figure> Grids(ReportContext report, Scope scope, int fewest = 2)
    {
        var problems = scope
            .Problems.Except(report.FrontPage.Convergence)
            .Where(at => ConvergenceChart.Exists(report, at))
            .ToList();
        if (problems.Count < fewest)
            return [];
        var labels = scope.Algorithms.Where(report.Styles.IsFeatured).ToList();
        var omission =
            labels.Count < scope.Algorithms.Count
                ? $" It shows {labels.Count} of the {scope.Algorithms.Count} algorithms."
                : "";
        var where = problems is [var only] ? report.Where(only) : report.Where(scope);
        var caption = $"Convergence {where}. {ConvergenceChart.Guide}{omission}";
        return new Panels(report.Room, $"convergence-grid-{scope.Slug}", caption)
            .Filling(problems, problem =>
                ConvergenceChart.Of(report, problem, problems.Count > 1 ? report.Names[problem] : null)
            )
            .Select(grid => report.Styles.WithLegend(labels, grid));
    }
}
