using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>
/// Tells whether the rows of a long table follow runs as they go: their count of evaluations or iterations rises, and
/// their best value does not get worse.
/// </summary>
internal sealed class ProgressRows
{
    private readonly HeadedTable table;
    private readonly RowReader reader;
    private readonly List<List<SheetRow>> courses;
    private readonly List<(SheetRow Before, SheetRow After)> rising;

    private ProgressRows(HeadedTable table, RowReader reader, ColumnRole counter)
    {
        this.table = table;
        this.reader = reader;
        Counter = counter;
        var groups = table.Rows.GroupBy(row =>
            (table.SubjectOf(row), table.KeyOf(row, ColumnRole.Run, ColumnRole.Seed))
        );
        courses = [.. groups.Select(InOrder)];
        rising = [.. courses.SelectMany(course => course.Zip(course.Skip(1))).Where(Rises)];
    }

    /// <summary>The column that counts the progress.</summary>
    public ColumnRole Counter { get; }

    /// <summary>What to ask the user, if the rows could as well be runs.</summary>
    public InputException? Doubt { get; private set; }

    private int Steps => courses.Sum(course => course.Count - 1);
    private string CounterName => table.NameOf(table.PlaceOf(Counter));

    /// <summary>Null if each row is a run.</summary>
    public static ProgressRows? Find(HeadedTable table, RowReader reader, ImportOptions options)
    {
        ColumnRole[] counters = [ColumnRole.Evaluations, ColumnRole.Percent, ColumnRole.Iteration];
        var stated = options.Columns.Where(choice => choice.Role == ColumnRole.Progress).ToList();
        foreach (var counter in counters.Where(table.Has))
        {
            if (stated.Exists(choice => choice.Names(table.Header[table.PlaceOf(counter)])))
                return new ProgressRows(table, reader, counter);
        }
        return counters
            .Where(table.Has)
            .Select(counter => new ProgressRows(table, reader, counter))
            .FirstOrDefault(progress => progress.rising.Count > 0 && progress.IsLikely());
    }

    /// <summary>The rows of each run. A new one starts where the count does not rise.</summary>
    public List<List<SheetRow>> Runs()
    {
        List<List<SheetRow>> runs = [];
        foreach (var course in courses)
        {
            runs.Add([course[0]]);
            foreach (var (before, after) in course.Zip(course.Skip(1)))
            {
                // Loggers often write a run's last row twice.
                if (!Rises((before, after)) && !before.Cells.SequenceEqual(after.Cells))
                    runs.Add([]);
                runs[^1].Add(after);
            }
        }
        return runs;
    }

    private bool IsLikely()
    {
        var changes = rising.ConvertAll(Change);
        var isSteady = !changes.Contains(+1);
        var isNumbered =
            table.Has(ColumnRole.Run) || table.Rows.DistinctBy(row => table.Cell(row, ColumnRole.Seed)).Count() > 1;
        var mostlyRises = 2 * rising.Count >= Steps;
        if (isSteady && mostlyRises && (isNumbered || (rising.Count >= 4 && changes.Contains(-1))))
            return true;

        // Two runs that differ in an unknown column are asked about later.
        var differs =
            courses.TrueForAll(course => course.Count <= 2)
            && rising.TrueForAll(step =>
                !reader.ConditionsOf(step.Before).SequenceEqual(reader.ConditionsOf(step.After))
            );
        var isSuspect = isSteady
            ? mostlyRises && rising.Count >= 2 && changes.Contains(-1)
            : mostlyRises && (isNumbered || (rising.Count >= 8 && rising.Count >= 0.8 * Steps));
        if (isSuspect && !differs)
            Doubt = table.Fault(
                $"has rows in which '{CounterName}' rises, and they could be one run's progress or separate runs; give "
                    + $"--column progress={CounterName} for progress (with --maximize if larger values are better), "
                    + $"or for separate runs --column setting={CounterName} to keep its values apart, "
                    + $"or --column ignore={CounterName} to pool them"
            );
        else if (!isNumbered && courses.TrueForAll(HasEqualBlocks))
            Doubt = table.Fault(
                $"has equally many rows at each value of '{CounterName}', but no column of runs; "
                    + "add one if the rows are "
                    + $"progress, or give --column setting={CounterName} to make a problem of each value, "
                    + $"or --column ignore={CounterName} to pool them"
            );
        return Doubt is not null;
    }

    private bool HasEqualBlocks(List<SheetRow> course)
    {
        var blocks = course.CountBy(row => CountIn(row) ?? 0).ToList();
        return blocks.Count > 1
            && blocks.TrueForAll(block => block.Value > 1 && block.Value == blocks[0].Value)
            && blocks.Max(block => block.Key) >= 1.5 * blocks.Min(block => block.Key);
    }

    // A numbered run's rows may have been sorted by another column.
    private List<SheetRow> InOrder(IEnumerable<SheetRow> rows) =>
        table.Has(ColumnRole.Run) && rows.DistinctBy(CountIn).Count() == rows.Count()
            ? [.. rows.OrderBy(CountIn)]
            : [.. rows];

    private bool Rises((SheetRow Before, SheetRow After) step) => CountIn(step.After) > CountIn(step.Before);

    private double? CountIn(SheetRow row) => TableNumbers.Rough(table.Cell(row, Counter));

    /// <summary>−1 if the result gets better, +1 if it gets worse, and otherwise 0.</summary>
    private int Change((SheetRow Before, SheetRow After) step)
    {
        if (reader.Numbers.Lenient(table.Cell(step.Before, ColumnRole.Violation)) > 0)
            return 0;
        var role =
            table.Has(ColumnRole.Error) && table.Cell(step.After, ColumnRole.Error) is not ""
                ? ColumnRole.Error
                : ColumnRole.Best;
        var change =
            reader.Numbers.Lenient(table.Cell(step.After, role))
            - reader.Numbers.Lenient(table.Cell(step.Before, role));
        var objective = LogText.Label(table.Cell(step.After, ColumnRole.Objective));
        var sign = role == ColumnRole.Best && reader.IsMaximised(step.After, objective) ? -1 : 1;
        return change > 0 ? sign
            : change < 0 ? -sign
            : 0;
    }
}
