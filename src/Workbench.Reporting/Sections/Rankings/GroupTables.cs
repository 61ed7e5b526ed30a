using Workbench.Analysis.Comparisons;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Sections.Rankings;

/// <summary>Mean ranks within each class of function, such as the separable ones.</summary>
internal static class GroupTables
{
    public static IEnumerable<Table> Of(ReportContext report, Scope scope)
    {
        foreach (var groups in report.Room.Series([.. scope.Leading.ByGroup()], 7))
        {
            var table = Table.Of(
                scope.Leading.Ranking!.Order,
                [report.Styles.SwatchColumn, report.Styles.ShortNameColumn, .. groups.Select(RankColumn)]
            );
            yield return table with
            {
                Name = $"groups-{scope.Slug}",
                Caption =
                    $"Mean ranks{Guides.By(report, report.LeadingOrder)} {report.Where(scope)} within each "
                    + "group of functions, with its number of functions.",
                Notes = "Lower is better; the best is bold.",
                TextSize = scope.Algorithms.Count > 20 ? 7.75 : 8.5,
            };
        }
    }

    private static (Column, Func<string, Cell>) RankColumn((string Name, Ranking Ranking) group)
    {
        var (name, ranking) = group;
        return (new Column($"{name} ({ranking.Rows.Count})", Align.Centre), CellOf);

        Cell CellOf(string label) =>
            Cells.Fixed(ranking.MeanRank(label)) with
            {
                Bold = ranking.HasBestMeanRank(label),
                Fill = Theme.OfRank(ranking.MeanRank(label), ranking.Order.Count),
            };
    }
}
