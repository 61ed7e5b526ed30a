using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>
/// A table with a run in each row, such as our own trials.csv, or with a row for each step of each run.
/// </summary>
internal sealed class LongTable : IResultTable
{
    private static readonly ColumnRole[] RealColumns = [ColumnRole.Best, ColumnRole.Error, ColumnRole.Violation];

    private readonly HeadedTable table;
    private readonly ImportOptions options;
    private readonly RowReader reader;
    private readonly List<SheetRow> broken;
    private readonly ProgressRows? progress;

    public LongTable(HeadedTable table, ImportOptions options)
    {
        if (options.Values == ValueKind.Raw && !table.Has(ColumnRole.Best))
            table = table.With(table.PlaceOf(ColumnRole.Error), ColumnRole.Best);
        var needed = table.Places.Last(place => table.Roles[place] <= ColumnRole.Violation);
        var isWhole = table.Rows.ToLookup(row =>
            row.Cells.Length > needed && row.Filled > Math.Min(1, table.Roles.Length - 1)
        );
        broken = [.. isWhole[false]];
        this.table = table with { Rows = [.. isWhole[true]] };
        this.options = options;
        var results = this.table.Rows.SelectMany(row => RealColumns.Select(role => table.Cell(row, role)));
        reader = new RowReader(this.table, options, new TableNumbers(table, results));
        progress = ProgressRows.Find(this.table, reader, options);
    }

    public TableKind? StatedKind { get; init; }
    public TableKind Kind => StatedKind ?? (progress is null ? TableKind.Runs : TableKind.Progress);

    public void AddTo(RunCollector collector)
    {
        if (!collector.IsNew(table.Path))
            return;
        CheckRows(collector);
        if (progress?.Doubt is { } doubt)
            throw doubt;
        var runs = progress is null ? table.Rows.ConvertAll(RunIn) : Courses(progress.Runs(), collector);
        collector.Understood(
            table.Path,
            progress is null ? "a table with a run in each row" : "a table with a row for each step of each run",
            reader.Describe(_ => null)
        );
        WarnOfAssumptions(runs, collector);

        var maximised = ShownToBeMaximised(runs);
        foreach (var run in runs)
        {
            var maximize = run.Problem.Maximize || maximised.Contains(run.Problem.Objective);
            var problem = run.Problem with { Maximize = maximize };
            collector.Add(run with { Problem = problem });
        }
    }

    private void CheckRows(RunCollector collector)
    {
        table.Rows.ForEach(reader.RefuseOverlong);
        foreach (var row in broken)
        {
            var isLast = row == broken[^1] && !(table.Rows.LastOrDefault()?.Line > row.Line);
            if (!isLast && row.Filled > 1)
                throw table.Fault(row, "has fewer cells than the header; add the missing ones, empty if need be");
            collector.Warn(table.Path, Invariant($"has no whole run in line {row.Line}, which was left out"));
        }
    }

    private void WarnOfAssumptions(List<ImportedRun> runs, RunCollector collector)
    {
        var failed = runs.Count(run => run.Status != TrialStatus.Ok);
        if (failed > 0 && !table.Has(ColumnRole.Status))
            collector.Warn(table.Path, Invariant($"has no result in {failed} of its rows; those runs count as failed"));
        if (progress is { Counter: ColumnRole.Iteration })
            collector.Warn(table.Path, "counts iterations, not evaluations, so it gives final results but no traces");
    }

    private List<ImportedRun> Courses(List<List<SheetRow>> courses, RunCollector collector)
    {
        if (courses.Find(rows => rows.Count == 1) is [var lone] && courses.Exists(rows => rows.Count > 2))
            collector.Warn(table.Path, Invariant($"has a run of only one step in line {lone.Line}; check its labels"));
        return courses.ConvertAll(rows => Course(rows, collector));
    }

    private ImportedRun Course(List<SheetRow> rows, RunCollector collector)
    {
        var steps = rows.ConvertAll(RunIn);
        if (progress!.Counter == ColumnRole.Percent)
            steps = [.. steps.Zip(rows, (step, row) => AtShare(step, row, collector))];
        if (ShownToBeMaximised(steps).Count > 0)
            steps = steps.ConvertAll(step => step with { Problem = step.Problem with { Maximize = true } });
        return RunCourse.Of(steps, isTimed: progress.Counter != ColumnRole.Iteration);
    }

    private ImportedRun AtShare(ImportedRun step, SheetRow row, RunCollector collector)
    {
        var percent = reader.Numbers.Whole(row, ColumnRole.Percent, 0) ?? 0;
        if (percent > 100)
            throw reader.Numbers.Fault(
                row,
                ColumnRole.Percent,
                "is above 100; give --column evaluations=NAME if it counts evaluations"
            );
        var known = step.Budget ?? options.Suite?.BudgetIn(step.Problem.Dimension);
        if (known is null)
            collector.Note(
                "Milestones are taken as percentages of 10000·D evaluations; --suite names the competition."
            );
        var budget = known ?? 10_000L * step.Problem.Dimension;
        return step with { Budget = budget, Evaluations = budget * percent / 100 };
    }

    private ImportedRun RunIn(SheetRow row)
    {
        var run = reader.RunIn(row);
        var numbers = reader.Numbers;
        var best = numbers.Result(row, table.Cell(row, ColumnRole.Best), "best");
        var error = numbers.Result(row, table.Cell(row, ColumnRole.Error), "error");
        var violation = numbers.Real(row, table.Cell(row, ColumnRole.Violation), "violation");
        if (violation < 0)
            throw numbers.Fault(row, ColumnRole.Violation, "is negative; write 0 for a feasible run");
        var status = table.Cell(row, ColumnRole.Status).ToLowerInvariant() switch
        {
            "" => (best ?? error) is null ? TrialStatus.Failed : TrialStatus.Ok,
            var word => TrialStatusText.Parse(word)
                ?? throw numbers.Fault(row, ColumnRole.Status, "is unknown; write ok, failed or timeout"),
        };
        if (status == TrialStatus.Ok && (best ?? error) is null)
            throw table.Fault(row, "this run is ok but has no result; give its best or error, or the status failed");

        return run with
        {
            Status = status,
            StatedSolvedAt = LogText.Count(TableNumbers.Rough(table.Cell(row, ColumnRole.Solved))),
            Best = best ?? error,
            Error = error,
            Violation =
                violation is double.NaN || (!(violation > 0) && IsMarkedInfeasible(row))
                    ? double.PositiveInfinity
                    : violation,
        };
    }

    private bool IsMarkedInfeasible(SheetRow row) =>
        table.Cell(row, ColumnRole.Feasible).ToLowerInvariant() switch
        {
            "" or "true" or "yes" or "y" or "1" or "1.0" or "feasible" => false,
            "false" or "no" or "n" or "0" or "0.0" or "infeasible" => true,
            _ => throw reader.Numbers.Fault(
                row,
                ColumnRole.Feasible,
                "is neither true nor false; correct it, or give that column another role with --column"
            ),
        };

    // Where the error falls as the value rises, the objective is maximised.
    private static HashSet<string> ShownToBeMaximised(List<ImportedRun> runs)
    {
        HashSet<string> maximised = [];
        var withBoth = runs.Where(run => run is { Best: not null, Error: not null } && run.Best != run.Error);
        foreach (var objective in withBoth.GroupBy(run => run.Problem.Objective))
        {
            var instances = objective.GroupBy(run => (run.Problem.Dimension, run.Instance)).ToList();
            var fitsMaximum = instances.TrueForAll(instance => HasOneOptimum(instance, sign: +1));
            var fitsMinimum = instances.TrueForAll(instance => HasOneOptimum(instance, sign: -1));
            if (fitsMaximum && !fitsMinimum)
                maximised.Add(objective.Key);
        }
        return maximised;
    }

    private static bool HasOneOptimum(IEnumerable<ImportedRun> runs, int sign)
    {
        var optima = runs.Where(run => run.Error > 0)
            .Select(run => run.Best + sign * run.Error)
            .Where(value => double.IsFinite(value!.Value));
        return CommonScale.Agree(optima.Min(), optima.Max());
    }
}
