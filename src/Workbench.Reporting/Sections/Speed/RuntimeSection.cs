using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Charts;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;
using Workbench.Reporting.Sections.Front;

namespace Workbench.Reporting.Sections.Speed;

/// <summary>The comparison over time.</summary>
internal static class RuntimeSection
{
    public const double Height = 150;
    private const int MostInChart = 25;

    public static IEnumerable<Block> Of(ReportContext report) =>
        report.ByScope("runtime", scope => Of(report, report.Traces.Of(scope)));

    public static Figure? Speedups(ReportContext report, Scope scope) =>
        SpeedupChart.Of(report, scope, scope.Leading.Ranking?.Order.Take(MostInChart) ?? [], Height);

    /// <summary>The speed-ups and the win share over time, less what the first page has.</summary>
    private static IEnumerable<Figure> Charts(ReportContext report, ScopeTraces traces)
    {
        Figure?[] all =
        [
            Speedups(report, traces.Scope),
            TimeCharts.WinShares(report, traces, Height),
            TimeCharts.Ecdf(report, traces, Height),
        ];
        var charts = all.OfType<Figure>().Where(chart => !report.FrontPage.Figures.Contains(chart.Name));
        foreach (var row in charts.Chunk(2))
            yield return report.Styles.WithLegend(
                traces.Algorithms,
                row is [var left, var right] ? Figure.SideBySide("runtime", left, right) : row[0]
            );
    }

    private static IEnumerable<Block> Of(ReportContext report, ScopeTraces traces)
    {
        if (traces.Problems.Count == 0)
            yield break;
        if (traces.Algorithms.Count > 1)
            yield return new Paragraph(Lead(report, traces));
        foreach (var chart in Charts(report, traces))
            yield return chart;
        if (Omissions(report, traces).ToList() is { Count: > 0 } omissions)
            yield return new Paragraph(string.Join(' ', omissions), ParagraphKind.Note);
        if (RuntimeTables.Speedups(report, traces.Scope) is { } speedups)
            yield return speedups;
        if (!traces.ReachesTargets(traces.TargetProblems))
            yield break;
        foreach (var figure in ByGroup(report, traces))
            yield return figure;
        foreach (var table in RuntimeTables.Expected(report, traces))
            yield return table;
    }

    /// <summary>When the lead in win share changes hands.</summary>
    private static RichText Lead(ReportContext report, ScopeTraces traces)
    {
        var changes = traces.LeadChanges();
        var (percent, leaders) = changes[^1];
        var when = percent == 100 ? "at the very end of the budget" : $"from {percent}% of the budget to the end";
        var earlier = changes
            .SkipLast(1)
            .Where(change => change.Leaders is [var only] && report.Styles.IsFeatured(only))
            .DistinctBy(change => change.Leaders[0])
            .ToList();
        var takers = earlier.Select(change => $"{report.Styles.InText(change.Leaders[0])} (at {change.Percent}%)");
        var before = earlier.TrueForAll(change => leaders.SequenceEqual(change.Leaders))
            ? ""
            : $" Before that, the lead is taken by {List(takers)}.";
        var share = $"the largest win share{Guides.By(report, report.LeadingOrder)} {when}";
        return $"{report.Styles.InText(leaders):b} {(leaders.Count == 1 ? "has" : "share")} {share}.{before} "
            + $"Leads on the way are not tested.";
    }

    public static IEnumerable<Figure> ByGroup(ReportContext report, ScopeTraces traces)
    {
        var groups = traces.TargetProblems.GroupBy(problem => problem.Record.Group ?? "other").ToList();
        var reached = groups.FindAll(group => traces.ReachesTargets([.. group]));
        var unreached = groups.Except(reached).Select(group => group.Key).ToList();
        var omission = unreached.Count > 0 ? $" No run reaches a target in {List(unreached)}." : "";
        var caption =
            $"By group of functions, with its number of problems. {TimeCharts.EcdfGuide(report, traces)}{omission}";
        return new Panels(report.Room, $"ecdf-groups-{traces.Scope.Slug}", caption)
            .Of(groups.Count > 1 ? reached : [], group =>
                TimeCharts.Ecdf(traces, [.. group], report.Styles, $"{group.Key} ({group.Count()})")
            )
            .Select(figure => report.Styles.WithLegend(traces.Algorithms, figure));
    }

    private static IEnumerable<string> Omissions(ReportContext report, ScopeTraces traces)
    {
        if (traces.Scope.Algorithms.Except(traces.Algorithms).ToList() is { Count: > 0 } untraced)
            yield return $"Left out for want of traces: {List(report.Names.Of(untraced))}.";
        if (traces.Scope.Problems.Except(traces.Problems).ToList() is { Count: > 0 } incomplete)
            yield return $"Left out because some algorithm has no traces there: {Objectives(incomplete)}.";
        if (traces.Problems.Except(traces.TargetProblems).ToList() is { Count: > 0 } open)
            yield return $"Targets need a known optimum, so there are none for {Objectives(open)}.";
        if (traces.TargetProblems.Count > 0 && report.Experiment.Protocol?.StopError is > 1e-8 and var stop)
            yield return $"Runs stopped at an error of {NumberText.Short(stop)}, so they reach smaller "
                + $"targets only by chance.";

        string Objectives(List<ProblemAnalysis> problems) => List(report.Names.Of(problems));
    }
}
