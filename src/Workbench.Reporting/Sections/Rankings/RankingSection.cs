using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Sections.Front;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Rankings;

/// <summary>The comparison across problems: over all dimensions, and then in each.</summary>
internal static class RankingSection
{
    private const int MostColumns = 8;

    public static IEnumerable<Block> Of(ReportContext report) =>
        ReportContext.ByScope("ranking", report.RankedScopes, scope => Of(report, scope));

    public static bool HasDiagram(Contest contest) =>
        contest is { Ranking: { Rows.Count: > 1, Order.Count: > 2 }, Pairs.Powerless: false };

    public static bool HasPairs(Contest contest) =>
        contest is { Ranking.Order.Count: > 2 and var count, Pairs: { } pairs }
        && (count <= RankMaps.MostDetailed || pairs.UsesRuns || !pairs.Powerless);

    private static IEnumerable<Block> Of(ReportContext report, Scope scope)
    {
        if (scope.Algorithms.Count < 2)
            yield break;
        foreach (var block in FacetSection.Has(report, scope) ? [] : Verdict(report, scope))
            yield return block;
        foreach (var block in scope.Leading.Ranking is null ? [] : Tests(report, scope, scope.Leading))
            yield return block;
        foreach (var block in ByProblem(report, scope).Concat(GroupTables.Of(report, scope)))
            yield return block;
    }

    private static IEnumerable<Block> Verdict(ReportContext whole, Scope ofWhole)
    {
        var report = whole.Front;
        var scope = report.RankedScopes.First(own => own.Title == ofWhole.Title);
        var isOverall = scope == report.Analysis.Overall;
        var claims = whole.FrontPage.HasHeadline ? [] : Headline.Claims(whole);
        var sentences = isOverall
            ? [.. claims, .. Findings.Overall(whole).Skip(whole.FrontPage.Findings)]
            : Findings.Of(report, scope);
        if (sentences.Count > 0)
            yield return new Paragraph(RichText.Join(" ", sentences));
        if (scope.Leading.Ranking is null)
            yield break;
        var standings = new StandingsTable(report, scope);
        var rows = standings.Order.Except(isOverall ? whole.FrontPage.Rows : []).ToList();
        if (rows.Count == standings.Order.Count)
            yield return standings.Of();
        else if (rows.Count > 0)
            yield return standings.Of(rows) with
            {
                Caption = "The rest of the ranking on page 1.",
                Notes = "",
            };
    }

    private static IEnumerable<Block> Tests(ReportContext report, Scope scope, Contest contest)
    {
        var ranking = contest.Ranking!;
        var pairs = contest.Pairs!;
        if (pairs.Omnibus is { } test)
            yield return new Paragraph(Omnibus(report, ranking, test));
        if (HasDiagram(contest))
            yield return CriticalDifferenceChart.Of(report, scope, contest);
        foreach (var map in HasPairs(contest) ? RankMaps.AllPairs(report, scope, contest) : [])
            yield return map;
    }

    private static IEnumerable<Block> ByProblem(ReportContext report, Scope scope)
    {
        if (scope.RepeatsObjectives || scope.Problems.Count < 2)
            return [];
        if (scope.Algorithms.Count <= MostColumns)
            return [SuiteTables.Medians(report, scope, scope.Algorithms, report.LeadingOrder)];
        return scope.Leading.Ranking?.Problems.Count > 1 ? RankMaps.ByProblem(report, scope) : [];
    }

    private static RichText Omnibus(ReportContext report, Ranking ranking, FriedmanTest test)
    {
        var freedom = ranking.Order.Count - 1;

        var statistic = $"χ²({freedom})\u00A0=\u00A0{NumberText.Fixed(test.ChiSquared)}";
        RichText friedman = $"On the ranks by win share, Friedman’s test gives {statistic}";
        RichText p = $"{"p":i}\u00A0{NumberText.PRelation(test.P, report.Alpha)}";
        if (double.IsInfinity(test.F))
            return $"{friedman}. All problems give the same order, which chance would do with {p}.";
        RichText f =
            $"{"F":i}({freedom},\u00A0{freedom * (ranking.Rows.Count - 1)})\u00A0=\u00A0{NumberText.Fixed(test.F)}";
        return $"{friedman}, and in Iman and Davenport’s form {f}, {p}.";
    }
}
