namespace Workbench.Exchange.Import;

/// <summary>A column of results.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Label">The algorithm, problem or run that it is named after.</param>
/// <param name="Statistic">Mean, Std or Median, if its name says so.</param>
internal sealed record ValueColumn(int Place, string Label, ColumnRole? Statistic = null);

/// <summary>
/// Where a table keeps each role of its values: in a column, across the columns, along the rows, or outside the table.
/// </summary>
/// <param name="Table">With the roles of its columns, and the labels from outside it.</param>
/// <param name="Across">What the columns of results are named after; null if a row has only one result.</param>
/// <param name="Values">Those columns. None where the result is in the columns of the best value and the error.</param>
internal sealed record Description(HeadedTable Table, ColumnRole? Across, IReadOnlyList<ValueColumn> Values)
{
    public bool HoldsStatistics { get; init; }

    /// <summary>Whether nothing but its place in a folder suggests that it holds results.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>What the user must be told.</summary>
    public string? Assumption { get; init; }

    /// <summary>Whether several rows make one run: by the user's word, or because they share its labels.</summary>
    public bool HasSteps =>
        !HoldsStatistics
        && Table.Options.Rows != ColumnRole.Run
        && (Table.IsSaidToHaveSteps || Table.Has(ColumnRole.Percent) || (Table.Counter is not null && RepeatsRuns));

    public TableKind Kind =>
        IsDoubtful ? TableKind.Doubtful
        : HoldsStatistics ? TableKind.Statistics
        : Across is null ? (HasSteps ? TableKind.Progress : TableKind.Runs)
        : HasSteps ? TableKind.Curves
        : TableKind.Wide;

    private bool RepeatsRuns =>
        (Across == ColumnRole.Run || Table.NumbersItsRuns) && Table.Repeats(ColumnRole.Run, ColumnRole.Seed);

    public static string Noun(ColumnRole? role) =>
        role == ColumnRole.Objective ? "problem" : ColumnNames.Of(role!.Value);

    /// <summary>For the user, so that a misreading shows at once.</summary>
    public Reading InWords(bool hasSteps)
    {
        var rows =
            hasSteps ? "a row for each step of a run"
            : Across is null ? "a run in each row"
            : "a run in each cell";
        var layout =
            HoldsStatistics ? "a table of means, which are quoted as they are"
            : Across is null ? $"a table with {rows}"
            : $"a table with a column for each {Noun(Across)}, and {rows}";
        var used = Table.Places.Where(place => !Table.IsUnnamed(place) || Table.Filled(place).Any());
        return new(
            Table.Path,
            layout,
            [.. used.GroupBy(RoleOf, Table.NameOf).Select(same => (Listed([.. same]), same.Key))]
        );

        static string Listed(List<string> names) =>
            names.Count > 8
                ? FormattableString.Invariant($"{names[0]} … {names[^1]} ({names.Count} columns)")
                : string.Join(", ", names);
    }

    private string RoleOf(int place)
    {
        if (Values.FirstOrDefault(column => column.Place == place) is { } own)
        {
            var statistic = own.Statistic is { } role ? ColumnNames.Of(role) : "statistics";
            return Across is null ? statistic : $"{(HoldsStatistics ? $"{statistic} of " : "")}one {Noun(Across)} each";
        }

        var isDisplaced = HoldsStatistics && Table.Roles[place] is ColumnRole.Best or ColumnRole.Error;
        return isDisplaced || Table.Roles[place] is null or ColumnRole.Ignore
            ? "not used"
            : ColumnNames.Of(Table.Roles[place]!.Value);
    }
}
