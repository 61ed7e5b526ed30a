using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>
/// Numbers without a header. They are a competition's matrix by their name and shape, or else what the user says.
/// </summary>
internal static class BareNumbers
{
    /// <summary>The answers that what has been stated leaves open.</summary>
    public static IEnumerable<Answer> Readings(
        HeadedTable table,
        params (ColumnRole Rows, ColumnRole? Across)[] readings
    )
    {
        var options = table.Options;
        var answers =
            from reading in readings
            where (options.Rows ?? reading.Rows) == reading.Rows && (options.Across ?? reading.Across) == reading.Across
            where
                !table.Outer.NamesProblem
                || (reading.Rows != ColumnRole.Objective && reading.Across != ColumnRole.Objective)
            let flags = (string[])
                [.. Flag("--rows", reading.Rows, options.Rows), .. Flag("--across", reading.Across, options.Across)]
            let words = reading.Across is { } across
                ? $"each row is {Meaning(reading.Rows)}, and each column {Meaning(across)}"
                : $"each number is {Meaning(reading.Rows)}"
            select new Answer(words, flags);
        return answers;

        static string[] Flag(string name, ColumnRole? role, ColumnRole? stated) =>
            role is null || stated is not null ? [] : [name, ColumnNames.FlagWord(role.Value)];

        static string Meaning(ColumnRole role) =>
            role switch
            {
                ColumnRole.Progress => "a checkpoint of the best value so far",
                ColumnRole.Objective => "a problem (F1, F2, … unless it is named)",
                ColumnRole.Algorithm => "an algorithm",
                _ => "a run",
            };
    }

    /// <summary>Null for a file in a folder whose name does not make it a result.</summary>
    /// <exception cref="Core.Files.InputException">Nothing says what its rows and columns are.</exception>
    public static IResultTable? Of(Sheet source, NumberMatrix matrix, ImportOptions options, RunCollector collector)
    {
        options = KnownForms.Applied(options, source.File, header: []);
        var isTurned =
            options.Across == ColumnRole.Progress
            || (matrix.Rows.Length == 1 && (options.Rows is null || options.Across is null));
        if (isTurned)
            matrix = matrix.Transposed();
        if (options.Across == ColumnRole.Progress || options.Rows == ColumnRole.Progress)
            options = options with { Rows = ColumnRole.Progress, Across = ColumnRole.Run };
        else if (matrix.Width == 1 && (options.Rows is null || options.Across is null))
            options = options with { Rows = options.Rows ?? options.Across, Across = null };

        var header = new SheetRow(0, [.. Enumerable.Range(0, matrix.Width).Select(HeadedTable.Unnamed)]);
        var sheet = source with { Delimiter = "", Rows = matrix.AsRows() };
        var table = new HeadedTable(sheet, header, ColumnNames.RolesOf(header.Cells, options.Columns), options);
        collector.Headers.UnionWith(header.Cells);
        var isUnstated = options is { Rows: null, Across: null };
        if ((isUnstated || options.Rows == ColumnRole.Progress) && MatrixTable.Of(table, matrix) is { } competitions)
            return competitions;
        if (
            isUnstated
            && !source.File.IsNamed
            && options.Names is null
            && table.Outer.Numbered is null or { IsPlain: true }
        )
            return null;
        if (options.Rows is null || (options.Across is null && table.Unknown.Count() > 1))
            throw Ask(table, matrix);
        return new TableReader(TableDescriptions.Of(Named(table)));
    }

    private static HeadedTable Named(HeadedTable table)
    {
        var places = table.Unknown.ToList();
        if (table.Options.Across is not { } across)
            return places is [var only] && !table.HasResults ? table.With(only, ColumnRole.Best) : table;
        var start = across == ColumnRole.Objective ? "F" : "column ";
        var names = table.Places.Select(place =>
            places.IndexOf(place) is >= 0 and var k ? Invariant($"{start}{k + 1}") : table.Header[place]
        );
        return table with { Header = table.Header with { Cells = [.. names] } };
    }

    private static Core.Files.InputException Ask(HeadedTable table, NumberMatrix matrix)
    {
        if (matrix.Width == 1)
            return Question.About(
                table,
                "is a list of numbers, and does not say what they are",
                Readings(table, (ColumnRole.Run, null), (ColumnRole.Progress, null), (ColumnRole.Objective, null))
            );
        var doubt =
            MatrixCheckpoints.RowsIn(table.Options.Suite) is { } needed
            && matrix.Rows.Length < needed
            && table.Outer.NamesProblem
                ? Invariant($"has {matrix.Rows.Length} of the {needed} checkpoints of {table.Options.Suite!.Name}, so ")
                    + Invariant($"it may be cut off; if so, restore it")
                : Invariant(
                    $"has {matrix.Rows.Length} rows of {matrix.Width} numbers, and no header that says what they are"
                );
        return Question.About(
            table,
            doubt,
            Readings(
                table,
                (ColumnRole.Progress, ColumnRole.Run),
                (ColumnRole.Run, ColumnRole.Progress),
                (ColumnRole.Run, ColumnRole.Algorithm),
                (ColumnRole.Objective, ColumnRole.Run),
                (ColumnRole.Run, ColumnRole.Objective)
            )
        );
    }
}
