using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Protocols;
using Workbench.Analysis.Speed;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;

namespace Workbench.Reporting.Tables;

/// <summary>
/// A scope's algorithms by win share, each against its subject. The results are from each row's side.
/// </summary>
internal sealed class StandingsTable
{
    // A longer name would crowd out the other columns, and stands in the heading alone.
    private const int LongestInCell = 18;

    private readonly ReportContext report;
    private readonly Scope scope;
    private readonly Ranking ranking;
    private readonly Conclusion? conclusion;

    /// <param name="report">The report.</param>
    /// <param name="scope">One that has a ranking.</param>
    public StandingsTable(ReportContext report, Scope scope)
    {
        this.report = report;
        this.scope = scope;
        ranking = scope.Leading.Ranking!;
        conclusion = report.ConclusionOf(scope.Leading);
    }

    /// <summary>Unless no winner may be named, the best first.</summary>
    public IReadOnlyList<string> Order => report.NamesWinners ? ranking.Order : ranking.Algorithms;

    private string Subject => report.Styles.InText(conclusion!.Subject);

    private bool HasTests => conclusion is not null && report.NamesWinners;

    private bool HasP => HasTests && !conclusion!.Pairs.Powerless;

    private bool HasCounts => HasTests && conclusion!.Rivals.Any(conclusion.CanCount);

    private List<Speedup> Speedups => field ??= [.. (conclusion?.Rivals ?? []).Select(SpeedupOver).OfType<Speedup>()];

    private CompetitionAnalysis? Competition =>
        scope == report.Analysis.Overall && report.Competition is { Scores.Count: > 0 } known ? known : null;

    /// <param name="rows">The labels to list; all if null.</param>
    public Table Of(IEnumerable<string>? rows = null)
    {
        var table = Table.Of(
            rows ?? Order,
            [report.Styles.SwatchColumn, report.Styles.ShortNameColumn, .. TestColumns(), .. RunColumns()]
        );
        return table with
        {
            Name = $"ranking-{scope.Slug}",
            Caption = $"The ranking {report.Where(scope)}.",
            Notes = Guide(),
            TextSize = table.Rows.Count > 20 || table.Columns.Count > 9 ? 7.5 : 8.25,
        };
    }

    public string Guide()
    {
        var known = ranking.Problems.Count(problem => problem.Scoring.UsesErrors);
        string?[] sentences =
        [
            HasTests ? "The win share is the chance that a run beats a rival’s." : null,
            HasTests && ranking.RunOrder == RunOrder.Convergence ? Guides.ByConvergence : null,
            TestGuide(),
            Speedups.Count == 0 ? null : SpeedGuide(),
            known == 0
                ? null
                : $"Solved runs have an error {Guides.SolvedError(report)}"
                    + (known < ranking.Problems.Count ? ", where the optimum is known." : "."),
            Competition is { } competition
                ? $"The score is that of {competition.Rules.Title}; "
                    + $"{(competition.Rules.LowerScoreWins ? "lower" : "higher")} is better."
                : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private string? TestGuide()
    {
        if (!HasP && !HasCounts)
            return null;
        var uncorrected = report.Analysis.Rules.Correction == Correction.None ? ", uncorrected" : "";
        string?[] parts =
        [
            !HasP ? null
            : conclusion!.Pairs.UsesRuns ? "p has Holm’s correction"
            : "p is across the problems, with Holm’s correction",
            HasCounts ? $"the counts are of single problems{uncorrected}" : null,
        ];
        var isOverruled =
            HasP
            && conclusion!.Rivals.Any(rival =>
                conclusion.Pairs[rival, conclusion.Subject] is { Verdict: Verdict.Same } test
                && test.PHolm < report.Alpha
            );
        return $"Tests are at {Guides.Level(report)}: {string.Join(", and ", parts.OfType<string>())}."
            + (isOverruled ? " A small p does not count where Friedman’s test finds no difference." : "");
    }

    private string SpeedGuide()
    {
        var spreads = Speedups
            .Where(speedup => speedup.Bounds is not null)
            .Select(speedup => speedup.Spread)
            .Distinct()
            .ToList();
        var bounds = spreads switch
        {
            [] => "",
            [SpeedupSpread.Interval] => "; in brackets is its 95% interval",
            [SpeedupSpread.Range] => "; in brackets is its range over the problems",
            _ => "; in brackets is its 95% interval, or its range where few problems have one",
        };
        var least = conclusion!.Rivals.Any(IsLeast) ? " It is a bound (≥, ≤) where the faster also ends better." : "";
        return $"A speed-up of 2 means that the row needs twice the evaluations to do as well{bounds}.{least}";
    }

    private IEnumerable<(Column, Func<string, Cell>)?> TestColumns()
    {
        if (HasTests)
        {
            yield return ("Win share", label =>
                Cells.Fixed(ranking.WinShare(label)) with
                {
                    Bold = ranking.WinShare(label) == ranking.WinShare(ranking.Order[0]),
                }
            );
            yield return OfRivals(new Column("Result", Align.Left), ResultOf);
        }
        else if (!report.NamesWinners)
            yield return ("Longest run", label => Cells.Whole(ranking.Problems.Max(problem => problem[label].Longest)));
        if (HasP)
            yield return OfRivals("p", label =>
                Cells.P(conclusion!.Pairs[label, conclusion.Subject].PHolm, report.Alpha)
            );
        if (HasCounts)
        {
            yield return OfRivals("Better on", label => CountOf(label, tally => tally.Losses));
            yield return OfRivals("Worse on", label => CountOf(label, tally => tally.Wins));
        }
        if (Speedups.Count > 0)
        {
            var (column, cell) = OfRivals(SpeedupText.Column("Its speed-up"), label =>
                SpeedupText.InTable(SpeedupOver(label), IsLeast(label))
            );
            yield return (
                Subject.Length <= LongestInCell ? column with { Header = Subject, Group = "Speed-up of" } : column,
                cell
            );
        }

        Cell CountOf(string label, Func<Tally, int> count) =>
            conclusion!.CanCount(label) ? Cells.Whole(count(conclusion.TallyAgainst(label))) : NumberText.None;
    }

    private IEnumerable<(Column, Func<string, Cell>)?> RunColumns()
    {
        if (ranking.Problems is [var single])
            yield return ($"Median {report.FormatOf(single).Quantity}", label =>
                report.FormatOf(single).Of(single[label].Median)
            );
        if (ranking.Problems.Any(problem => problem.Scoring.UsesErrors))
            yield return ("Solved", label => Cells.Percent(ranking.SolvedShare(label)));
        if (ranking.Problems.Any(problem => problem.Record.Constrained))
            yield return ("Feasible", label => Cells.Percent(ranking.FeasibleShare(label)));
        if (ranking.Algorithms.Any(label => ranking.FailedShare(label) > 0))
            yield return ("Failed", label => Cells.Percent(ranking.FailedShare(label)));
        if (Competition is { } competition)
            yield return ("Score", label => ScoreOf(competition, report.Analysis.Algorithms.ToList().IndexOf(label)));

        static Cell ScoreOf(CompetitionAnalysis competition, int place) =>
            Cells.Fixed(competition.Scores[0].Values[place], competition.Rules.LowerScoreWins ? 3 : 1) with
            {
                Bold = competition.PlaceOf(place) == 1,
            };
    }

    private (Column, Func<string, Cell>) OfRivals(Column column, Func<string, Cell> cell) =>
        (column with { Group = $"Against {Subject}" }, label => label == conclusion!.Subject ? "" : cell(label));

    private Cell ResultOf(string label)
    {
        var than = Subject.Length <= LongestInCell ? $" than {Subject}" : "";
        if (conclusion!.Beaten.Contains(label))
            return $"worse{than}";
        if (conclusion.Victors.Contains(label))
            return new Cell($"better{than}") { Bold = true };
        if (!conclusion.Counted.Contains(label))
            return "no clear difference";
        return conclusion.TallyAgainst(label) switch
        {
            { Losses: 0, Ties: 0 } => "worse on each problem",
            { Wins: 0, Ties: 0 } => "better on each problem",
            { Losses: 0 } => "worse on some",
            { Wins: 0 } => "better on some",
            _ => "depends on the problem",
        };
    }

    private Speedup? SpeedupOver(string rival) => report.Analysis.SpeedupOver(rival, conclusion!);

    private bool IsLeast(string rival) =>
        SpeedupOver(rival) is { } speedup && SpeedClaim.IsLeast(report, scope, conclusion!.Subject, rival, speedup);
}
