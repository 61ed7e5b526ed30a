using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Sections.Rankings;

/// <summary>Heat maps of a ranking: of the tests of all pairs, and of the ranks on each problem.</summary>
internal static class RankMaps
{
    public const int MostDetailed = 10;
    private const int MostProblems = 30;

    public static IEnumerable<Figure> AllPairs(ReportContext report, Scope scope, Contest contest) =>
        contest.Pairs is { UsesRuns: false, Powerless: true }
            ? Counts(report, scope, contest)
            : Tests(report, scope, contest);

    // A matrix of p-values that could not have been small would seem to deny what the counts show.
    private static IEnumerable<Figure> Counts(ReportContext report, Scope scope, Contest contest)
    {
        var caption =
            $"All pairs {report.Where(scope)}{Guides.By(report, contest.Order)}: "
            + $"on how many problems the row is significantly better "
            + $"than the column, not significantly different, and significantly worse, {Guides.Correction(report)}.";
        return MatrixOf(report, contest, TileOf)
            .ToFigures(report.Room, report.FileName("pairs", scope, contest.Order), caption);

        Tile TileOf(string algorithm, string rival)
        {
            var tally = contest.TallyOf(algorithm, rival);
            var lead = (double)(tally.Wins - tally.Losses) / tally.Problems;
            var fill = lead switch
            {
                > 0 => Theme.Good.Tint(0.45 * lead),
                < 0 => Theme.Bad.Tint(-0.3 * lead),
                _ => Theme.Wash,
            };
            return new Tile(fill, NumberText.Tally(tally));
        }
    }

    private static Matrix MatrixOf(ReportContext report, Contest contest, Func<string, string, Tile> tileOf)
    {
        var order = contest.Ranking!.Order.Take(Matrix.MostRows).ToList();
        var names = report.Names.Of(order);
        return new Matrix(names, names, (i, j) => i == j ? null : tileOf(order[i], order[j])) { TallestTile = 20 };
    }

    private static IEnumerable<Figure> Tests(ReportContext report, Scope scope, Contest contest)
    {
        var pairs = contest.Pairs!;
        var styles = report.Styles;
        var detailed = scope.Algorithms.Count <= MostDetailed;
        var matrix = MatrixOf(report, contest, TileOf);
        var signs = detailed
            ? Guides.Signs
            : "significantly better (+), not significantly different (blank) or significantly worse (−)";
        var method = pairs.UsesRuns ? "a rank-sum test of the runs" : "a signed-rank test across the problems";
        var family =
            pairs.Candidate is { } candidate && pairs.PairCount > pairs.FamilySize
                ? $"{Count(pairs.PairCount, "pair")} (over {pairs.FamilySize} for those of {styles.InText(candidate)})"
                : Count(pairs.PairCount, "pair");
        var details =
            !detailed ? ""
            : pairs.UsesRuns ? " The number is the corrected p."
            : " Beside the sign is the corrected p; beneath are the row’s wins, ties and losses on single problems.";
        var gate = !pairs.OmnibusForbids
            ? ""
            : $" As the ranks do not differ significantly overall, no "
                + $"{(pairs.Candidate is null ? "" : "other ")}pair counts as different.";
        return matrix.ToFigures(
            report.Room,
            report.FileName("pairs", scope, contest.Order),
            $"All pairs {report.Where(scope)}{Guides.By(report, contest.Order)}: "
                + $"the row is {signs} than the column, in {method} with "
                + $"Holm’s correction over {family}.{details}{gate}{Matrix.Omission(scope.Algorithms.Count)}"
        );

        Tile TileOf(string algorithm, string rival)
        {
            var test = pairs[algorithm, rival];
            var sign = NumberText.Sign(test.Verdict);
            var fill = test.Verdict switch
            {
                Verdict.Better => Theme.Good.Tint(0.45),
                Verdict.Worse => Theme.Bad.Tint(0.3),
                _ => Theme.Wash,
            };
            if (!detailed)
                return new Tile(fill, test.Verdict == Verdict.Same ? "" : sign);
            var tally = pairs.UsesRuns ? null : NumberText.Tally(contest.TallyOf(algorithm, rival));
            return new Tile(fill, $"{sign}  {NumberText.P(test.PHolm, report.Alpha)}", tally);
        }
    }

    /// <summary>For a scope in which each objective is one problem.</summary>
    public static IEnumerable<Figure> ByProblem(ReportContext report, Scope scope)
    {
        var ranking = scope.Leading.Ranking!;
        var order = ranking.Order.Take(Matrix.MostRows).ToList();
        var all = ranking.Order;
        var ranks = ranking
            .Problems.Select(problem => Ranking.RanksOfShares(problem.In(ranking.RunOrder).WinShares(all)).Ranks)
            .ToList();
        var caption =
            $"Where each algorithm is strong {report.Where(scope)}: "
            + $"darker is a better rank{Guides.By(report, ranking.RunOrder)} on "
            + $"that problem. {Guides.SignsOnProblems(report, null)}{Matrix.Omission(ranking.Order.Count)}";
        return report.Room.Series([.. ranking.Problems.Index()], MostProblems).SelectMany(Map);

        IEnumerable<Figure> Map((int Index, ProblemAnalysis Item)[] problems)
        {
            var labels = problems.Select(entry => report.Names[entry.Item]).ToList();
            var columns = labels.ConvertAll(label => label[ProblemNames.SharedPrefix(labels).Length..]);
            var matrix = new Matrix(report.Names.Of(order), columns, (i, j) => TileOf(i, problems[j]));
            return matrix.ToFigures(report.Room, $"ranks-by-problem-{scope.Slug}", caption);
        }

        Tile TileOf(int row, (int Index, ProblemAnalysis Problem) column)
        {
            var test = report.Analysis.SignOf(order[row], column.Problem, ranking.RunOrder);
            var fill = Theme.OfRank(ranks[column.Index][row], ranking.Order.Count);
            return new Tile(fill, test is null ? "" : NumberText.Sign(test.Verdict));
        }
    }
}
