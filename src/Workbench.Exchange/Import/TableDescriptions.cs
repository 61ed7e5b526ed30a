using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>Describes a table by the user's flags and by its names. Its numbers can only raise a question.</summary>
internal static partial class TableDescriptions
{
    public const string TakenAsMeans =
        "has one number for each algorithm and problem, which was taken as a mean (--runs 1 says that it is a run)";

    /// <exception cref="InputException">The names leave a role open.</exception>
    public static Description Of(HeadedTable table)
    {
        table = WithEvidentRoles(table);
        var description = NumberedColumns.Of(table) ?? StatisticDescriptions.Of(table) ?? Long(table) ?? Wide(table);
        foreach (var role in (ColumnRole[])[ColumnRole.Algorithm, ColumnRole.Objective])
        {
            var isInside = description.Table.Has(role);
            if (
                (isInside && description.Across == role)
                || ((isInside || description.Across == role) && table.Outer[role] is not null)
            )
                throw table.Fault(
                    $"names its {Description.Noun(role)}s itself, and a flag names them again; leave that out"
                );
        }
        return description;
    }

    /// <summary>The columns of numbers that have no other role.</summary>
    public static List<ValueColumn> ValueColumns(HeadedTable table)
    {
        var places = table
            .Unknown.Where(place =>
                !table.Filled(place).Any()
                || table.Filled(place).Any(cell => QuotedCell.IsNumeric(cell) || TypesetNumber.IsBound(cell))
            )
            .Where(place =>
                !ColumnNames.IsOptimum(table.Header[place])
                && StatisticName.Of(table.Header[place]) is not { Subject: "" }
            )
            .ToList();
        if (places.Count == 0)
            throw table.Fault(
                "has no column of results; a table with one run in each row needs algorithm, objective, and "
                    + "best or error"
            );
        if (places.FindIndex(table.IsUnnamed) is >= 0 and var unnamed)
        {
            var name = table.NameOf(places[unnamed]);
            throw Question.About(
                table,
                $"has numbers in column {name}, which has no name; if they are results, give it one",
                new Answer("they are no results", "--column", $"ignore={name}")
            );
        }
        if (places.CountBy(table.NameOf).FirstOrDefault(name => name.Value > 1) is { Key: { } twice })
            throw table.Fault($"has two columns called '{twice}'; rename one");
        return places.ConvertAll(place => new ValueColumn(place, table.NameOf(place)));
    }

    /// <summary>
    /// Of a table whose columns are named after algorithms or problems. A first column of words has the others.
    /// </summary>
    public static Description Across(HeadedTable table, List<ValueColumn> columns)
    {
        var across = table.Options.Across
            ?? EvidentAcross(table, [.. columns.Select(column => column.Label).Distinct()]);
        return new(
            WithRowLabels(table, across == ColumnRole.Algorithm ? ColumnRole.Objective : ColumnRole.Algorithm),
            across,
            columns
        );
    }

    public static HeadedTable WithRowLabels(HeadedTable table, ColumnRole role) =>
        !table.Has(role)
        && table.Unknown.FirstOrDefault(-1) is >= 0 and var first
        && table.Filled(first).Any()
        && !table.Filled(first).Any(cell => QuotedCell.IsNumeric(cell) || TypesetNumber.IsBound(cell))
            ? table.With(first, role)
            : table;

    // A first column may have no name that we know, and cells such as F1 that are names themselves.
    private static HeadedTable WithEvidentRoles(HeadedTable table)
    {
        // jMetal calls a problem an instance.
        var instance = table.PlaceOf(ColumnRole.Instance);
        if (instance >= 0 && !table.Has(ColumnRole.Objective) && !table.Mostly(instance, QuotedCell.IsNumeric))
            table = table.With(instance, ColumnRole.Objective);
        var first = table.Places.FirstOrDefault(place => table.Filled(place).Any());
        if (table.Roles[first] is not null)
            return table;

        var named = table.PlaceOf(ColumnRole.Objective);
        if (
            table.Mostly(first, FunctionLabel.IsPlain)
            && (
                named < 0
                || (
                    table.Options.Suite is not null
                    && !table.Mostly(named, label => FunctionLabel.Of(label) is not null)
                )
            )
        )
            return (named < 0 ? table : table.With(named, ColumnRole.Ignore)).With(first, ColumnRole.Objective);
        var isIndex =
            table.IsUnnamed(first)
            || ColumnNames.Plain(table.Header[first]) is "no" or "index" or "id" or "unnamed0" or "";
        return isIndex && table.Mostly(first, Index().IsMatch) ? table.With(first, ColumnRole.Ignore) : table;
    }

    private static Description? Long(HeadedTable table)
    {
        if (!table.HasResults)
            return null;
        if (table.Options.Values == ValueKind.Raw && !table.Has(ColumnRole.Best))
            table = table.With(table.PlaceOf(ColumnRole.Error), ColumnRole.Best);
        var hasProblems =
            table.Has(ColumnRole.Objective) || table.Outer.NamesProblem || table.Options.Rows == ColumnRole.Objective;
        if (hasProblems || table.Has(ColumnRole.Algorithm))
            return new(table with { HasMergedCells = true }, null, []) { IsDoubtful = !hasProblems };

        var words = table
            .Unknown.Where(place => !table.Mostly(place, QuotedCell.IsNumeric))
            .Take(3)
            .Select(table.NameOf);
        throw Question.About(
            table,
            "does not name its problem",
            [
                .. words.Select(name => new Answer($"'{name}' names the problems", "--column", $"objective={name}")),
                new(
                    "each file is one algorithm's, and its folder names the problem",
                    "--names",
                    "{objective}/{algorithm}.*"
                ),
                new(
                    "each file is one problem's, and its folder names the algorithm",
                    "--names",
                    "{algorithm}/{objective}.*"
                ),
                new(
                    "each file is one run, named as in DE_3, in its problem's folder",
                    "--names",
                    "{objective}/{algorithm}_{run}.*"
                ),
            ]
        );
    }

    private static Description Wide(HeadedTable table)
    {
        var described = Across(table, ValueColumns(table));
        table = described.Table;
        var rows = table.Options.Rows;
        var hasLabels =
            rows is ColumnRole.Objective or ColumnRole.Algorithm
            || table.Roles.Any(role => role is ColumnRole.Algorithm or ColumnRole.Objective or ColumnRole.Setting);
        var isDoubtful = table.Options.Across is null || table.Options.RepeatsOthers;
        var isNumbered = table.Has(ColumnRole.Run) || table.Has(ColumnRole.Seed);
        if (table.Outer.Statistic is not null && !isNumbered)
        {
            var down = described.Across == ColumnRole.Algorithm ? ColumnRole.Objective : ColumnRole.Algorithm;
            return hasLabels
                ? described with
                {
                    HoldsStatistics = true,
                }
                : throw Question.About(
                    table,
                    "is named after a statistic, but does not say what its rows are",
                    new Answer(
                        $"they are the {Description.Noun(down)}s, in order from the first",
                        "--rows",
                        ColumnNames.Of(down)
                    )
                );
        }

        var hasRuns = isNumbered || rows is ColumnRole.Run or ColumnRole.Progress || !hasLabels || table.Repeats();
        if (!hasRuns && table.Options.Runs != 1)
            return described with { HoldsStatistics = true, IsDoubtful = isDoubtful, Assumption = TakenAsMeans };
        if (rows is null && !isNumbered)
            AskOfRepeatedRows(table, described.Values);
        return described with { Table = table with { HasMergedCells = isNumbered }, IsDoubtful = isDoubtful };
    }

    // Rows of one problem that nothing numbers are runs, unless something speaks against it.
    private static void AskOfRepeatedRows(HeadedTable table, IReadOnlyList<ValueColumn> columns)
    {
        var isCounted = table.Counter is { } counter && table.Filled(table.PlaceOf(counter)).Distinct().Count() > 1;
        if (table.Repeats() && (isCounted || columns.All(column => Falls([.. table.Filled(column.Place)]))))
            throw Question.About(
                table,
                "seems to hold convergence curves, not the results of runs",
                new("each row is a run", "--rows", "run"),
                new("each column is one run, and each row a step of it", "--rows", "checkpoint")
            );

        var problems = table.Rows.Select(row =>
            (row.Section, row.Dimension, Label: table.Cell(row, ColumnRole.Objective))
        );
        var isOnceUnderEachTitle =
            table.Has(ColumnRole.Objective) && problems.CountBy(each => each).All(each => each.Value == 1);
        if (isOnceUnderEachTitle && table.Repeats())
            throw Question.About(
                table,
                "has a second table of the same problems; if it is of another dimension, write each in its "
                    + "table's title, as 'D = 10'",
                new Answer("each table is one run", "--rows", "run")
            );
    }

    // Eight runs in the order of their results would be a rare chance.
    public static bool Falls(List<string> cells)
    {
        var values = cells.ConvertAll(TableNumbers.Rough);
        return values.Count >= 8
            && values[0] > values[^1]
            && values.Zip(values.Skip(1)).All(pair => pair.Second <= pair.First);
    }

    private static ColumnRole EvidentAcross(HeadedTable table, List<string> names)
    {
        if (
            names.Exists(DimensionText.IsOnly)
            || (table.Has(ColumnRole.Objective) && names.Exists(QuotedCell.IsNumeric))
        )
            throw table.Fault(
                "has columns that are named by numbers; give a row for each of them, and a column that says "
                    + "what they are"
            );

        // One column of plain numbers beside the labels may be a result under a name that we do not know.
        var isLone =
            names is [var only]
            && !FunctionLabel.IsPlain(only)
            && table.Roles.Any(role => role <= ColumnRole.Objective)
            && !table.Unknown.Any(table.HasDeviations);
        var measures = names.FindAll(name => isLone || (Measure().IsMatch(name) && !FunctionLabel.IsPlain(name)));
        Answer algorithms = new($"'{names[0]}' and any columns like it are algorithms", "--across", "algorithm");
        if (measures.Count > 0 || table.HasBothLabels)
        {
            var answers = (measures.Count > 0 ? measures : names)
                .Take(3)
                .SelectMany(name =>
                    (Answer[])
                        [
                            new($"'{name}' has each run's distance from the optimum", "--column", $"error={name}"),
                            new($"'{name}' has each run's function value", "--column", $"best={name}"),
                            new($"'{name}' has the mean of several runs", "--column", $"mean={name}"),
                        ]
                );
            throw Question.About(
                table,
                "has no column of results that is known by its name",
                table.Has(ColumnRole.Algorithm) ? answers : answers.Append(algorithms)
            );
        }

        if (table.Has(ColumnRole.Objective) || table.Options.Rows == ColumnRole.Objective)
            return ColumnRole.Algorithm;
        if (
            table.Has(ColumnRole.Algorithm)
            || table.Options.Rows == ColumnRole.Algorithm
            || 2 * names.Count(FunctionLabel.IsPlain) > names.Count
        )
            return ColumnRole.Objective;
        throw Question.About(
            table,
            "does not say what its columns and its rows are",
            BareNumbers.Readings(
                table,
                (ColumnRole.Run, ColumnRole.Algorithm),
                (ColumnRole.Objective, ColumnRole.Algorithm),
                (ColumnRole.Run, ColumnRole.Objective)
            )
        );
    }

    [GeneratedRegex("^((run|trial)[-_ #]*)?[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex Index();

    [GeneratedRegex(
        "fitness|error|value|result|time|(^|[^a-z])(err|gap|obj|final|evals?)([^a-z]|$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Measure();
}
