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
    public static IEnumerable<Block> Of(ReportContext report) =>
        report.ByScope("runtime", scope => Of(report, report.Traces.Of(scope)));

    private static IEnumerable<Block> Of(ReportContext report, ScopeTraces traces)
    {
        if (TimeCharts.Of(report, traces) is not { } charts)
            yield break;
        if (traces.Algorithms.Count > 1)
        {
            RichText?[] sentences = [SpeedFindings.LargestArea(report, traces), SpeedFindings.Lead(report, traces)];
            yield return new Paragraph(RichText.Join(" ", sentences.OfType<RichText>()));
        }
        if (report.FrontPage.TimeCharts != traces.Scope)
            yield return charts;
        if (Omissions(report, traces).ToList() is { Count: > 0 } omissions)
            yield return new Paragraph(string.Join(' ', omissions), ParagraphKind.Note);
        if (!traces.ReachesTargets(traces.TargetProblems))
            yield break;

        yield return RuntimeTables.Areas(report, traces);
        foreach (var figure in ByGroup(report, traces))
            yield return report.Styles.WithLegend(traces.Algorithms, figure);
        foreach (var labels in traces.Algorithms.Chunk(traces.Algorithms.Count is 7 or 8 ? 4 : 6))
            yield return RuntimeTables.Expected(report, traces, labels);
    }

    private static IEnumerable<Figure> ByGroup(ReportContext report, ScopeTraces traces)
    {
        var groups = traces.TargetProblems.GroupBy(problem => problem.Record.Group ?? "other").ToList();
        var reached = groups.FindAll(group => traces.ReachesTargets([.. group]));
        var unreached = groups.Except(reached).Select(group => group.Key).ToList();
        var omission = unreached.Count > 0 ? $" No run reaches a target in {List(unreached)}." : "";
        return Panels.Of(
            $"ecdf-groups-{traces.Scope.Slug}",
            $"By group of functions, with its number of problems. {TimeCharts.EcdfGuide(traces)}{omission}",
            groups.Count > 1 ? reached : [],
            group => TimeCharts.Ecdf(traces, [.. group], report.Styles, $"{group.Key} ({group.Count()})")
        );
    }

    private static IEnumerable<string> Omissions(ReportContext report, ScopeTraces traces)
    {
        if (traces.Scope.Algorithms.Except(traces.Algorithms).ToList() is { Count: > 0 } untraced)
            yield return $"Left out for want of traces: {List(untraced)}.";
        if (traces.Scope.Problems.Except(traces.Problems).ToList() is { Count: > 0 } incomplete)
            yield return $"Left out because some algorithm has no traces there: {Objectives(incomplete)}.";
        if (traces.Problems.Except(traces.TargetProblems).ToList() is { Count: > 0 } open)
            yield return $"Targets need a known optimum, so there are none for {Objectives(open)}.";
        if (traces.TargetProblems.Count > 0 && report.Experiment.Protocol?.StopError is > 1e-8 and var stop)
            yield return $"Runs stopped at an error of {NumberText.Short(stop)}, so they reach smaller "
                + $"targets only by chance.";

        static string Objectives(List<ProblemAnalysis> problems) => List(problems.Select(problem => problem.Objective));
    }
}
