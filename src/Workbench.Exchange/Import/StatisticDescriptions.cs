namespace Workbench.Exchange.Import;

/// <summary>Describes tables of statistics, whose "best" must never be taken for a run.</summary>
internal static class StatisticDescriptions
{
    /// <summary>Null for a table that does not say that it holds statistics.</summary>
    public static Description? Of(HeadedTable table)
    {
        if (table.Places.FirstOrDefault(place => NamesStatistics(table, place), -1) is >= 0 and var names)
            table = table.With(names, ColumnRole.Statistic);
        var results = table.Places.Where(place => table.Roles[place] is ColumnRole.Best or ColumnRole.Error).ToList();
        var found = table.Has(ColumnRole.Statistic)
            ? InCells(table)
            : InColumns(table)
                ?? ((results.Count > 0 ? results : table.Unknown).Any(table.HasDeviations) ? InCells(table) : null);
        return found is null
            ? null
            : found with
            {
                Table = found.Table with { HasMergedCells = true },
                HoldsStatistics = true,
            };
    }

    private static bool NamesStatistics(HeadedTable table, int place)
    {
        var names = table.Roles[place] is null or ColumnRole.Metric
            ? table.AllFilled(place).Select(StatisticName.Of).ToList()
            : [];
        return 2 * names.Count(name => name is not null) > names.Count
            && names.Exists(name => name is { Role: ColumnRole.Mean });
    }

    // Each cell has a mean and its deviation, or each row says which it has.
    private static Description InCells(HeadedTable table)
    {
        if (table.HasResults)
            return new(
                table,
                null,
                [new(table.PlaceOf(table.Has(ColumnRole.Error) ? ColumnRole.Error : ColumnRole.Best), "")]
            );
        var columns = TableDescriptions.ValueColumns(table);
        return columns.Count == 1 && table.HasBothLabels
            ? new(table, null, columns)
            : TableDescriptions.Across(table, columns);
    }

    private static Description? InColumns(HeadedTable table)
    {
        var chosen = table
            .Places.Where(place => table.Roles[place] is ColumnRole.Mean or ColumnRole.Std or ColumnRole.Median)
            .Select(place => new ValueColumn(place, "", table.Roles[place]))
            .ToList();
        var named = table
            .Unknown.Select(place => (Place: place, Name: StatisticName.Of(table.Header[place])!))
            .Where(column => column.Name is not null)
            .ToList();
        if (chosen.Count == 0 && !IsSummary(table, named.ConvertAll(column => column.Name)))
            return null;

        var found = named.ConvertAll(column => new ValueColumn(column.Place, column.Name.Subject, column.Name.Role));
        found.RemoveAll(column => column.Statistic == ColumnRole.Ignore || table.Has(column.Statistic!.Value));
        var subjects = found
            .Where(column => column.Statistic == ColumnRole.Mean)
            .Select(column => column.Label)
            .ToList();
        if (subjects.Count == 0 && !table.Has(ColumnRole.Mean))
            throw table.Fault(
                "holds statistics, but no mean; give a table of runs or of means, or name the means with "
                    + "--column mean=NAME"
            );
        if (!table.HasBothLabels && subjects.Count > 1 && !subjects.Exists(ColumnNames.IsResult))
        {
            return subjects.Contains("")
                ? throw table.Fault(
                    "has several columns of means; put each one's algorithm in its name or in the row above"
                )
                : TableDescriptions.Across(table, found.FindAll(column => subjects.Contains(column.Label)));
        }

        // Beside "mean", a "std_error" may be a standard error; beside "mean_error" it is the errors' deviation.
        var subject = subjects.OrderBy(Preference).FirstOrDefault("");
        var own = found.Where(column => column.Label == subject || (column.Label is "" && subjects.Count == 1));
        return new(table, null, [.. chosen, .. own.DistinctBy(column => column.Statistic)]);

        static int Preference(string subject) =>
            subject.Contains("err", StringComparison.OrdinalIgnoreCase) ? 0
            : subject is "" || ColumnNames.IsResult(subject) ? 1
            : 2;
    }

    // A run may have the mean of its population beside its best value.
    private static bool IsSummary(HeadedTable table, List<StatisticName> names)
    {
        var ofManyRuns = names.FindAll(name => name.NeedsManyRuns);
        var counts = table.Has(ColumnRole.Runs) && table.Mostly(table.PlaceOf(ColumnRole.Runs), cell => cell != "1");
        if (table.Has(ColumnRole.Run) || table.Options.Rows == ColumnRole.Run || table.IsSaidToHaveSteps)
            return false;
        if (!table.HasResults)
            return ofManyRuns.Count > 0 && !IsWideWithAverages(table, names);
        if (ofManyRuns.Count == 0 && !counts)
            return false;
        var mayBeSteps = table.Has(ColumnRole.Seed) || table.Has(ColumnRole.Iteration);
        return !table.Repeats() || (!mayBeSteps && ofManyRuns.Exists(name => counts || name.Subject is ""));
    }

    // As in "Function, PSO, DE, Average".
    private static bool IsWideWithAverages(HeadedTable table, List<StatisticName> names) =>
        !table.HasBothLabels
        && names is [{ Subject: "" }]
        && table.Unknown.Count(place => table.Mostly(place, QuotedCell.IsNumeric)) > 2;
}
