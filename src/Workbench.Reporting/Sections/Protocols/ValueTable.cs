using Workbench.Analysis.Protocols;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Tables;
using static Workbench.Core.Text.Phrases;

namespace Workbench.Reporting.Sections.Protocols;

/// <summary>The table that the competition on real-world problems asks of an algorithm.</summary>
internal sealed class ValueTable(ReportContext report, CompetitionAnalysis competition, string label)
{
    private const int Digits = 7;

    private Competition Rules => competition.Rules;

    public Table Of(List<ProblemAnalysis> problems)
    {
        var records = problems.ToDictionary(
            problem => problem,
            problem => ValueRecord.Of(competition.RunsOf(problem[label], problem))
        );
        var rows = problems.SelectMany(
            _ => (bool[])[true, false],
            (problem, isValue) => new Row(problem, records[problem], isValue)
        );
        var beaten = problems.FindAll(problem => Beats(records[problem], BestKnownOn(problem)));
        var beats =
            beaten.Count > 0
                ? $" {report.Names[label]} beats the best known value on {List(report.Names.Of(beaten), 20)}."
                : "";
        return Table.Of(
            rows,
            (Column.Words("Problem"), row => row.IsValue ? report.ProblemCell(row.Problem) : ""),
            (Column.Words(""), row => row.IsValue ? "f" : "v"),
            ("Best", row => row.CellOf(row.Record.Best)),
            ("Median", row => row.CellOf(row.Record.Median)),
            ("Mean", row => row.CellOf(row.Record.Mean)),
            ("Worst", row => row.CellOf(row.Record.Worst)),
            ("SD", row => row.CellOf(row.Record.StandardDeviation, digits: 3)),
            ("Feasible", row => row.IsValue ? Cells.Percent(row.Record.FeasibleRate) : ""),
            ("c", row => row.IsValue ? Counts(row.Record.MedianViolations) : ""),
            ("Best known", row => row.IsValue ? CellOf(BestKnownOn(row.Problem)) : "")
        ) with
        {
            Name = $"{Rules.Name}-{label}",
            TextSize = 7,
            RowsInASet = 2,
            RowHeads = 2,
            Caption = $"Final values f and mean violations v of {report.Names[label]}, as {Rules.Title} asks for them.",
            Notes =
                "Feasible runs come first, by f, and then the others, by v. The mean and SD are of all runs. v "
                + "is the sum of the positive g and of each |h| above the tolerance, over the number of constraints. "
                + "c counts those that the median run violates by more than 1, by 0.01 to 1, and by less. The best "
                + "known values are the organisers’: † marks one that cannot be reached, and ‡ one that can be beaten."
                + beats,
        };
    }

    private BestKnown? BestKnownOn(ProblemAnalysis problem) =>
        Rules.FunctionOf(problem.Record) is { } function ? Rules.BestKnownOf(function) : null;

    // The organisers print as few as eight digits.
    private static bool Beats(ValueRecord record, BestKnown? known) =>
        known is not null
        && record.Best is { Violation: 0 } best
        && best.Value < known.Value - 1e-6 * Math.Abs(known.Value);

    private static Cell CellOf(BestKnown? known)
    {
        var cell = Cells.Significant(known?.Value, Digits);
        return known?.Standing switch
        {
            BestKnownStanding.OutOfReach => cell with { Text = cell.Text + " †" },
            BestKnownStanding.Beaten => cell with { Text = cell.Text + " ‡" },
            _ => cell,
        };
    }

    private static Cell Counts(double[]? violations) =>
        violations is null
            ? NumberText.None
            : string.Join(
                ", ",
                violations.Count(by => by > 1),
                violations.Count(by => by is >= 0.01 and <= 1),
                violations.Count(by => by < 0.01)
            );

    private sealed record Row(ProblemAnalysis Problem, ValueRecord Record, bool IsValue)
    {
        public Cell CellOf(ValueAndViolation? figure, int digits = Digits) =>
            IsValue ? Cells.Significant(figure?.Value, digits) : Cells.Significant(figure?.Violation, 3);
    }
}
