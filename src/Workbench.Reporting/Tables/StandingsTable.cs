using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Tables;

/// <summary>
/// A scope's ranking in both orders, with the tests between its candidate or leader and each of the others.
/// </summary>
internal static class StandingsTable
{
    /// <param name="report">The report.</param>
    /// <param name="scope">One that has a ranking.</param>
    /// <param name="rows">The labels to list; all if null.</param>
    public static Table Of(ReportContext report, Scope scope, IEnumerable<string>? rows = null)
    {
        var ranking = scope.Leading.Ranking!;
        var single = ranking.Problems is [var only] ? only : null;
        var table = Table.Of(
            rows ?? ranking.Order,
            [
                (new Column("", Align.Left), label => NumberText.Ordinal(ranking.Place(label))),
                report.Styles.SwatchColumn,
                report.Styles.ShortNameColumn,
                .. OrderColumns(report, scope, scope.Leading),
                .. OrderColumns(report, scope, scope.Other),
                single is null
                    ? null
                    : ($"Median {report.FormatOf(single).Quantity}", label =>
                        report.FormatOf(single).Of(single[label].Median)
                    ),
                ranking.Problems.Any(problem => problem.Scoring.UsesErrors)
                    ? ("Solved", label => NumberText.Percent(ranking.SolvedShare(label)))
                    : null,
                ranking.Problems.Any(problem => problem.Record.Constrained)
                    ? ("Feasible", label => NumberText.Percent(ranking.FeasibleShare(label)))
                    : null,
            ]
        );
        return table with
        {
            Name = $"ranking-{scope.Slug}",
            Caption = $"The ranking in {scope.Title}. {Guide(report, scope)}",
            TextSize = table.Rows.Count > 20 || report.Styles.IsNumbered ? 7.5 : 8.25,
        };
    }

    public static string Guide(ReportContext report, Scope scope)
    {
        var ranking = scope.Leading.Ranking!;
        var known = ranking.Problems.Count(problem => problem.Scoring.UsesErrors);
        string[] sentences =
        [
            scope.OrdersDiffer
                ? Guides.Orders
                : "The two orders agree, as no run is known to be solved sooner than another.",
            "The win share is the chance that a run beats a rival’s"
                + (
                    ranking.Problems.Count > 1
                        ? "; it gives the ranks on each problem, and orders equal mean ranks."
                        : "."
                ),
            Tests(report, scope),
            known == 0
                ? ""
                : $"Solved runs have an error {Guides.SolvedError(report)}"
                    + (known < ranking.Problems.Count ? ", where the optimum is known." : "."),
        ];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    /// <summary>
    /// Whose side the tests in a row are from: the candidate's, or else the row's against the leader.
    /// </summary>
    public static (string First, string Second) Sides(Conclusion conclusion, string label) =>
        conclusion.IsAboutCandidate ? (conclusion.Subject, label) : (label, conclusion.Subject);

    public static string SidesGuide(ReportContext report, Conclusion conclusion) =>
        conclusion.IsAboutCandidate
            ? $"{report.Styles.InText(conclusion.Subject)} is {Guides.Signs} than the row"
            : $"the row is {Guides.Signs} than {report.Styles.InText(conclusion.Subject)}";

    /// <summary>A sentence, after a space, if the table has a small p beside the sign for no difference.</summary>
    public static string OverruledNote(ReportContext report, Scope scope, Conclusion conclusion) =>
        scope.Contests.Any(contest => HasTest(report, contest) && IsOverruled(conclusion, contest))
            ? " A small p does not count where Friedman’s test finds no difference."
            : "";

    private static string Tests(ReportContext report, Scope scope)
    {
        if (report.ConclusionOf(scope.Leading) is not { } conclusion)
            return "";
        var across = scope.Contests.Where(contest => HasTest(report, contest)).ToList();
        var uncorrected = report.Analysis.Rules.Correction == Correction.None ? ", uncorrected" : "";
        var counts = $"the counts are of tests on single problems{uncorrected}";
        var meaning =
            conclusion.Pairs.UsesRuns ? "p has Holm’s correction"
            : across.Count == 0 ? counts
            : $"p is across the problems, with Holm’s correction, and {counts}";
        var gate = OverruledNote(report, scope, conclusion);
        return $"At {Guides.Level(report)}, {SidesGuide(report, conclusion)}: {meaning}.{gate}";
    }

    private static bool HasTest(ReportContext report, Contest contest) =>
        report.ConclusionOf(contest)!.Evidence != Evidence.ProblemByProblem;

    private static bool IsOverruled(Conclusion conclusion, Contest contest) =>
        conclusion.Rivals.Any(rival =>
            contest.Pairs![rival, conclusion.Subject] is { Verdict: Verdict.Same } test
            && test.PHolm < contest.Rules.Alpha
        );

    private static IEnumerable<(Column, Func<string, Cell>)?> OrderColumns(
        ReportContext report,
        Scope scope,
        Contest contest
    )
    {
        var ranking = contest.Ranking!;
        var group = $"By {report.NameOf(contest.Order)}";
        var isSingle = ranking.Rows.Count == 1;
        yield return (new Column(isSingle ? "Rank" : "Mean rank") { Group = group }, label => new Cell(
            NumberText.Fixed(ranking.MeanRank(label), isSingle ? 1 : 2)
        )
        {
            Bold = ranking.HasBestMeanRank(label),
        });
        if (report.ConclusionOf(scope.Leading) is not { } conclusion)
            yield break;
        yield return (new Column("Win share") { Group = group }, label => NumberText.Fixed(ranking.WinShare(label)));
        if (contest != scope.Leading && !scope.OrdersDiffer)
            yield break;
        if (HasTest(report, contest))
            yield return (new Column("p") { Group = group }, label =>
                label == conclusion.Subject ? "" : TestOf(Sides(conclusion, label))
            );
        if (!contest.Pairs!.UsesRuns)
            yield return (new Column("+\u00A0/\u00A0≈\u00A0/\u00A0−") { Group = group }, label =>
                label == conclusion.Subject ? "" : TallyOf(Sides(conclusion, label))
            );

        Cell TestOf((string First, string Second) sides)
        {
            var test = contest.Pairs![sides.First, sides.Second];
            return new Cell(NumberText.P(test.PHolm, report.Alpha)) { Mark = NumberText.Sign(test.Verdict) };
        }

        string TallyOf((string First, string Second) sides) =>
            NumberText.Tally(contest.TallyOf(sides.First, sides.Second));
    }
}
