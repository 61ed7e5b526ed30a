using System.Globalization;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>Reads all of a row but its results: the algorithm, the problem, the run and the conditions.</summary>
internal sealed partial class RowReader
{
    private const int MostValuesOfASetting = 20;

    private readonly HeadedTable table;
    private readonly ImportOptions options;
    private readonly SheetNames names;
    private readonly List<int> conditions;

    /// <param name="table">The table.</param>
    /// <param name="options">The user's word on it.</param>
    /// <param name="numbers">Reads its numbers.</param>
    /// <param name="across">What its columns of results are named after, if it is wide.</param>
    /// <param name="results">Those columns.</param>
    public RowReader(
        HeadedTable table,
        ImportOptions options,
        TableNumbers numbers,
        ColumnRole? across = null,
        IEnumerable<int>? results = null
    )
    {
        this.table = table;
        this.options = options;
        Numbers = numbers;
        names = new SheetNames(table.Sheet, table.Has(ColumnRole.Objective) || across == ColumnRole.Objective);
        var stated = table.Places.Where(place =>
            table.Roles[place] is ColumnRole.Setting or ColumnRole.Variant or ColumnRole.Metric or ColumnRole.Budget
        );
        conditions = [.. stated, .. table.Unknown.Except(results ?? []).Where(MayBeSetting)];
    }

    public TableNumbers Numbers { get; }

    /// <summary>A run without a result.</summary>
    /// <param name="row">Its row.</param>
    /// <param name="across">What its column is named after, in a wide table.</param>
    /// <param name="label">That column's name.</param>
    public ImportedRun RunIn(SheetRow row, ColumnRole? across = null, string label = "")
    {
        var algorithm = across == ColumnRole.Algorithm ? label : Label(row, ColumnRole.Algorithm) ?? names.Algorithm;
        var objective = across == ColumnRole.Objective ? label : Label(row, ColumnRole.Objective) ?? names.Objective;
        var problem = ImportedRun.ProblemNamed(objective, DimensionOf(row, objective), IsMaximised(row, objective));
        var instance = (int?)Numbers.Whole(row, ColumnRole.Instance, 0) ?? 1;
        return new ImportedRun(algorithm, problem, instance, table.Path)
        {
            Origin = RunOrigin.Table,
            Line = row.Line,
            Run = RunOf(row),
            // A spreadsheet rounds a long seed to 1.23E+15, which is no longer the seed.
            Seed = long.TryParse(
                table.Cell(row, ColumnRole.Seed),
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out var seed
            )
                ? seed
                : null,
            Evaluations = Numbers.Whole(row, ColumnRole.Evaluations, 0, long.MaxValue) ?? 0,
            Budget = LogText.Count(TableNumbers.Rough(table.Cell(row, ColumnRole.Budget))) is > 0 and var budget
                ? budget
                : null,
            Conditions = ConditionsOf(row),
        };
    }

    public IReadOnlyList<Condition> ConditionsOf(SheetRow row) =>
        conditions.Count == 0 ? [] : conditions.ConvertAll(place => ConditionOf(row, place));

    /// <summary>Whether larger values are better, by the user's word, by the table's, or as hypervolumes.</summary>
    public bool IsMaximised(SheetRow row, string objective)
    {
        var metric = table.Cell(row, ColumnRole.Metric);
        return IsMarkedAsMaximum(row)
            || ColumnNames.Plain(metric) is "hv" or "hypervolume"
            || options.Maximize.Any(label =>
                label == "*"
                || LogText.Label(label).Equals(objective, StringComparison.OrdinalIgnoreCase)
                || label.Equals(metric, StringComparison.OrdinalIgnoreCase)
            );
    }

    /// <exception cref="InputException">The row has more cells than the header.</exception>
    public void RefuseOverlong(SheetRow row)
    {
        if (row.Cells.Skip(table.Header.Cells.Length).Any(cell => cell.Length > 0))
            throw table.Fault(
                row,
                "has more cells than the header; put quotes round a label or number that holds a comma"
            );
    }

    /// <summary>Each column and its role, for the user. Neighbours of one role stand together.</summary>
    /// <param name="special">The roles, in words, of the columns that only the layout knows.</param>
    public List<(string Name, string Role)> Describe(Func<int, string?> special)
    {
        var used = table.Places.Where(place => !table.IsUnnamed(place) || table.Filled(place).Any());
        return
        [
            .. used.GroupBy(place => special(place) ?? RoleOf(place), table.NameOf)
                .Select(same => (Listed([.. same]), same.Key)),
        ];

        static string Listed(List<string> names) =>
            names.Count > 8
                ? FormattableString.Invariant($"{names[0]} … {names[^1]} ({names.Count} columns)")
                : string.Join(", ", names);
    }

    private bool IsMarkedAsMaximum(SheetRow row) =>
        table.Cell(row, ColumnRole.Direction).Split('.')[^1].ToLowerInvariant() switch
        {
            "" or "lower" or ['m', 'i', 'n', ..] => false,
            "higher" or ['m', 'a', 'x', ..] => true,
            _ => throw Numbers.Fault(
                row,
                ColumnRole.Direction,
                "is neither min nor max; correct it, or give that column another role with --column"
            ),
        };

    private string RoleOf(int place) =>
        table.Roles[place] is { } role and not ColumnRole.Ignore ? ColumnNames.Of(role) : "not used";

    private int? RunOf(SheetRow row) =>
        RunLabel().Match(table.Cell(row, ColumnRole.Run)) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : (int?)Numbers.Whole(row, ColumnRole.Run, 0);

    // What stands nearer to the row wins. The names of labels and files are only hints, so --dimension beats them.
    private int DimensionOf(SheetRow row, string objective)
    {
        var cell = table.Cell(row, ColumnRole.Dimension);
        var own = DimensionText.IsOnly(cell)
            ? DimensionText.In(cell)
            : (int?)Numbers.Whole(row, ColumnRole.Dimension, 1);
        if (table.Has(ColumnRole.Dimension))
            return own ?? options.Dimension ?? throw Empty(row, ColumnRole.Dimension);
        return (table.Headings.Count > 1 ? table.HeadingOf(row) : null)
            ?? names.TabDimension
            ?? options.Dimension
            ?? DimensionText.OfPoint(table.Cell(row, ColumnRole.Point))
            ?? DimensionText.In(objective)
            ?? table.HeadingOf(row)
            ?? names.FileDimension
            ?? throw table.Fault("has no column 'dimension'; add one, or give --dimension");
    }

    /// <summary>Null if the table has no such column.</summary>
    private string? Label(SheetRow row, ColumnRole role)
    {
        if (!table.Has(role))
            return null;
        return LogText.Label(CsvText.Unguarded(table.Cell(row, role))) is { Length: > 0 } label
            ? label
            : throw Empty(row, role);
    }

    private InputException Empty(SheetRow row, ColumnRole role) =>
        table.Fault(row, $"the {ColumnNames.Of(role)} is empty; give it in every row, without merged cells");

    private Condition ConditionOf(SheetRow row, int place)
    {
        var value = LogText.Number(row[place])?.ToString(CultureInfo.InvariantCulture) ?? LogText.Label(row[place]);
        return new Condition(table.NameOf(place), value, table.Roles[place]);
    }

    // A setting takes a few short values, and a measurement mostly a new one in each row.
    private bool MayBeSetting(int place)
    {
        if (
            ColumnNames.IsOutcome(table.Header[place])
            || StatisticName.Of(table.Header[place]) is { NeedsManyRuns: true }
        )
            return false;
        var values = table.Filled(place).Distinct().ToList();
        if (ColumnNames.Plain(table.Header[place]) is "iterations" or "generations" or "epochs" or "iters")
            return values.TrueForAll(value => value.EndsWith('0'));
        var isLong = values.TrueForAll(value => LongDecimal().IsMatch(value));
        return 2 * values.Count <= table.Rows.Count || (values.Count <= MostValuesOfASetting && !isLong);
    }

    [GeneratedRegex("^(?:run|trial|rep|r)[-_ #]*([0-9]{1,9})$", RegexOptions.IgnoreCase)]
    private static partial Regex RunLabel();

    [GeneratedRegex("[.,][0-9]{5}")]
    private static partial Regex LongDecimal();
}
