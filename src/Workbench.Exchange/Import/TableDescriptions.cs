using System.Text.RegularExpressions;
using Workbench.Core.Files;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Describes a table by the user's flags and by its names. Its numbers can only raise a question.</summary>
internal static partial class TableDescriptions
{
    private const string TakenAsMeans =
        "has one number for each algorithm and problem, which was taken as a mean (--runs 1 says that it is a run)";

    /// <exception cref="InputException">The names leave a role open.</exception>
    public static Description Of(HeadedTable table)
    {
        table = WithEvidentRoles(table);
        var description = Numbered(table) ?? StatisticDescriptions.Of(table) ?? Long(table) ?? Wide(table);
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

    private static HeadedTable WithRowLabels(HeadedTable table, ColumnRole role) =>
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
    private static bool Falls(List<string> cells)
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

    // Columns such as run1, run2, … or Iter1, Iter2, … A mean or a best beside them only sums them up.
    private static Description? Numbered(HeadedTable table)
    {
        if (table.Options.Across is { } across)
        {
            return across is ColumnRole.Run ? OfRuns(table, ValueColumns(table))
                : across is ColumnRole.Progress ? OfSteps(table, ValueColumns(table))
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
        return table.Rows.All(row => Falls(bare.ConvertAll(column => row[column.Place])))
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
            table = WithRowLabels(table, table.Options.Rows.Value);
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
            : new(table, null, [new(last, "", ColumnRole.Mean)]) { HoldsStatistics = true, Assumption = TakenAsMeans };
    }

    [GeneratedRegex("^(run|trial|rep|repetition|seed|execution)[-_ #.]*[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex RunColumn();

    [GeneratedRegex("^(iter|iteration|gen|generation|epoch|step)[-_ #.]*[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex StepColumn();

    [GeneratedRegex("^[0-9]+$")]
    private static partial Regex BareNumber();

    [GeneratedRegex("^((run|trial)[-_ #]*)?[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex Index();

    [GeneratedRegex(
        "fitness|error|value|result|time|(^|[^a-z])(err|gap|obj|final|evals?)([^a-z]|$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Measure();
}
