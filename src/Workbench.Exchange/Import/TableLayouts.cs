using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>Tells a table's layout from its header and its cells.</summary>
internal static partial class TableLayouts
{
    public static IResultTable Of(HeadedTable table, ImportOptions options)
    {
        try
        {
            table = table.WithEvidentRoles();
            return Numbered(table, options)
                ?? StatisticsLayouts.Of(table, options)
                ?? Long(table, options)
                ?? WideLayouts.Of(table, options);
        }
        catch (InputException question)
        {
            return new UnclearTable(question);
        }
    }

    private static LongTable? Long(HeadedTable table, ImportOptions options)
    {
        if (!table.Has(ColumnRole.Best) && !table.Has(ColumnRole.Error))
            return null;
        if (table.Has(ColumnRole.Objective) || new SheetNames(table.Sheet, false).NamesFunction)
            return new LongTable(table, options);
        return table.Has(ColumnRole.Algorithm)
            ? new LongTable(table, options) { StatedKind = TableKind.Doubtful }
            : throw table.Fault(
                "has no column of problems; add one called 'objective', or name it with --column objective=NAME"
            );
    }

    // Columns such as run1, run2, … or Iter1, Iter2, … A mean or a best beside them only sums them up.
    private static IResultTable? Numbered(HeadedTable table, ImportOptions options)
    {
        var runs = Matching(table, RunColumn());
        var steps = Matching(table, StepColumn());
        var bare = Matching(table, BareNumber());
        if (bare.Count > 1 && table.Has(ColumnRole.Objective) && table.Header[bare[0]] is "0" or "1")
        {
            if (
                table.Has(ColumnRole.Run)
                || (
                    bare.Count >= 8 && table.Rows.TrueForAll(row => WideLayouts.Falls(bare.Select(place => row[place])))
                )
            )
                steps = bare;
            else
                runs = bare;
        }
        if (options.Across == ColumnRole.Run)
            return WideLayouts.OfRuns(table, WideLayouts.ResultColumns(table), options);
        if (runs.Count > 1)
            return WideLayouts.OfRuns(table, runs, options);
        return steps.Count > 1 && !table.Has(ColumnRole.Best) && !table.Has(ColumnRole.Error)
            ? OfSteps(table, steps, options)
            : null;
    }

    // EvoloPy's two files look alike, but the one without a best point has one row of means for each problem.
    private static IResultTable OfSteps(HeadedTable table, List<int> steps, ImportOptions options)
    {
        var last = steps[^1];
        var rows = table.Rows.ConvertAll(row =>
            row.With(last, steps.Select(place => row[place]).LastOrDefault(cell => cell is not "", ""))
        );
        table = steps.Aggregate(table with { Rows = rows }, (rest, place) => rest.With(place, ColumnRole.Ignore));
        var hasRuns =
            table.Has(ColumnRole.Point)
            || table.Has(ColumnRole.Run)
            || table.Has(ColumnRole.Seed)
            || table.RepeatsSubjects;
        if (hasRuns || options.Runs == 1)
            return new LongTable(table.With(last, ColumnRole.Best), options) { StatedKind = TableKind.Wide };
        return new MeansTable(table, [new(last, "", ColumnRole.Mean)], options)
        {
            Assumption = WideLayouts.TakenAsMeans,
        };
    }

    private static List<int> Matching(HeadedTable table, Regex name) =>
        [.. table.Unknown.Where(place => name.IsMatch(table.Header[place]))];

    [GeneratedRegex("^(run|trial|rep|repetition|seed|execution)[-_ #.]*[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex RunColumn();

    [GeneratedRegex("^(iter|iteration|gen|generation|epoch|step)[-_ #.]*[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex StepColumn();

    [GeneratedRegex("^[0-9]+$")]
    private static partial Regex BareNumber();

    /// <summary>Its question is put only if nothing better lies in its folder.</summary>
    private sealed class UnclearTable(InputException question) : IResultTable
    {
        public TableKind Kind => TableKind.Doubtful;

        public void AddTo(RunCollector collector) => throw question;
    }
}
