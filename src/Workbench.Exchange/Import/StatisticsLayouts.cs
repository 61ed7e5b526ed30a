namespace Workbench.Exchange.Import;

/// <summary>Recognises tables of statistics, whose "best" must never be taken for a run.</summary>
internal static class StatisticsLayouts
{
    /// <summary>Null for a table that does not say that it holds statistics.</summary>
    public static MeansTable? Of(HeadedTable table, ImportOptions options)
    {
        var names = table.Places.FirstOrDefault(place => NamesStatistics(table, place), -1);
        return names >= 0
            ? InCells(table.With(names, ColumnRole.Ignore), names, options)
            : InColumns(table, options) ?? (HasDeviations(table) ? InCells(table, -1, options) : null);
    }

    private static bool NamesStatistics(HeadedTable table, int place) =>
        table.Roles[place] is null or ColumnRole.Metric
        && table.Mostly(place, cell => StatisticName.Of(cell) is not null)
        && table.Filled(place).Any(cell => StatisticName.Of(cell) is { Role: ColumnRole.Mean });

    private static bool HasDeviations(HeadedTable table)
    {
        var results = table.Places.Where(place => table.Roles[place] is ColumnRole.Best or ColumnRole.Error).ToList();
        return (results.Count > 0 ? results : table.Unknown).Any(table.HasDeviations);
    }

    // Each cell has a mean and its deviation, or each row says which it has.
    private static MeansTable InCells(HeadedTable table, int names, ImportOptions options)
    {
        var result = table.Has(ColumnRole.Error) ? table.PlaceOf(ColumnRole.Error) : table.PlaceOf(ColumnRole.Best);
        var tidy = Tidy(table, names);
        var columns = result >= 0 ? [result] : WideLayouts.ResultColumns(tidy);
        if (result >= 0 || (columns.Count == 1 && table.Has(ColumnRole.Algorithm) && table.Has(ColumnRole.Objective)))
            return new MeansTable(tidy, [new(columns[0], "", null)], options) { Names = names };

        var (labelled, across) = WideLayouts.Across(table, columns.ConvertAll(table.NameOf), options);
        return new MeansTable(
            Tidy(labelled, names),
            columns.ConvertAll(place => new StatisticColumn(place, table.NameOf(place), null)),
            options
        )
        {
            Names = names,
            Across = across,
        };
    }

    private static MeansTable? InColumns(HeadedTable table, ImportOptions options)
    {
        var chosen = table
            .Places.Where(place => table.Roles[place] is ColumnRole.Mean or ColumnRole.Std or ColumnRole.Median)
            .ToList();
        List<StatisticColumn> columns = [.. chosen.Select(place => new StatisticColumn(place, "", table.Roles[place]))];
        var named = table
            .Unknown.Select(place => (Place: place, Name: StatisticName.Of(table.Header[place])))
            .Where(column => column.Name is not null)
            .ToList();
        if (chosen.Count == 0 && !IsSummary(table, named.ConvertAll(column => column.Name!)))
            return null;

        var found = named.ConvertAll(column => new StatisticColumn(
            column.Place,
            column.Name!.Subject,
            column.Name.Role
        ));
        found.RemoveAll(column => column.Role == ColumnRole.Ignore || table.Has(column.Role!.Value));
        var subjects = found.Where(column => column.Role == ColumnRole.Mean).Select(column => column.Label).ToList();
        if (subjects.Count == 0 && !table.Has(ColumnRole.Mean))
            throw table.Fault(
                "holds statistics, but no mean; give a table of runs or of means, "
                    + "or name the means with --column mean=NAME"
            );
        var hasBoth = table.Has(ColumnRole.Algorithm) && table.Has(ColumnRole.Objective);
        if (!hasBoth && subjects.Count > 1 && !subjects.Exists(ColumnNames.IsResult))
        {
            if (subjects.Contains(""))
                throw table.Fault(
                    "has several columns of means; put each one's algorithm in its name or in the row above"
                );
            var (labelled, across) = WideLayouts.Across(table, subjects, options);
            return new MeansTable(Tidy(labelled), found.FindAll(column => subjects.Contains(column.Label)), options)
            {
                Across = across,
            };
        }

        // Beside "mean", a "std_error" may be a standard error; beside "mean_error" it is the errors' deviation.
        var subject = subjects.OrderBy(Preference).FirstOrDefault("");
        var own = found.Where(column => column.Label == subject || (column.Label is "" && subjects.Count == 1));
        columns.AddRange(own.DistinctBy(column => column.Role).Select(column => column with { Label = "" }));
        return new MeansTable(Tidy(table), columns, options);

        static int Preference(string subject) =>
            subject.Contains("err", StringComparison.OrdinalIgnoreCase) ? 0
            : subject is "" || ColumnNames.IsResult(subject) ? 1
            : 2;
    }

    // A run may have the mean of its population beside its best value.
    private static bool IsSummary(HeadedTable table, List<StatisticName> names)
    {
        var hasResults = table.Has(ColumnRole.Best) || table.Has(ColumnRole.Error);
        if (
            table.Has(ColumnRole.Run)
            || (hasResults && (table.Has(ColumnRole.Seed) || table.Has(ColumnRole.Iteration)) && table.RepeatsSubjects)
        )
            return false;
        if (!hasResults)
            return names.Exists(name => name.NeedsManyRuns) && !IsWideWithAverages(table, names);
        var counts = table.Has(ColumnRole.Runs) && table.Mostly(table.PlaceOf(ColumnRole.Runs), cell => cell != "1");
        return names.Exists(name => name.NeedsManyRuns)
            ? counts || !table.RepeatsSubjects || names.Exists(name => name is { NeedsManyRuns: true, Subject: "" })
            : counts && !table.RepeatsSubjects;
    }

    // As in "Function, PSO, DE, Average".
    private static bool IsWideWithAverages(HeadedTable table, List<StatisticName> names) =>
        !(table.Has(ColumnRole.Algorithm) && table.Has(ColumnRole.Objective))
        && names is [{ Subject: "" }]
        && table.Unknown.Count(place => table.Mostly(place, QuotedCell.IsNumeric)) > 2;

    private static HeadedTable Tidy(HeadedTable table, int names = -1) =>
        table.WithoutNotes().Unmerged().WithoutTotals(except: names);
}
