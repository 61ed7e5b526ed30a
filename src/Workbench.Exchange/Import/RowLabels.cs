using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>
/// Finds a value's algorithm, problem, run and conditions, wherever its table's description says they are.
/// </summary>
internal sealed partial class RowLabels
{
    private readonly Description description;
    private readonly HeadedTable table;
    private readonly TableNumbers numbers;
    private readonly bool hasObjectives;
    private readonly List<int> conditions;
    private readonly Lazy<bool> hasSeveralTitles;

    // A million rows have few labels.
    private readonly ConcurrentDictionary<string, string> labels = [];
    private readonly ConcurrentDictionary<(string Label, int Dimension, bool Maximize), ProblemRecord> problems = [];
    private readonly ConcurrentDictionary<string, IReadOnlyList<Condition>> settings = [];

    public RowLabels(Description description, TableNumbers numbers)
    {
        this.description = description;
        this.numbers = numbers;
        table = description.Table;
        hasObjectives =
            table.Has(ColumnRole.Objective)
            || description.Across == ColumnRole.Objective
            || table.Options.Rows == ColumnRole.Objective;
        hasSeveralTitles = new(() => table.Rows.DistinctBy(row => row.Dimension).Skip(1).Any());

        // An unknown column may tell how a run was set up, unless its name says that it tells how it went.
        var unknown = table
            .Unknown.Except(description.Values.Select(column => column.Place))
            .Where(place => !description.HoldsStatistics && !ColumnNames.IsOutcome(table.Header[place]));
        conditions =
        [
            .. table.Places.Where(place =>
                table.Roles[place] is ColumnRole.Setting or ColumnRole.Variant or ColumnRole.Metric or ColumnRole.Budget
            ),
            .. unknown,
        ];
    }

    /// <summary>A run without a result.</summary>
    /// <param name="row">Its row.</param>
    /// <param name="position">That row's, from 1.</param>
    /// <param name="column">The label of its column.</param>
    public ImportedRun RunIn(SheetRow row, int position, string column)
    {
        var objective = Label(ColumnRole.Objective) ?? table.Outer.Objective;
        var key = (objective, Dimension: DimensionOf(row, objective), Maximize: IsMaximised(row, objective));
        var problem = problems.GetOrAdd(key, each =>
            ImportedRun.ProblemNamed(each.Label, each.Dimension, each.Maximize)
        );
        var instance = (int?)numbers.Whole(row, Text(row, ColumnRole.Instance), ColumnRole.Instance, 0) ?? 1;
        var evaluations = numbers.Whole(
            row,
            Text(row, ColumnRole.Evaluations),
            ColumnRole.Evaluations,
            0,
            long.MaxValue
        );
        return new ImportedRun(
            Label(ColumnRole.Algorithm) ?? table.Outer.Algorithm(hasObjectives),
            problem,
            instance,
            table.Path
        )
        {
            Origin = RunOrigin.Table,
            Line = row.Line,
            Run = RunOf(row, description.Across == ColumnRole.Run ? column : Text(row, ColumnRole.Run)),
            // A spreadsheet rounds a long seed to 1.23E+15, which is no longer the seed.
            Seed = long.TryParse(
                Text(row, ColumnRole.Seed),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var seed
            )
                ? seed
                : null,
            Evaluations = evaluations ?? (table.Options.Rows == ColumnRole.Evaluations ? position : 0),
            Budget = LogText.Count(TableNumbers.Rough(table.Cell(row, ColumnRole.Budget))) is > 0 and var budget
                ? budget
                : null,
            Conditions = conditions is [] ? [] : ConditionsOf(row),
        };

        string? Label(ColumnRole role) =>
            description.Across == role ? column
            : table.Has(role) ? Cleaned(row, role)
            : table.Options.Rows == role ? Invariant($"{(role == ColumnRole.Objective ? "F" : "row ")}{position}")
            : null;
    }

    private string Text(SheetRow row, ColumnRole role) =>
        table.PlaceOf(role) is >= 0 and var place ? row[place] : table.Outer[role] ?? "";

    private string Cleaned(SheetRow row, ColumnRole role)
    {
        var label = labels.GetOrAdd(table.Cell(row, role), cell => LogText.Label(CsvText.Unguarded(cell)));
        return label is "" ? throw Empty(row, role) : label;
    }

    private IReadOnlyList<Condition> ConditionsOf(SheetRow row)
    {
        var key = string.Join('\n', conditions.Select(place => row[place]));
        return settings.GetOrAdd(key, _ => conditions.ConvertAll(ConditionAt));

        Condition ConditionAt(int place) =>
            new(
                table.NameOf(place),
                LogText.Number(row[place])?.ToString(CultureInfo.InvariantCulture) ?? LogText.Label(row[place]),
                table.Roles[place]
            );
    }

    // By the table's word, by the user's, or as hypervolumes.
    private bool IsMaximised(SheetRow row, string objective)
    {
        var metric = table.Cell(row, ColumnRole.Metric);
        var direction = table.Cell(row, ColumnRole.Direction);
        var isMarked = direction[(direction.LastIndexOf('.') + 1)..].ToLowerInvariant() switch
        {
            "" or "lower" or ['m', 'i', 'n', ..] => false,
            "higher" or ['m', 'a', 'x', ..] => true,
            _ => throw numbers.Fault(
                row,
                ColumnRole.Direction,
                "is neither min nor max; correct it, or give that column another role with --column"
            ),
        };
        return isMarked
            || (metric is not "" && ColumnNames.Plain(metric) is "hv" or "hypervolume")
            || table.Options.Maximizes(objective)
            || table.Options.Maximizes(metric);
    }

    private int? RunOf(SheetRow row, string text) =>
        (int?)
            numbers.Whole(
                row,
                text is [not (>= '0' and <= '9'), ..] ? RunWord().Replace(text, "") : text,
                ColumnRole.Run,
                0
            );

    // What stands nearer to the row wins. The names of labels and files are only hints, so --dimension beats them.
    private int DimensionOf(SheetRow row, string objective)
    {
        var cell = Text(row, ColumnRole.Dimension);
        var own = DimensionText.IsOnly(cell)
            ? DimensionText.In(cell)
            : (int?)numbers.Whole(row, cell, ColumnRole.Dimension, 1);
        if (own is not null || table.Has(ColumnRole.Dimension))
            return own ?? table.Options.Dimension ?? throw Empty(row, ColumnRole.Dimension);
        return (row.Dimension is not null && hasSeveralTitles.Value ? row.Dimension : null)
            ?? table.Outer.TabDimension
            ?? table.Options.Dimension
            ?? DimensionText.OfPoint(table.Cell(row, ColumnRole.Point))
            ?? DimensionText.In(objective)
            ?? row.Dimension
            ?? table.Outer.FileDimension(hasObjectives)
            ?? throw table.Fault("has no column 'dimension'; add one, or give --dimension");
    }

    private InputException Empty(SheetRow row, ColumnRole role) =>
        table.Fault(row, $"the {ColumnNames.Of(role)} is empty; give it in this row");

    [GeneratedRegex("^(run|trial|rep|r)[-_ #]*(?=[0-9]+$)", RegexOptions.IgnoreCase)]
    private static partial Regex RunWord();
}
