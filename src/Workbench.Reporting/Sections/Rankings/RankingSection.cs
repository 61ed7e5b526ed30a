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

    private static IEnumerable<Block> Of(ReportContext report, Scope scope)
    {
        if (scope.Algorithms.Count < 2)
            yield break;
        var sentences = Sentences(report, scope);
        if (sentences.Count > 0)
            yield return new Paragraph(RichText.Join(" ", sentences));

        if (scope.Leading.Ranking is { } ranking)
        {
            var rows = ranking.Order.Except(scope == report.Analysis.Overall ? report.FrontPage.Rows : []).ToList();
            if (rows.Count == ranking.Order.Count)
                yield return StandingsTable.Of(report, scope);
            else if (rows.Count > 0)
                yield return StandingsTable.Of(report, scope, rows) with
                {
                    Caption = "The rest of the ranking on page 1.",
                };
            foreach (var block in scope.Contests.SelectMany(contest => Tests(report, scope, contest)))
                yield return block;
        }
        foreach (var block in ByProblem(report, scope).Concat(GroupTables.Of(report, scope)))
            yield return block;
    }

    private static IReadOnlyList<RichText> Sentences(ReportContext report, Scope scope)
    {
        if (scope != report.Analysis.Overall)
            return Findings.Of(report, scope);
        var claims = report.FrontPage.HasHeadline ? [] : Headline.Claims(report);
        return [.. claims, .. Findings.Overall(report).Skip(report.FrontPage.Findings)];
    }

    private static IEnumerable<Block> Tests(ReportContext report, Scope scope, Contest contest)
    {
        var ranking = contest.Ranking!;
        var pairs = contest.Pairs!;
        if (scope.OrdersDiffer && ranking.Order.Count > 2)
            yield return new Paragraph($"By {report.NameOf(contest.Order)}", ParagraphKind.Subhead);
        if (pairs.Omnibus is { } test)
            yield return new Paragraph(Omnibus(report, ranking, test));
        if (ranking.Rows.Count > 1 && ranking.Order.Count > 2 && !pairs.Powerless)
            yield return CriticalDifferenceChart.Of(report, scope, contest);

        var isInformative =
            ranking.Order.Count <= RankMaps.MostDetailed
            || pairs.UsesRuns
            || (!pairs.Powerless && contest == scope.Leading);
        if (ranking.Order.Count > 2 && isInformative)
            yield return RankMaps.AllPairs(report, scope, contest);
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

        RichText friedman = $"Friedman’s test gives χ²({freedom})\u00A0=\u00A0{NumberText.Fixed(test.ChiSquared)}";
        RichText p = $"{"p":i}\u00A0{NumberText.PRelation(test.P, report.Alpha)}";
        if (double.IsInfinity(test.F))
            return $"{friedman}. All problems give the same order, which chance would do with {p}.";
        RichText f =
            $"{"F":i}({freedom},\u00A0{freedom * (ranking.Rows.Count - 1)})\u00A0=\u00A0{NumberText.Fixed(test.F)}";
        return $"{friedman}, and in Iman and Davenport’s form {f}, {p}.";
    }
}
