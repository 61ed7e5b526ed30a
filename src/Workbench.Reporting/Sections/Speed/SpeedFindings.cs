using Workbench.Analysis.Statistics;
using Workbench.Analysis.Traces;
using Workbench.Reporting.Content;
using Workbench.Reporting.Drawing;

namespace Workbench.Reporting.Sections.Speed;

/// <summary>What the traces of a scope show, in sentences.</summary>
internal static class SpeedFindings
{
    /// <summary>
    /// Who has the largest area under the ECDF, and against whom that is significant; null if no one has.
    /// </summary>
    public static RichText? LargestArea(ReportContext report, ScopeTraces traces)
    {
        var profiles = traces.Profiles.OrderByDescending(profile => profile.Area).ToList();
        if (
            profiles is not [var first, var second, ..]
            || first.Area == second.Area
            || !report.Styles.IsFeatured(first.Algorithm)
        )
            return null;
        RichText lead =
            $"Over all targets, the easy ones too, {report.Styles.InText(first.Algorithm):b} has the "
            + $"largest area under its ECDF";
        var pairs = profiles.Count * (profiles.Count - 1) / 2;
        if (traces.TargetProblems.Count < SignedRankTest.PairsNeeded(pairs, report.Alpha))
            return $"{lead}, but the problems are too few to test that.";
        var rivals = traces.RivalsInArea(first.Algorithm);
        var ahead = rivals.Contains(Verdict.Better)
            ? $"significantly larger than that of {Names(Verdict.Better)}"
            : "but not significantly larger than any rival’s";
        var behind = rivals.Contains(Verdict.Worse)
            ? $"; across the problems it is significantly behind {Names(Verdict.Worse)}"
            : "";
        return $"{lead}, {ahead}{behind}.";

        string Names(Verdict verdict) => report.Styles.InText([.. rivals[verdict]], "rival");
    }

    /// <summary>When the lead in mean rank changes hands.</summary>
    public static RichText Lead(ReportContext report, ScopeTraces traces)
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
        var rank = $"the best mean rank{Guides.By(report, traces.Scope, report.LeadingOrder)} {when}";
        return $"{report.Styles.InText(leaders):b} {(leaders.Count == 1 ? "has" : "share")} {rank}.{before} "
            + $"Ranks over time are not tested.";
    }
}
