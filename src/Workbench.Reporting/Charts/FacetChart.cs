using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Charts;

/// <summary>Each algorithm's win share at each budget, or on each suite.</summary>
internal static class FacetChart
{
    /// <summary>Null unless at least two parts rank two algorithms.</summary>
    public static Figure? Of(ReportContext report, Facet facet, double height)
    {
        var parts = facet.Parts.Where(part => part.Scope.Leading.Ranking?.Order.Count > 1).ToList();
        if (parts.Count < 2)
            return null;
        var (name, title, caption) =
            facet.Kind == FacetKind.Budget
                ? (
                    "budgets",
                    "Budget, in evaluations",
                    "The win share at each budget, each from runs of its own; higher is better."
                )
                : ("suites", "Suite", "The win share on each suite, as the chance to beat a rival; higher is better.");
        return new Figure(name, caption, height, Draw) { Width = report.Room.Narrow };

        void Draw(Canvas canvas, Box box)
        {
            var plot = new Plot(Scale.Categories(title, parts.ConvertAll(part => part.Name)), Scale.WinShares);
            foreach (var label in report.Styles.InDrawingOrder(report.Analysis.Algorithms))
            {
                var shares = parts
                    .Select(part => part.Scope.Leading.Ranking!)
                    .Select((ranking, i) => ((double)i, ranking.Has(label) ? ranking.WinShare(label) : double.NaN));
                plot.Line(report.Styles[label], shares, marksAll: true);
            }
            plot.Draw(canvas, box);
        }
    }
}
