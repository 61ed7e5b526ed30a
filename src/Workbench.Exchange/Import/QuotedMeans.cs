using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>
/// Gathers each published mean with its deviation and median, which may stand in other cells or sheets.
/// </summary>
internal sealed class QuotedMeans(RunCollector collector)
{
    private readonly OrderedDictionary<(string File, RunIdentity Subject), Entry> entries = [];

    public void Add(
        ImportedRun subject,
        SheetRow row,
        ValueColumn column,
        Description description,
        TableNumbers numbers
    )
    {
        var table = description.Table;
        var name = table.Has(ColumnRole.Statistic) ? table.Cell(row, ColumnRole.Statistic) : table.Outer.Statistic;
        var named = name is null ? ColumnRole.Mean : StatisticName.Of(name)?.Role;
        if (named is null)
            collector.Warn(
                table.Path,
                $"has values of '{LogText.Label(name!)}', which is no statistic that is read; they were left out"
            );
        if ((column.Statistic ?? named) is not { } role || role == ColumnRole.Ignore)
            return;

        var key = (table.Sheet.File.Path, subject.Identity);
        var runs = (int?)numbers.Whole(row, table.Cell(row, ColumnRole.Runs), ColumnRole.Runs, 1) ?? table.Options.Runs;
        entries.TryAdd(key, new Entry(subject, runs));
        var entry = entries[key];
        var cell = QuotedCell.Of(row[column.Place]) ?? new QuotedCell(row[column.Place], "");
        Set(role, cell.Value);
        Set(ColumnRole.Std, role == ColumnRole.Median ? "" : cell.Deviation);
        if (role == ColumnRole.Mean && cell.Value is not "")
        {
            var words = $"{name} {(description.Across is null ? table.Header[column.Place] : "")}";
            entry.Resolution = numbers.Resolution(cell.Value);
            entry.IsError =
                table.Options.Values != ValueKind.Raw && words.Contains("err", StringComparison.OrdinalIgnoreCase);
        }

        void Set(ColumnRole statistic, string number)
        {
            if (number is "")
                return;
            var value = numbers.Result(row, number, ColumnNames.Of(statistic));
            if (statistic == ColumnRole.Std && value < 0)
                throw table.Fault(row, $"the standard deviation '{LogText.Label(number)}' is negative; correct it");
            if (!entry.Values.TryAdd(statistic, value is { } known && double.IsFinite(known) ? known : null))
                throw table.Fault(
                    row,
                    Invariant($"repeats the {ColumnNames.Of(statistic)} of line {entry.Subject.Line}; ")
                        + "if a column tells them apart, give --column setting=NAME or --column variant=NAME"
                );
        }
    }

    public void Finish()
    {
        foreach (var entry in entries.Values.Where(entry => entry[ColumnRole.Mean] is not null))
        {
            var quote = new Quote(entry[ColumnRole.Std], entry[ColumnRole.Median], entry.Runs, entry.Resolution);
            var mean = entry[ColumnRole.Mean];
            collector.Add(
                entry.Subject with
                {
                    Best = mean,
                    Error = entry.IsError ? mean : null,
                    MayBeError = true,
                    Quote = quote,
                }
            );
        }

        foreach (
            var (file, count) in entries
                .Values.Where(entry => entry[ColumnRole.Mean] is null)
                .CountBy(entry => entry.Subject.File)
        )
            collector.Warn(file, Invariant($"has no number for {count} of its means, which were left out"));
    }

    private sealed record Entry(ImportedRun Subject, int? Runs)
    {
        public Dictionary<ColumnRole, double?> Values { get; } = [];
        public double Resolution { get; set; }
        public bool IsError { get; set; }

        public double? this[ColumnRole statistic] => Values.GetValueOrDefault(statistic);
    }
}
