using Workbench.Core.Files;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Reads a table, row by row, as its description says.</summary>
internal sealed class TableReader(Description description) : IResultTable
{
    private static readonly ColumnRole[] Reals = [ColumnRole.Best, ColumnRole.Error, ColumnRole.Violation];

    private readonly HeadedTable table = description.Table;
    private readonly SortedSet<string> oddStatuses = new(StringComparer.Ordinal);

    public TableKind Kind => description.Kind;

    public IEnumerable<string> Algorithms =>
        description is { Across: ColumnRole.Algorithm, IsDoubtful: false }
            ? description.Values.Select(column => column.Label)
            : table.Filled(table.PlaceOf(ColumnRole.Algorithm));

    private TableNumbers Numbers => field ??= new(table, table.Rows.SelectMany(NumbersIn));

    public void AddTo(RunCollector collector)
    {
        if (!collector.IsNew(table.Path))
            return;
        var hasSteps = description.HasSteps;
        var labels = new RowLabels(description, Numbers);
        var courses = new Courses(description, hasSteps, collector);
        foreach (var (index, row) in WholeRows(collector).Index())
        {
            if (description.Values is [])
                courses.Add(WithResult(labels.RunIn(row, index + 1, ""), row), row, index);
            foreach (var column in description.Values)
            {
                if (row[column.Place] is "")
                    continue;
                var run = labels.RunIn(row, index + 1, column.Label);
                if (description.HoldsStatistics)
                    collector.Means.Add(run, row, column, description, Numbers);
                else
                    courses.Add(WithValue(run, Numbers.Result(row, row[column.Place], "value")), row, index);
            }
        }

        var runs = courses.Finish();
        runs.ForEach(collector.Add);
        collector.Readings.Add(description.InWords(hasSteps));
        if (runs.Count(run => run.Status != TrialStatus.Ok) is > 0 and var failed && !table.Has(ColumnRole.Status))
            collector.Warn(
                table.Path,
                Invariant($"has no result in {failed} of its {(description.Values is [] ? "rows" : "cells")}; those ")
                    + Invariant($"runs count as failed")
            );
        if (oddStatuses.Count > 0)
            collector.Warn(
                table.Path,
                $"has statuses such as '{oddStatuses.Min}'; those runs count if they have a result"
            );
        if (description.Assumption is { } assumption)
            collector.Warn(table.Path, assumption);
    }

    private IEnumerable<string> NumbersIn(SheetRow row) =>
        description.Values is []
            ? Reals.Select(role => table.Cell(row, role))
            : description.Values.SelectMany(column =>
                QuotedCell.Of(row[column.Place]) is var (value, deviation) ? (string[])[value, deviation] : []
            );

    // A file that is still being written ends in the middle of a row.
    private IEnumerable<SheetRow> WholeRows(RunCollector collector)
    {
        var isLong = description.Values is [];
        var needed = isLong ? table.Places.Last(place => table.Roles[place] <= ColumnRole.Violation) + 1 : 0;
        SheetRow? cut = null;
        var count = 0;
        var width = 0;
        foreach (var row in table.Rows)
        {
            if (cut is not null && isLong)
                throw table.Fault(cut, "has fewer cells than the header; add the missing ones, empty if need be");
            if (row.Cells.Length > table.Roles.Length && row.Cells[table.Roles.Length..].Any(cell => cell.Length > 0))
                throw table.Fault(
                    row,
                    "has more cells than the header; put quotes round a label or number that holds a comma"
                );
            if (++count > RunCollector.MaxRuns)
                throw RunCollector.TooMany(table.Path);
            cut = row.Cells.Length < (isLong ? needed : width) ? row : null;
            width = row.Cells.Length;
            if (cut is null || !isLong)
                yield return row;
        }

        if (cut is not null)
            collector.Warn(
                table.Path,
                isLong
                    ? Invariant($"has no whole run in line {cut.Line}, which was left out")
                    : Invariant($"has a short last row in line {cut.Line}, so it may be cut off")
            );
    }

    private static ImportedRun WithValue(ImportedRun run, double? value) =>
        run with
        {
            Status = value is null ? TrialStatus.Failed : TrialStatus.Ok,
            Best = value,
            MayBeError = true,
        };

    private ImportedRun WithResult(ImportedRun run, SheetRow row)
    {
        var error = Numbers.Result(row, table.Cell(row, ColumnRole.Error), "error");
        var best = Numbers.Result(row, table.Cell(row, ColumnRole.Best), "best") ?? error;
        var violation = Numbers.Real(row, table.Cell(row, ColumnRole.Violation), "violation");
        if (violation < 0)
            throw Numbers.Fault(row, ColumnRole.Violation, "is negative; write 0 for a feasible run");
        return run with
        {
            Status = StatusOf(row, hasResult: best is not null),
            StatedSolvedAt = LogText.Count(TableNumbers.Rough(table.Cell(row, ColumnRole.Solved))),
            Best = best,
            Error = error,
            MayBeError = table.Header.Line == 0,
            Violation =
                violation is double.NaN || (!(violation > 0) && IsMarkedInfeasible(row))
                    ? double.PositiveInfinity
                    : violation,
        };
    }

    // Other tools' statuses mostly say why a run stopped, as max_iter does.
    private TrialStatus StatusOf(SheetRow row, bool hasResult)
    {
        var word = table.Cell(row, ColumnRole.Status).ToLowerInvariant();
        var stated = word switch
        {
            "success" or "complete" or "completed" or "converged" or "finished" or "done" => TrialStatus.Ok,
            "fail" or "failure" or "error" or "crashed" or "pruned" or "running" or "waiting" => TrialStatus.Failed,
            _ => TrialStatusText.Parse(word),
        };
        if (stated is null && word is not "" && oddStatuses.Count < 10)
            oddStatuses.Add(LogText.Label(word));
        return stated == TrialStatus.Ok && !hasResult
            ? throw table.Fault(row, "this run is ok but has no result; give its best or error, or the status failed")
            : stated ?? (hasResult ? TrialStatus.Ok : TrialStatus.Failed);
    }

    private bool IsMarkedInfeasible(SheetRow row) =>
        table.Cell(row, ColumnRole.Feasible).ToLowerInvariant() switch
        {
            "" or "true" or "yes" or "y" or "1" or "1.0" or "feasible" => table
                .Cell(row, ColumnRole.Status)
                .Equals("infeasible", StringComparison.OrdinalIgnoreCase),
            "false" or "no" or "n" or "0" or "0.0" or "infeasible" => true,
            _ => throw Numbers.Fault(
                row,
                ColumnRole.Feasible,
                "is neither true nor false; correct it, or give that column another role with --column"
            ),
        };
}

/// <summary>Its question is put only if nothing better lies in its folder.</summary>
internal sealed class UnclearTable(HeadedTable table, InputException question) : IResultTable
{
    public TableKind Kind => TableKind.Doubtful;

    public IEnumerable<string> Algorithms => table.Filled(table.PlaceOf(ColumnRole.Algorithm));

    public void AddTo(RunCollector collector) => throw question;
}
