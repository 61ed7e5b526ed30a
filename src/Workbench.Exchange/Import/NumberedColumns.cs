using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>
/// Describes tables with columns such as run1, run2, … or Iter1, Iter2, … A mean or a best beside them only sums them
/// up.
/// </summary>
internal static partial class NumberedColumns
{
    /// <summary>Null for any other table.</summary>
    public static Description? Of(HeadedTable table)
    {
        if (table.Options.Across is { } across)
        {
            return across is ColumnRole.Run ? OfRuns(table, TableDescriptions.ValueColumns(table))
                : across is ColumnRole.Progress ? OfSteps(table, TableDescriptions.ValueColumns(table))
                : null;
        }

        if (Matching(RunColumn()) is [_, _, ..] runs)
            return OfRuns(table, runs);
        if (Matching(StepColumn()) is [_, _, ..] steps && !table.HasResults)
            return OfSteps(table, steps);
        if (Matching(BareNumber()) is not [{ Label: "0" or "1" }, _, ..] bare || !table.Has(ColumnRole.Objective))
            return null;
        if (table.Has(ColumnRole.Run))
            return OfSteps(table, bare);
        return table.Rows.All(row => TableDescriptions.Falls(bare.ConvertAll(column => row[column.Place])))
            ? throw Question.About(
                table,
                "has numbered columns whose values only fall",
                new("each is a run", "--across", "run"),
                new("each is a step of its row's run", "--across", "checkpoint")
            )
            : OfRuns(table, bare);

        List<ValueColumn> Matching(Regex name) =>
            [
                .. table
                    .Unknown.Where(place => name.IsMatch(table.Header[place]))
                    .Select(place => new ValueColumn(place, table.Header[place])),
            ];
    }

    private static Description OfRuns(HeadedTable table, List<ValueColumn> columns)
    {
        var sums = table.Places.Where(place =>
            table.Roles[place] is null or ColumnRole.Best && StatisticName.Of(table.Header[place]) is not null
        );
        table = sums.Aggregate(table, (rest, place) => rest.With(place, ColumnRole.Ignore));
        if (table.Options.Rows is ColumnRole.Objective or ColumnRole.Algorithm)
            table = TableDescriptions.WithRowLabels(table, table.Options.Rows.Value);
        var saysWhatRowsAre =
            table.Options.Rows is not null
            || table.Counter is not null
            || table.Roles.Any(role => role <= ColumnRole.Objective);
        return saysWhatRowsAre || !table.Repeats()
            ? new(
                table with
                {
                    HasMergedCells = table.Counter is null,
                },
                ColumnRole.Run,
                [.. columns.Select((column, k) => column with { Label = Invariant($"{k + 1}") })]
            )
            : throw Question.About(
                table,
                "has a column for each run, but does not say what its rows are",
                BareNumbers.Readings(
                    table,
                    (ColumnRole.Progress, ColumnRole.Run),
                    (ColumnRole.Objective, ColumnRole.Run),
                    (ColumnRole.Algorithm, ColumnRole.Run)
                )
            );
    }

    // A row's result is its last step. EvoloPy's two files look alike, but the one without a best point holds means.
    private static Description OfSteps(HeadedTable table, List<ValueColumn> steps)
    {
        var last = steps[^1].Place;
        var header = table.Header;
        var ends = table.Sheet.Rows.Select(row =>
            row.Line <= header.Line || row.Filled == 1
                ? row
                : row.With(last, steps.Select(step => row[step.Place]).LastOrDefault(cell => cell is not "", ""))
        );
        table = steps.Aggregate(table with { Sheet = table.Sheet with { Rows = ends } }, (rest, step) =>
            rest.With(step.Place, ColumnRole.Ignore)
        );
        var hasRuns =
            table.Has(ColumnRole.Point)
            || table.Has(ColumnRole.Run)
            || table.Has(ColumnRole.Seed)
            || table.Options.Rows == ColumnRole.Run
            || table.Options.Runs == 1
            || table.Repeats();
        return hasRuns
            ? new(table.With(last, ColumnRole.Best), ColumnRole.Iteration, [])
            : new(table, null, [new(last, "", ColumnRole.Mean)])
            {
                HoldsStatistics = true,
                Assumption = TableDescriptions.TakenAsMeans,
            };
    }

    [GeneratedRegex("^(run|trial|rep|repetition|seed|execution)[-_ #.]*[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex RunColumn();

    [GeneratedRegex("^(iter|iteration|gen|generation|epoch|step)[-_ #.]*[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex StepColumn();

    [GeneratedRegex("^[0-9]+$")]
    private static partial Regex BareNumber();
}
