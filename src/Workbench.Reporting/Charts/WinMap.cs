using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Charts;

/// <summary>
/// Where the headline's subject wins and loses: a row for each rival, and a column for each objective.
/// </summary>
internal static class WinMap
{
    private const int MostColumns = 50,
        MostHints = 8;

    public static IEnumerable<Figure> Of(ReportContext report, Conclusion conclusion, IReadOnlyList<string> rivals)
    {
        var problems = conclusion.Ranking.Problems;
        var isGrouped = problems.DistinctBy(problem => problem.Objective).Count() > MostColumns;
        var columns = problems
            .GroupBy(problem =>
                isGrouped ? problem.Record.Group ?? ProblemFunctions.SuiteOf(problem.Record) : report.Names[problem]
            )
            .Take(MostColumns)
            .ToList();
        var prefix = ProblemNames.SharedPrefix(columns.ConvertAll(column => column.Key));
        var subject = report.Styles.InText(conclusion.Subject);
        var matrix = new Matrix(
            report.Names.Of(rivals),
            columns.ConvertAll(column => column.Key[prefix.Length..]),
            TileOf
        )
        {
            TallestTile = 10,
        };

        var signs =
            !rivals.Any(conclusion.CanCount) ? ""
            : columns.Count < problems.Count
                ? " + and − mark significant results, and ± both among a column’s problems."
            : " + and − mark significant results.";
        return matrix.ToFigures(
            report.Room,
            "wins",
            $"Where {subject} wins (blue) and loses (orange) {report.Where(report.Analysis.Overall)}; "
                + $"darker is more often.{signs}"
        );

        Tile TileOf(int row, int column)
        {
            var duel = conclusion.Contest.Duel(conclusion.Subject, rivals[row])!;
            var lead = 2 * columns[column].Average(problem => duel.On(problem)!.A12) - 1;
            var fill =
                Math.Abs(lead) < 0.1 ? Theme.Wash
                : lead > 0 ? Theme.Good.Tint(0.05 + 0.5 * lead)
                : Theme.Bad.Tint(0.05 - 0.5 * lead);
            var sign = duel.TallyOn(columns[column]) switch
            {
                { IsLevel: true } => "",
                { Losses: 0 } => "+",
                { Wins: 0 } => "−",
                _ => "±",
            };
            return new Tile(fill, sign)
            {
                Link = isGrouped ? null : (ShownFor(duel, columns[column]).Title, rivals[row]),
                Hints = columns[column].Take(MostHints).Select(problem => HintOf(duel.On(problem)!)),
            };
        }

        HintLine HintOf(Comparison test)
        {
            var verdict = test.Verdict switch
            {
                Verdict.Better => "significantly better",
                Verdict.Worse => "significantly worse",
                _ => "not significant",
            };
            return new(
                report.Names.TitleOf(test.Problem),
                $"{subject} wins {NumberText.Percent(test.A12)} of pairs of runs; {verdict}"
            );
        }
    }

    // Of an objective's dimensions, the one in which the two differ the most.
    private static ProblemAnalysis ShownFor(Duel duel, IEnumerable<ProblemAnalysis> problems) =>
        problems.MaxBy(problem => Math.Abs(duel.On(problem)!.A12 - 0.5))!;
}
