using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Protocols;
using Workbench.Analysis.Scores;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Tables;
using static Workbench.Reporting.Sections.Protocols.CompetitionTables;

namespace Workbench.Reporting.Sections.Protocols;

/// <summary>The two tables that CEC 2006 asks of an algorithm.</summary>
internal sealed class ConstrainedTables(
    ReportContext report,
    CompetitionAnalysis competition,
    string label,
    List<ProblemAnalysis> problems
)
{
    private static readonly double[] Amounts = [1, 0.01, 0.0001];

    public Table Errors(Scope scope)
    {
        var rows = problems
            .SelectMany(problem =>
                ConstrainedErrors
                    .Of(RunsOn(problem), competition.Rules.MilestonesIn(RunsOn(problem).Budget))
                    .Select((errors, k) => (Problem: problem, Errors: errors, IsFirst: k == 0))
            )
            .ToList();
        var unnoted = rows.Exists(row => RunsOn(row.Problem).LacksMilestone(row.Errors.Evaluations))
            ? " Some runs are known before their end only by a thinned trace of feasible values, which may lag; "
                + "a new run of a CEC 2006 function notes its best point at each of these counts."
            : "";
        var dash = rows.Exists(row => row.Errors.Worst.Violations is null)
            ? " A dash or a question mark stands for a figure that is not on record."
            : "";
        return Table.Of(
            rows,
            (Column.Words("Function"), row => row.IsFirst ? report.ProblemCell(row.Problem) : ""),
            ("Evaluations", row => Cells.Whole(row.Errors.Evaluations)),
            (new Column("Best") { Parts = ["error", "violated"] }, row => Counted(row.Errors.Best)),
            (new Column("Median") { Parts = ["error", "violated"] }, row => Counted(row.Errors.Median)),
            (new Column("Worst") { Parts = ["error", "violated"] }, row => Counted(row.Errors.Worst)),
            (new Column("c") { Parts = ["> 1", "> 0.01", "> 0.0001"] }, row => Counts(row.Errors.Median)),
            ("v", row => Error(row.Errors.Median.MeanViolation)),
            ("Mean", row => Error(row.Errors.Mean)),
            ("SD", row => Error(row.Errors.StandardDeviation))
        ) with
        {
            Name = $"{competition.Rules.Name}-{label}-{scope.Slug}",
            TextSize = 7,
            RowsInASet = rows.CountBy(row => row.Problem).DistinctBy(own => own.Value).ToList() is [var all]
                ? all.Value
                : 1,
            Caption = $"Errors f − f* of {report.Names[label]}, as {competition.Rules.Title} asks for them.",
            RowHeads = 2,
            Notes =
                "They have no floor, and stand with the "
                + "number of violated constraints in brackets. Infeasible runs come after the feasible ones, by their "
                + "mean violation. For the median run, c counts the constraints that are violated by more than 1, "
                + "0.01 and 0.0001, and v is the mean violation: the sum of the positive g and of each |h| above the "
                + $"tolerance, over the number of constraints. The mean and SD are of all runs.{unnoted}{dash}",
        };
    }

    public Table Successes()
    {
        var records = problems.ToDictionary(problem => problem, problem => ConstrainedRecord.Of(RunsOn(problem)));
        return Table.Of(
            problems,
            (Column.Words("Function"), report.ProblemCell),
            Evaluations("Best", record => record.Best),
            Evaluations("Median", record => record.Median),
            Evaluations("Worst", record => record.Worst),
            Evaluations("Mean", record => record.Mean),
            Evaluations("SD", record => record.StandardDeviation),
            ("Feasible rate", problem => Cells.Percent(records[problem].FeasibleRate)),
            ("Success rate", problem => Cells.Percent(records[problem].SuccessRate)),
            ("Success performance", problem => Cells.Evaluations(records[problem].SuccessPerformance))
        ) with
        {
            Name = $"{competition.Rules.Name}-{label}-success",
            TextSize = 7.75,
            Caption = $"Success of {report.Names[label]} on {competition.Rules.Title}.",
            Notes =
                "A run succeeds when it finds a feasible point with an error of at most 10⁻⁴. "
                + "The evaluations are those of the successful runs, and the success performance is their mean "
                + "divided by the success rate.",
        };

        (Column, Func<ProblemAnalysis, Cell>) Evaluations(string header, Func<ConstrainedRecord, double?> figure) =>
            (new Column(header) { Group = "Evaluations to success" }, problem =>
                Cells.Evaluations(figure(records[problem]))
            );
    }

    private EntrantRuns RunsOn(ProblemAnalysis problem) => competition.RunsOf(problem[label], problem);

    private static Cell Counted(ConstrainedPoint point) =>
        point.Error is null
            ? NumberText.None
            : Cells.WithBrackets(
                Error(point.Error),
                point.Violations is { } violations ? Cells.Whole(violations.Length) : "?"
            );

    private static Cell Counts(ConstrainedPoint point)
    {
        if (point.Violations is null)
            return NumberText.None;

        var counts = Array.ConvertAll(Amounts, amount => Cells.Whole(point.ViolatedByMoreThan(amount)!.Value));
        return Cells.Joined(string.Join(", ", counts.Select(count => count.Text)), counts);
    }
}
