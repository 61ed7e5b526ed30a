using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Tables;

/// <summary>The tables that papers print: a row for each problem and a column for each of some algorithms.</summary>
internal static class SuiteTables
{
    /// <summary>With more algorithms, a mean and its deviation have a row each.</summary>
    public const int MostSideBySide = 4;

    /// <summary>By convergence, a median run that is solved is shown by the evaluations that it took.</summary>
    public static Table Medians(ReportContext report, Scope scope, IReadOnlyList<string> labels, RunOrder order)
    {
        var showsEvaluations = order == RunOrder.Convergence && scope.Problems.Any(problem => problem.HasSolvingTimes);
        var rows = scope.Problems.Select(Row).Concat(Totals(report, scope[order], labels)).ToList();
        var quantity = $"Median {QuantityOf(scope)} {report.Where(scope)}";
        return new Table([Column.Words("Problem"), .. report.Names.Of(labels).Select(name => new Column(name))], rows)
        {
            Totals = rows.Count - scope.Problems.Count,
            Name = showsEvaluations ? $"median-runs-{scope.Slug}" : $"medians-{scope.Slug}",
            Caption =
                (
                    showsEvaluations
                        ? $"{quantity}, or the evaluations (ev.) that the median run took if it is solved"
                        : quantity
                ) + ".",
            Notes = $"The best of each row is bold. {Guides.SignsOnProblems(report, order)}",
        };

        Cell[] Row(ProblemAnalysis problem)
        {
            var effective = problem.HasSolvingTimes ? order : RunOrder.Final;
            var best = problem.Samples.MinBy(sample => problem.MedianStanding(sample, effective))!;
            var bestText = best.Median.IsFeasible ? MedianOf(best).Text : null;
            return [report.ProblemCell(problem), .. labels.Select(CellOf)];

            Cell CellOf(string label)
            {
                if (problem.Find(label) is not { } sample)
                    return NumberText.None;
                var median = MedianOf(sample);
                return Signed(
                    median with
                    {
                        Bold = median.Text == bestText,
                    },
                    report.Analysis.SignOf(label, problem, order)?.Verdict
                );
            }

            Cell MedianOf(Sample sample) =>
                (problem.MedianStanding(sample, effective), effective)
                    is ({ Tier: Tier.Solved } median, RunOrder.Convergence)
                    ? Cells.Of(
                        $"{NumberText.Evaluations(median.ReachedAt)}\u00A0ev.",
                        median.ReachedAt,
                        "#,##0 \"ev.\""
                    )
                    : report.FormatOf(problem).Of(sample.Median);
        }
    }

    /// <summary>The field's usual table. It is of final scores, so its signs are in the final order.</summary>
    public static Table Means(ReportContext report, Scope scope, IReadOnlyList<MeansColumn> columns, bool isStacked)
    {
        var labels = columns.Where(column => !column.IsQuoted).Select(column => column.Label).ToList();
        var quoted = columns.Where(column => column.IsQuoted).Select(column => column.Label).ToList();
        var names = report.Names.Of(labels).Concat(quoted.Select(QuotedTables.NameOf)).ToList();
        var ranked = labels.Count > 0 ? MeansTotals.Of(report, scope) : null;
        List<Cell[]> totals =
        [
            .. TotalsOfMeans(report, scope, labels, quoted),
            .. ranked?.Rows(labels, quoted.Count) ?? [],
        ];
        var results = scope
            .Problems.Select(problem =>
                (
                    Head: report.ProblemCell(problem),
                    Cells: columns.Select(column => MeanAndSpread(report, problem, column)).ToList()
                )
            )
            .ToList();

        var sideBySide = new Table(
            [Column.Words("Problem"), .. names.Select(name => new Column(name) { Parts = ["mean", "SD"] })],
            [
                .. results.Select(
                    Cell[] (row) => [row.Head, .. row.Cells.Select(cell => Cells.WithBrackets(cell.Mean, cell.Spread))]
                ),
                .. totals,
            ]
        )
        {
            Totals = totals.Count,
            TextSize = 7.75,
            Name = $"means-{scope.Slug}",
            Caption = $"Mean {QuantityOf(scope)} {report.Where(scope)}, with the standard deviation.",
            Notes =
                MeansGuide(report, scope, labels) + ranked?.Guide(labels) + QuotedTables.Guide(report, scope, quoted),
        };
        var stacked = sideBySide with
        {
            Columns = [Column.Words("Problem"), new("", Align.Left), .. names.Select(name => new Column(name))],
            Rows =
            [
                .. results.SelectMany(
                    IEnumerable<Cell[]> (row) =>
                        [
                            [row.Head, "Mean", .. row.Cells.Select(cell => cell.Mean)],
                            ["", "SD", .. row.Cells.Select(cell => cell.Spread ?? "")],
                        ]
                ),
                .. totals.Select(Cell[] (row) => [row[0], "", .. row[1..]]),
            ],
            RowHeads = 2,
            RowsInASet = 2,
            TextSize = results.Count > 25 || columns.Count > 8 ? 6.25 : 7,
        };
        if (stacked.Rows.SelectMany(row => row).Any(IsLong))
            stacked = stacked with
            {
                Narrower = stacked with { Rows = [.. stacked.Rows.Select(row => Array.ConvertAll(row, Plainly))] },
            };
        return isStacked ? stacked : sideBySide with { Narrower = stacked };
    }

    public static Cell ProblemCell(this ReportContext report, ProblemAnalysis problem)
    {
        var sense = problem.Record.Maximize ? " (max)" : " (min)";
        return new Cell(report.Names[problem] + (problem.Scoring.UsesErrors ? "" : sense)) { Link = problem.Title };
    }

    private static bool IsLong(Cell cell) =>
        cell.Numbers is [{ Format: ['0', '.', '0', '0', '0', .., 'E', '+', '0', '0'] }];

    // 100.0004 is narrower than 1.000004E+02, and one such row would split a wide table.
    private static Cell Plainly(Cell cell)
    {
        if (!IsLong(cell))
            return cell;

        var plain = NumberText.Significant(
            cell.Numbers[0].Value,
            cell.Text.TakeWhile(letter => letter != 'E').Count(char.IsDigit)
        );
        return plain.Contains('×', StringComparison.Ordinal) ? cell : cell with { Text = plain };
    }

    private static string MeansGuide(ReportContext report, Scope scope, List<string> labels)
    {
        string?[] sentences =
        [
            "The best mean is bold.",
            scope.Problems.Any(problem => problem.Scoring.UsesErrors) && report.Experiment.SolvedError > 0
                ? $"An error {Guides.SolvedError(report)} counts as 0."
                : null,
            scope.Problems.Any(problem => labels.Any(label => problem.Find(label)?.AllFeasible != true))
                ? "A dash means that some run has no result."
                : null,
            labels.Count > 0 ? Guides.SignsOnProblems(report, RunOrder.Final) : null,
            labels.Count > 0 && scope.Problems.Any(problem => SignOpposesMean(report, problem))
                ? "The test is of ranks, so a sign can go against the means."
                : null,
        ];
        return string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));
    }

    private static (Cell Mean, Cell? Spread) MeanAndSpread(
        ReportContext report,
        ProblemAnalysis problem,
        MeansColumn column
    )
    {
        var quotations = report.Analysis.Quotations;
        if (column.IsQuoted)
            return quotations.Find(column.Label, problem) is { Loss: { } loss } quotation
                ? Pair(loss, quotation.Source.Deviation, quotations.SignOf(quotation))
                : (NumberText.None, null);
        var test = report.Analysis.SignOf(column.Label, problem, RunOrder.Final)?.Verdict;
        return problem.Find(column.Label) is { AllFeasible: true, Mean: { } mean } sample
            ? Pair(mean, sample.StandardDeviation, test)
            : (Signed(NumberText.None, test), null);

        (Cell, Cell?) Pair(double own, double? deviation, Verdict? sign)
        {
            var quoted = quotations.All.Where(other => other.Problem == problem).Select(other => other.Loss);
            var best = problem
                .Samples.Where(other => other.AllFeasible)
                .Select(other => other.Mean)
                .Concat(quoted)
                .Min();
            var spread = deviation is { } known ? Cells.Scientific(known) : null;

            // Means that look the same are all bold, or a reader would wonder.
            return (Signed(CellOf(own) with { Bold = CellOf(own).Text == CellOf(best!.Value).Text }, sign), spread);
        }

        Cell CellOf(double value) =>
            Cells.Scientific(problem.Scoring.Shown(value), report.FormatOf(problem).MeanDigits);
    }

    private static bool SignOpposesMean(ReportContext report, ProblemAnalysis problem)
    {
        var contest = report.Analysis.DimensionOf(problem)[RunOrder.Final];
        var duels = problem.Samples.Select(sample => report.Analysis.SignsOf(sample.Algorithm, contest)).OfType<Duel>();
        return duels.Any(duel =>
            duel.On(problem)?.Verdict switch
            {
                Verdict.Better => problem[duel.Algorithm].Mean > problem[duel.Rival].Mean,
                Verdict.Worse => problem[duel.Algorithm].Mean < problem[duel.Rival].Mean,
                _ => false,
            }
        );
    }

    private static Cell Signed(Cell cell, Verdict? sign) =>
        cell with
        {
            Mark = sign is { } known ? NumberText.Sign(known) : null,
            Fill = sign switch
            {
                Verdict.Better => Theme.Good.Tint(0.17),
                Verdict.Worse => Theme.Bad.Tint(0.15),
                _ => null,
            },
        };

    private static List<Cell[]> TotalsOfMeans(
        ReportContext report,
        Scope scope,
        List<string> labels,
        List<string> quoted
    )
    {
        var tallies = quoted.ConvertAll(label => report.Analysis.Quotations.TallyOf(label, scope));
        var totals = Totals(report, scope[RunOrder.Final], labels).ToList();
        if (totals.Count == 0 && tallies.Exists(tally => tally.Problems > 0))
            totals.Add(["+ / ≈ / −", .. Enumerable.Repeat(new Cell(""), labels.Count)]);
        return [.. totals.Select(Cell[] (row, index) => [.. row, .. tallies.Select(tally => CellOf(tally, index))])];

        static Cell CellOf(Tally tally, int row) =>
            row == 0 && tally.Problems > 0 ? NumberText.Tally(tally) : NumberText.None;
    }

    private static IEnumerable<Cell[]> Totals(ReportContext report, Contest contest, IReadOnlyList<string> labels)
    {
        if (report.Analysis.Algorithms.Count < 2)
            yield break;

        yield return ["+ / ≈ / −", .. labels.Select(TallyOf)];

        Cell TallyOf(string label) =>
            report.Analysis.SignsOf(label, contest) is { } duel ? NumberText.Tally(duel.Tally)
            : label != report.Analysis.Reference ? NumberText.None
            : report.Analysis.Rules.Candidate is null ? "baseline"
            : "candidate";
    }

    private static string QuantityOf(Scope scope) =>
        scope.Problems.Count(problem => problem.Scoring.UsesErrors) switch
        {
            0 => "best values (no optimum is known)",
            var count when count == scope.Problems.Count => "errors",
            _ => "errors, or best values where no optimum is known (marked min or max),",
        };
}
