using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>A table with a run in each cell, and a column for each algorithm, problem or run.</summary>
internal sealed class WideTable(HeadedTable table, ColumnRole across, List<int> columns, ImportOptions options)
    : IResultTable
{
    public required TableKind Kind { get; init; }

    /// <summary>Whether the rows are the steps of the runs in its columns, so that only the last is a result.</summary>
    private bool IsCurves => Kind == TableKind.Curves;

    public void AddTo(RunCollector collector)
    {
        if (!collector.IsNew(table.Path))
            return;
        var numbers = new TableNumbers(table, table.Rows.SelectMany(row => columns.Select(place => row[place])));
        var reader = new RowReader(table, options, numbers, across, columns);
        table.Rows.ForEach(reader.RefuseOverlong);
        var runs = IsCurves
            ? columns.ConvertAll(place => Curve(reader, place))
            :
            [
                .. table.Rows.SelectMany(row =>
                    columns.Where(place => row[place] is not "").Select(place => RunIn(reader, row, place))
                ),
            ];
        runs.ForEach(collector.Add);

        var noun = across == ColumnRole.Objective ? "problem" : ColumnNames.Of(across);
        collector.Understood(
            table.Path,
            $"a table with a column for each {noun}, and " + (IsCurves ? "a row for each step" : "a run in each cell"),
            reader.Describe(place => columns.Contains(place) ? $"one {noun} each" : null)
        );
        if (runs.Count(run => run.Status != TrialStatus.Ok) is > 0 and var failed)
            collector.Warn(
                table.Path,
                Invariant($"has no result in {failed} of its cells; those runs count as failed")
            );
        if (table.Rows is [.., var before, var last] && last.Cells.Length < before.Cells.Length)
            collector.Warn(table.Path, Invariant($"has a short last row in line {last.Line}, so it may be cut off"));
    }

    private ImportedRun RunIn(RowReader reader, SheetRow row, int place)
    {
        var value = reader.Numbers.Result(row, row[place], "value");
        return reader.RunIn(row, across, table.NameOf(place)) with
        {
            Status = value is null ? TrialStatus.Failed : TrialStatus.Ok,
            Best = value,
            MayBeError = true,
        };
    }

    private ImportedRun Curve(RowReader reader, int place)
    {
        var steps = table.Rows.Where(row => row[place] is not "").Select(row => RunIn(reader, row, place)).ToList();
        return RunCourse.Of(steps, isTimed: table.Has(ColumnRole.Evaluations));
    }
}
