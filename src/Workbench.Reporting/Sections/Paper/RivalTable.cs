using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections.Paper;

/// <summary>The candidate or leader against each rival across the problems, as journals ask for it.</summary>
internal static class RivalTable
{
    /// <summary>Null unless two algorithms are ranked on at least two objectives.</summary>
    public static Table? Of(ReportContext report, Scope scope, Contest contest)
    {
        if (report.ConclusionOf(contest) is not { Ranking: { Rows.Count: > 1 } ranking } conclusion)
            return null;
        var subject = report.Styles.InText(conclusion.Subject);
        var hasIntervals = ranking.Rows.Count >= Bootstrap.FewestValues;
        var table = Table.Of(
            ranking.ByMeanRank,
            report.Styles.ShortNameColumn,
            (new Column("Mean") { Group = "Friedman rank" }, label =>
                Cells.Fixed(ranking.MeanRank(label)) with
                {
                    Bold = ranking.HasBestMeanRank(label),
                }
            ),
            hasIntervals
                ? (Column.Interval("95% interval") with { Group = "Friedman rank" }, label => IntervalOf(label))
                : null,
            SignedRanks("R+", test => Cells.Short(test.SignedRanks!.Value.Positive)),
            SignedRanks("R−", test => Cells.Short(test.SignedRanks!.Value.Negative)),
            SignedRanks("p", test => Cells.ExactP(test.P, report.Alpha)),
            SignedRanks("Holm p", test =>
                Cells.ExactP(test.PHolm, report.Alpha) with
                {
                    Mark = conclusion.Pairs.Powerless ? null : NumberText.Sign(test.Verdict),
                }
            )
        );
        var family = conclusion.IsAboutCandidate
            ? $"its {Count(conclusion.Pairs.FamilySize, "test")}"
            : $"all {Count(conclusion.Pairs.FamilySize, "pair")}";
        var unit = ranking.Rows.Count < ranking.Problems.Count ? "function" : "problem";
        var gate = conclusion is { IsAboutCandidate: false, Pairs.OmnibusForbids: true }
            ? " As Friedman’s test finds no difference, no pair counts as different."
            : "";
        var sides = conclusion.IsAboutCandidate
            ? $"{subject} is {Guides.Signs} than the row"
            : $"the row is {Guides.Signs} than {subject}";
        var reading = conclusion.Pairs.Powerless
            ? $"With Holm’s correction over {family}, it takes {conclusion.Pairs.Needed} untied {unit}s to "
                + $"reach {Guides.Level(report)}."
            : $"At {Guides.Level(report)}, with Holm’s correction over {family}, " + $"{sides}.{gate}";
        return table with
        {
            Name = report.FileName("rivals", scope, contest.Order),
            Caption =
                (conclusion.IsAboutCandidate ? $"{subject} against each rival" : $"Each algorithm against {subject}")
                + $" over {Count(ranking.Rows.Count, unit)} {report.Where(scope)}"
                + $"{Guides.By(report, contest.Order)}.",
            Notes =
                "The Friedman ranks are by win share, and so by all runs and not their means. "
                + $"R+ and R− are the rank sums of the {unit}s that "
                + $"{(conclusion.IsAboutCandidate ? subject : "the row")} wins and loses by A₁₂, ties left out. "
                + reading,
            TextSize = table.Rows.Count > 20 ? 7 : 8.25,
        };

        Cell IntervalOf(string label)
        {
            var (low, high) = ranking.IntervalOf(label)!.Value;
            return Cells.Between(Cells.Fixed(low), Cells.Fixed(high));
        }

        (Column, Func<string, Cell>) SignedRanks(string header, Func<PairResult, Cell> cell) =>
            ForRivals(new Column(header) { Group = "Wilcoxon signed-rank test" }, (a, b) =>
                cell(conclusion.Pairs[a, b])
            );

        (Column, Func<string, Cell>) ForRivals(Column column, Func<string, string, Cell> cell) =>
            (column, label => label == conclusion.Subject ? ""
                : conclusion.IsAboutCandidate ? cell(conclusion.Subject, label)
                : cell(label, conclusion.Subject));
    }
}
