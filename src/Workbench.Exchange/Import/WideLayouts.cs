using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>Recognises tables with a column for each algorithm, problem or run.</summary>
internal static partial class WideLayouts
{
    public const string TakenAsMeans =
        "has one number for each algorithm and problem, which was taken as a mean (--runs 1 says that it is a run)";

    public static IResultTable Of(HeadedTable table, ImportOptions options)
    {
        var titles = table.Rows.Except(table.WithoutNotes().Rows).ToList();
        table = table.WithoutNotes().WithoutTotals();
        var columns = ResultColumns(table);
        (table, var across) = Across(table, columns.ConvertAll(table.NameOf), options);
        RefuseCurves(table, columns);
        RefuseStacked(table, titles);
        var isSure = options.Across is not null || new SheetNames(table.Sheet, true).IsBestFit;
        var hasLabels = table.Roles.Any(role =>
            role is ColumnRole.Algorithm or ColumnRole.Objective or ColumnRole.Setting
        );
        var hasRuns = table.Has(ColumnRole.Run) || table.Has(ColumnRole.Seed) || !hasLabels || table.RepeatsSubjects;
        if (hasRuns || options.Runs == 1)
            return new WideTable(table, across, columns, options)
            {
                Kind = isSure ? TableKind.Wide : TableKind.Doubtful,
            };
        return new MeansTable(
            table,
            columns.ConvertAll(place => new StatisticColumn(place, table.NameOf(place), ColumnRole.Mean)),
            options
        )
        {
            Kind = isSure ? TableKind.Statistics : TableKind.Doubtful,
            Across = across,
            Assumption = TakenAsMeans,
        };
    }

    /// <summary>The rows are problems, or else the steps of the runs.</summary>
    public static WideTable OfRuns(HeadedTable table, List<int> columns, ImportOptions options)
    {
        var sums = table.Places.Where(place =>
            table.Roles[place] is null or ColumnRole.Best && StatisticName.Of(table.Header[place]) is not null
        );
        table = sums.Aggregate(table, (rest, place) => rest.With(place, ColumnRole.Ignore))
            .WithoutNotes()
            .WithoutTotals();
        var hasLabels = table.Has(ColumnRole.Objective) || table.Has(ColumnRole.Algorithm);
        if (hasLabels && !table.RepeatsSubjects)
            return new WideTable(table, ColumnRole.Run, columns, options) { Kind = TableKind.Wide };
        if (hasLabels)
            throw table.Fault(
                "has a column for each run, but several rows for one algorithm and problem; keep only the final ones, "
                    + "or name the column that tells them apart with --column setting=NAME or --column variant=NAME"
            );
        var hasWords = table.Unknown.Except(columns).Any(place => !table.Mostly(place, QuotedCell.IsNumeric));
        if (
            hasWords
            || !(
                table.Rows.Count == 1
                || columns.TrueForAll(place => IsMonotone(table.Filled(place), options.Maximize.Count > 0))
            )
        )
            throw table.Fault(
                "has a column for each run, but its rows are neither named problems nor steps that never get worse; "
                    + "name the problems' column with --column objective=NAME, or give --maximize '*'"
            );
        return new WideTable(table, ColumnRole.Run, columns, options) { Kind = TableKind.Curves };
    }

    /// <summary>The columns of numbers that have no other role.</summary>
    public static List<int> ResultColumns(HeadedTable table)
    {
        var columns = table
            .Unknown.Where(place =>
                table.Filled(place).Take(200).Any(cell => QuotedCell.IsNumeric(cell) || TypesetNumber.IsBound(cell))
            )
            .Where(place => !ColumnNames.IsOptimum(table.Header[place]))
            .Where(place => StatisticName.Of(table.Header[place]) is not { Subject: "" })
            .ToList();
        if (columns.Count == 0)
            throw NoResults(table);
        if (columns.FindIndex(table.IsUnnamed) is >= 0 and var unnamed)
            throw table.Fault(
                $"has numbers in column {table.NameOf(columns[unnamed])}, which has no name; give it one, "
                    + $"or a role, as in --column ignore={table.NameOf(columns[unnamed])}"
            );
        if (columns.CountBy(table.NameOf).FirstOrDefault(name => name.Value > 1) is { Key: { } twice })
            throw table.Fault($"has two columns called '{twice}'; rename one");
        return columns;
    }

    /// <summary>
    /// What the columns of results are named after, and the table with the role that this leaves to its rows.
    /// </summary>
    public static (HeadedTable Table, ColumnRole Across) Across(
        HeadedTable table,
        List<string> names,
        ImportOptions options
    )
    {
        if (table.Has(ColumnRole.Algorithm) && table.Has(ColumnRole.Objective))
            throw NoResults(table);
        var across = options.Across ?? Evident(table, names);
        var down = across == ColumnRole.Algorithm ? ColumnRole.Objective : ColumnRole.Algorithm;
        if (table.Has(across))
            throw table.Fault($"has a column of {ColumnNames.Of(across)}s already; correct --column");
        var words = table.Unknown.Where(place => !table.Filled(place).Any(QuotedCell.IsNumeric)).ToList();
        return (
            !table.Has(down) && words is [var labels, ..] && labels == table.Unknown.First()
                ? table.With(labels, down)
                : table,
            across
        );
    }

    /// <summary>Whether numbers fall, and never rise.</summary>
    public static bool Falls(IEnumerable<string> cells) =>
        IsMonotone(cells, rises: false) && cells.Distinct().Count() > 1;

    private static ColumnRole Evident(HeadedTable table, List<string> names)
    {
        if (
            names.Exists(DimensionText.IsOnly)
            || (table.Has(ColumnRole.Objective) && names.Exists(QuotedCell.IsNumeric))
        )
            throw table.Fault(
                "has columns that are named by numbers; give a row for each of them, "
                    + "and a column that says what they are"
            );
        var hasMeasures = names.Exists(name => Measure().IsMatch(name) && !TableRepairs.IsFunction(name));

        // One column of plain numbers beside the labels is more likely a result under a name that we do not know.
        var isLone =
            names is [var only]
            && !TableRepairs.IsFunction(only)
            && table.Roles.Any(role => role <= ColumnRole.Objective);
        if (hasMeasures || (isLone && !table.Unknown.Any(table.HasDeviations)))
            throw NoResults(table);
        if (table.Has(ColumnRole.Objective) || table.Sheet.File.Folder() == "best_fit_box_plot")
            return ColumnRole.Algorithm;
        if (
            table.Has(ColumnRole.Algorithm)
            || new SheetNames(table.Sheet, true).IsBestFit
            || 2 * names.Count(TableRepairs.IsFunction) > names.Count
        )
            return ColumnRole.Objective;
        throw table.Fault(
            $"does not say what its columns, such as '{names[^1]}', are; "
                + "if each is an algorithm give --column 'algorithm=*', "
                + "and if each is a problem --column 'objective=*' (a column that describes the problem needs "
                + "--column setting=NAME); "
                + "a table with one run in each row needs algorithm, objective, and best or error"
        );
    }

    private static void RefuseCurves(HeadedTable table, List<int> columns)
    {
        var counts = table.Places.Where(place =>
            table.Roles[place] is ColumnRole.Evaluations or ColumnRole.Iteration or ColumnRole.Percent
        );
        var isCounted = table.RepeatsSubjects && counts.Any(place => table.Filled(place).Distinct().Count() > 1);
        var falls =
            !table.Has(ColumnRole.Run)
            && table.RepeatsSubjects
            && table.Rows.Count >= 8
            && columns.TrueForAll(place => Falls(table.Filled(place)));
        if (isCounted || falls)
            throw table.Fault(
                "seems to hold convergence curves, not the results of runs; "
                    + "if each row is a run, name the column that numbers them with --column run=NAME"
            );
    }

    // Under another title, a problem's second row is no second run.
    private static void RefuseStacked(HeadedTable table, List<SheetRow> titles)
    {
        if (titles is [] || table.Has(ColumnRole.Run) || !table.Has(ColumnRole.Objective) || !table.RepeatsSubjects)
            return;
        var lines = titles.ConvertAll(title => title.Line);
        if (
            table.Rows.DistinctBy(row => (lines.BinarySearch(row.Line), table.SubjectOf(row))).Count()
            == table.Rows.Count
        )
            throw table.Fault(
                titles[0],
                "starts a second table of the same problems; if it is of another dimension, write each in its "
                    + "table's title, as 'D = 10', or else add a column that tells them apart"
            );
    }

    private static bool IsMonotone(IEnumerable<string> cells, bool rises)
    {
        var values = cells.Select(cell => LogText.Number(cell.Replace(',', '.'))).ToList();
        return !values.Zip(values.Skip(1)).Any(pair => rises ? pair.Second < pair.First : pair.Second > pair.First);
    }

    private static InputException NoResults(HeadedTable table) =>
        table.Fault(
            "has no column of results that is known by its name; name it with --column error=NAME for distances from "
                + "the optimum, --column best=NAME for function values, or --column mean=NAME for means"
                + (
                    table.Has(ColumnRole.Algorithm)
                        ? ""
                        : "; if each column is an algorithm, give --column 'algorithm=*'"
                )
        );

    [GeneratedRegex(
        "fitness|error|value|result|time|(^|[^a-z])(err|gap|obj|final|evals?)([^a-z]|$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Measure();
}
