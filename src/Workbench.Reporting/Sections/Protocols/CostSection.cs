using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Sections.Protocols;

/// <summary>Processor time. It is printed only on request, as it would give every run's report other bytes.</summary>
internal static class CostSection
{
    public const string Name = "cost";

    public static IEnumerable<Block> Of(ReportContext report)
    {
        var tables = report.Scopes.Select(scope => TableOf(report, scope)).OfType<Table>().ToList();
        return tables.Count > 0
            ? [.. tables, .. Complexity(report)]
            : [new Paragraph("No trial was timed: these were imported, or run by Workbench 1.0.")];
    }

    private static IEnumerable<Block> Complexity(ReportContext report)
    {
        if (report.Competition is not { Rules: { Timing: { } rule } rules } competition)
            yield break;
        if (new CompetitionTables(report, competition).Complexities() is { } table)
        {
            yield return table;
            yield break;
        }
        var function = rule.Function is { } number ? $" and {rules.IdOf(number)} among its objectives" : "";
        yield return new Paragraph(
            $"The complexity table of {rules.Title} was not measured. {"workbench run":b} measures it, "
                + $"for a manifest with this protocol and this section{function}."
        );
    }

    public static Table? TableOf(ReportContext report, Scope scope)
    {
        var costs = Cost.Of(scope).ToDictionary(cost => cost.Algorithm);
        if (costs.Count == 0)
            return null;
        var table = Table.Of(
            scope.Algorithms.Where(costs.ContainsKey),
            report.Styles.ShortNameColumn,
            ("Trials timed", label => Cells.Whole(costs[label].Trials)),
            ("Total, s", label => Cells.Significant(costs[label].Seconds)),
            ("Median trial, ms", label => Cells.Significant(1e3 * costs[label].MedianSeconds)),
            ("One evaluation, µs", label => Cells.Significant(1e6 * costs[label].SecondsPerEvaluation))
        );
        return table with
        {
            Name = $"cost-{scope.Slug}",
            Caption = $"Processor time {report.Where(scope)}, of the algorithm and the objective together.",
            Notes =
                "It depends on the "
                + "machine that ran each trial, and a worker’s first trials include the time to compile their code.",
        };
    }
}
