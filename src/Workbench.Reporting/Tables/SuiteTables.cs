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
        var rows = scope.Problems.Select(Row).Concat(Totals(report, scope[order], labels, headers: 1)).ToList();
        var quantity = $"Median {QuantityOf(scope)} in {scope.Title}";
        return new Table([Column.Words("Problem"), .. labels.Select(label => new Column(label))], rows)
        {
            Totals = rows.Count - scope.Problems.Count,
            Name = showsEvaluations ? $"median-runs-{scope.Slug}" : $"medians-{scope.Slug}",
            Caption =
                (
                    showsEvaluations
                        ? $"{quantity}, or the evaluations (ev.) that the median run took if it is solved"
                        : quantity
                ) + $". The best of each row is bold. {Guides.SignsOnProblems(report, order)}",
        };

        Cell[] Row(ProblemAnalysis problem)
        {
            var effective = problem.HasSolvingTimes ? order : RunOrder.Final;
            var best = problem.Samples.MinBy(sample => problem.MedianStanding(sample, effective))!;
            var bestText = best.Median.IsFeasible ? TextOf(best) : null;
            return [ProblemCell(problem), .. labels.Select(CellOf)];

            Cell CellOf(string label)
            {
                if (problem.Find(label) is not { } sample)
                    return NumberText.None;
                var text = TextOf(sample);
                return Signed(
                    new Cell(text) { Bold = text == bestText },
                    report.Analysis.SignOf(label, problem, order)?.Verdict
                );
            }

            string TextOf(Sample sample) =>
                (problem.MedianStanding(sample, effective), effective)
                    is ({ Tier: Tier.Solved } median, RunOrder.Convergence)
                    ? $"{NumberText.Evaluations(median.ReachedAt)}\u00A0ev."
                    : report.FormatOf(problem).Of(sample.Median);
        }
    }

    /// <summary>The field's usual table. It is of final scores, so its signs are in the final order.</summary>
    public static Table Means(ReportContext report, Scope scope, IReadOnlyList<MeansColumn> columns, bool isStacked)
    {
        var labels = columns.Where(column => !column.IsQuoted).Select(column => column.Label).ToList();
        var quoted = columns.Where(column => column.IsQuoted).Select(column => column.Label).ToList();
        List<Cell[]> rows = [];
        foreach (var problem in scope.Problems)
        {
            var cells = columns.Select(column => MeanAndSpread(report, problem, column)).ToList();
            if (isStacked)
            {
                rows.Add([ProblemCell(problem), "Mean", .. cells.Select(cell => cell.Mean)]);
                rows.Add(["", "SD", .. cells.Select(cell => new Cell(cell.Spread ?? ""))]);
            }
            else
                rows.Add([ProblemCell(problem), .. cells.Select(SideBySide)]);
        }

        Column[] headers = isStacked ? [Column.Words("Problem"), new("", Align.Left)] : [Column.Words("Problem")];
        var ranked = labels.Count > 0 ? MeansTotals.Of(report, scope) : null;
        var totals = TotalsOfMeans(report, scope, labels, quoted, headers.Length);
        totals.AddRange(ranked?.Rows(labels, headers.Length, quoted.Count) ?? []);
        var solved =
            scope.Problems.Any(problem => problem.Scoring.UsesErrors) && report.Experiment.SolvedError > 0
                ? $" An error {Guides.SolvedError(report)} counts as 0."
                : "";
        var signs = labels.Count > 0 ? Guides.SignsOnProblems(report, RunOrder.Final) : "";
        var dash = scope.Problems.Any(problem => labels.Any(label => problem.Find(label)?.AllFeasible != true))
            ? " A dash means that some run has no result."
            : "";
        return new Table(
            [.. headers, .. labels.Concat(quoted.Select(QuotedTables.NameOf)).Select(name => new Column(name))],
            [.. rows, .. totals]
        )
        {
            Totals = totals.Count,
            RowsInASet = isStacked ? 2 : 1,
            TextSize =
                !isStacked ? 7.75
                : rows.Count > 50 || columns.Count > 8 ? 6.25
                : 7,
            Name = $"means-{scope.Slug}",
            Caption =
                $"Mean {QuantityOf(scope)} in {scope.Title}, with the standard deviation. The best mean is bold."
                + $"{solved}{dash} {signs}".TrimEnd()
                + (
                    labels.Count > 0 && scope.Problems.Any(problem => SignOpposesMean(report, problem))
                        ? " The test is of ranks, so a sign can go against the means."
                        : ""
                )
                + ranked?.Guide(labels)
                + QuotedTables.Guide(report, scope, quoted),
        };

        static Cell SideBySide((Cell Mean, string? Spread) cell) =>
            cell.Spread is null ? cell.Mean : cell.Mean with { Text = $"{cell.Mean.Text}\u00A0({cell.Spread})" };
    }

    public static Cell ProblemCell(ProblemAnalysis problem)
    {
        var sense = problem.Record.Maximize ? " (max)" : " (min)";
        return new Cell(problem.Objective + (problem.Scoring.UsesErrors ? "" : sense)) { Link = problem.Title };
    }

    private static (Cell Mean, string? Spread) MeanAndSpread(
        ReportContext report,
        ProblemAnalysis problem,
        MeansColumn column
    )
    {
        var quotations = report.Analysis.Quotations;
        if (column.IsQuoted)
            return quotations.Find(column.Label, problem) is { Loss: { } loss } quotation
                ? Cells(loss, quotation.Source.Deviation, quotations.SignOf(quotation))
                : (NumberText.None, null);
        var test = report.Analysis.SignOf(column.Label, problem, RunOrder.Final)?.Verdict;
        return problem.Find(column.Label) is { AllFeasible: true, Mean: { } mean } sample
            ? Cells(mean, sample.StandardDeviation, test)
            : (Signed(NumberText.None, test), null);

        (Cell, string?) Cells(double own, double? deviation, Verdict? sign)
        {
            var quoted = quotations.All.Where(other => other.Problem == problem).Select(other => other.Loss);
            var best = problem
                .Samples.Where(other => other.AllFeasible)
                .Select(other => other.Mean)
                .Concat(quoted)
                .Min();
            var spread = deviation is { } known ? NumberText.Scientific(known) : null;

            // Means that look the same are all bold, or a reader would wonder.
            return (Signed(new Cell(Text(own)) { Bold = Text(own) == Text(best!.Value) }, sign), spread);
        }

        string Text(double value) =>
            NumberText.Scientific(problem.Scoring.Shown(value), report.FormatOf(problem).MeanDigits);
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
        List<string> quoted,
        int headers
    )
    {
        var tallies = quoted.ConvertAll(label => report.Analysis.Quotations.TallyOf(label, scope));
        var totals = Totals(report, scope[RunOrder.Final], labels, headers).ToList();
        if (totals.Count == 0 && tallies.Exists(tally => tally.Problems > 0))
            totals.Add(["+ / ≈ / −", .. Enumerable.Repeat(new Cell(""), headers - 1 + labels.Count)]);
        return [.. totals.Select(Cell[] (row, index) => [.. row, .. tallies.Select(tally => CellOf(tally, index))])];

        static Cell CellOf(Tally tally, int row) =>
            row == 0 && tally.Problems > 0 ? NumberText.Tally(tally) : NumberText.None;
    }

    private static IEnumerable<Cell[]> Totals(
        ReportContext report,
        Contest contest,
        IReadOnlyList<string> labels,
        int headers
    )
    {
        if (report.Analysis.Algorithms.Count < 2)
            yield break;
        var blanks = Enumerable.Repeat(new Cell(""), headers - 1);
        yield return ["+ / ≈ / −", .. blanks, .. labels.Select(TallyOf)];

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
