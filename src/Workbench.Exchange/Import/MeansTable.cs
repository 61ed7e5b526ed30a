namespace Workbench.Exchange.Import;

/// <summary>A column of statistics.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Label">The algorithm or problem that it is named after, in a wide table.</param>
/// <param name="Role">Mean, Std or Median; null if each row says which it holds.</param>
internal sealed record StatisticColumn(int Place, string Label, ColumnRole? Role);

/// <summary>A table of means and standard deviations, as papers print them.</summary>
internal sealed class MeansTable(HeadedTable table, List<StatisticColumn> columns, ImportOptions options) : IResultTable
{
    public TableKind Kind { get; init; } = TableKind.Statistics;

    /// <summary>What the columns are named after, if it is wide.</summary>
    public ColumnRole? Across { get; init; }

    /// <summary>The column that names each row's statistic; −1 if there is none.</summary>
    public int Names { get; init; } = -1;

    /// <summary>What was assumed of a table that does not say that it holds means.</summary>
    public string? Assumption { get; init; }

    public void AddTo(RunCollector collector)
    {
        if (!collector.IsNew(table.Path))
            return;
        var cells = table
            .Rows.SelectMany(row => columns.Select(column => QuotedCell.Of(row[column.Place])))
            .OfType<QuotedCell>();
        var numbers = new TableNumbers(table, cells.SelectMany(cell => new[] { cell.Value, cell.Deviation }));
        var reader = new RowReader(table, options, numbers, Across, columns.Select(column => column.Place));
        var entries = Entries(reader);
        var means = entries.FindAll(entry =>
            entry.Values.GetValueOrDefault(ColumnRole.Mean) is { } mean && double.IsFinite(mean)
        );
        means.ForEach(entry => collector.Add(Quote(entry, reader)));

        collector.Understood(table.Path, "a table of means, which are quoted as they are", reader.Describe(RoleOf));
        var unknown = table.Rows.Where(row => Names >= 0 && StatisticName.Of(row[Names]) is null);
        foreach (var name in unknown.Select(row => LogText.Label(row[Names])).Distinct().Take(5))
            collector.Warn(table.Path, $"has rows of '{name}', which is no statistic that is read; they were left out");
        if (Assumption is not null)
            collector.Warn(table.Path, Assumption);
        if (means.Count < entries.Count)
            collector.Warn(
                table.Path,
                FormattableString.Invariant(
                    $"has no number for {entries.Count - means.Count} of its means, which were left out"
                )
            );
    }

    private List<Entry> Entries(RowReader reader)
    {
        OrderedDictionary<(string, string), Entry> entries = [];
        foreach (var row in table.Rows)
        {
            var rowRole = Names < 0 ? ColumnRole.Mean : StatisticName.Of(row[Names])?.Role ?? ColumnRole.Ignore;
            reader.RefuseOverlong(row);
            foreach (var column in columns.Where(column => rowRole != ColumnRole.Ignore && row[column.Place] is not ""))
            {
                var key = (table.SubjectOf(row), column.Label);
                entries.TryAdd(key, new Entry(row, column.Label));
                Read(entries[key], row, column, column.Role ?? rowRole, reader.Numbers);
            }
        }
        return [.. entries.Values];
    }

    private void Read(Entry entry, SheetRow row, StatisticColumn column, ColumnRole role, TableNumbers numbers)
    {
        var text = row[column.Place];
        var cell = QuotedCell.Of(text) ?? new QuotedCell(text is "-" or "–" or "—" ? "nan" : text, "");
        Set(role, cell.Value);
        if (role != ColumnRole.Median)
            Set(ColumnRole.Std, cell.Deviation);
        if (role == ColumnRole.Mean && cell.Value is not "")
        {
            entry.Resolution = numbers.Resolution(cell.Value);
            entry.IsError = (Across is null && IsError(table.Header[column.Place])) || IsError(row[Names]);
        }

        void Set(ColumnRole statistic, string number)
        {
            if (number is "")
                return;
            var value = numbers.Result(row, number, ColumnNames.Of(statistic));
            if (statistic == ColumnRole.Std && value < 0)
                throw table.Fault(row, $"the standard deviation '{LogText.Label(number)}' is negative; correct it");
            if (!entry.Values.TryAdd(statistic, value))
                throw table.Fault(
                    row,
                    FormattableString.Invariant($"repeats the {ColumnNames.Of(statistic)} of line {entry.Row.Line}; ")
                        + "if a column tells them apart, give --column setting=NAME or --column variant=NAME"
                );
        }
    }

    private bool IsError(string name) =>
        options.Values != ValueKind.Raw && name.Contains("err", StringComparison.OrdinalIgnoreCase);

    private ImportedRun Quote(Entry entry, RowReader reader)
    {
        var mean = entry.Values[ColumnRole.Mean];
        var runs = (int?)reader.Numbers.Whole(entry.Row, ColumnRole.Runs, 1) ?? options.Runs;
        var run = reader.RunIn(entry.Row, Across, entry.Label);
        return run with
        {
            Best = mean,
            Error = entry.IsError ? mean : null,
            MayBeError = true,
            Conditions = [.. run.Conditions.Where(condition => condition.Role is not null)],
            Quote = new Quote(Finite(ColumnRole.Std), Finite(ColumnRole.Median), runs, entry.Resolution),
        };

        double? Finite(ColumnRole role) =>
            entry.Values.GetValueOrDefault(role) is { } value && double.IsFinite(value) ? value : null;
    }

    private string? RoleOf(int place)
    {
        if (place == Names)
            return "names the statistic";
        if (columns.Find(column => column.Place == place) is not { } own)
            return table.Roles[place] is ColumnRole.Best or ColumnRole.Error ? "not used" : null;
        var statistic = own.Role is { } role ? ColumnNames.Of(role) : "statistics";
        return Across is null
            ? statistic
            : $"{statistic} of one {(Across == ColumnRole.Objective ? "problem" : "algorithm")} each";
    }

    private sealed record Entry(SheetRow Row, string Label)
    {
        public Dictionary<ColumnRole, double?> Values { get; } = [];
        public double Resolution { get; set; }
        public bool IsError { get; set; }
    }
}
