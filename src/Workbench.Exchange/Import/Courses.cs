using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>Makes runs of a table's values: one of each, or one of all the steps that share its labels.</summary>
internal sealed class Courses(Description description, bool hasSteps, RunCollector collector)
{
    private readonly HeadedTable table = description.Table;
    private readonly ColumnRole? counter = description.Table.Counter;
    private readonly List<ImportedRun> values = [];
    private readonly List<double> counts = [];

    private string CounterName => table.NameOf(table.PlaceOf(counter!.Value));

    private bool IsTimed =>
        counter is ColumnRole.Evaluations or ColumnRole.Percent || table.Options.Rows == ColumnRole.Evaluations;

    /// <param name="value">As if it were a run.</param>
    /// <param name="row">Its row.</param>
    /// <param name="index">That row's, which counts the progress if no column does.</param>
    public void Add(ImportedRun value, SheetRow row, int index)
    {
        var count = counter is { } role ? TableNumbers.Rough(table.Cell(row, role)) ?? 0 : index;
        counts.Add(count);
        values.Add(hasSteps && counter == ColumnRole.Percent ? AtShare(value, row, count) : value);
    }

    /// <exception cref="Core.Files.InputException">The numbers contradict the description.</exception>
    public List<ImportedRun> Finish()
    {
        if (table.Has(ColumnRole.Best) && table.Has(ColumnRole.Error))
            Directions.MarkMaximised(values);
        var mayHaveSteps =
            counter is not null && table.Options.Rows is null && !table.NumbersItsRuns && description.Across is null;
        if (!hasSteps && !mayHaveSteps)
            return values;

        var groups = Enumerable
            .Range(0, values.Count)
            .GroupBy(place => values[place].Identity with { Conditions = StatedConditions(values[place]) })
            .ToList();
        var courses = groups.SelectMany(Split).ToList();
        var changes = courses.SelectMany(course => course.Zip(course.Skip(1), Change)).ToList();
        if (hasSteps)
        {
            AskIfWorse(changes);
            if (!IsTimed && counter is not null)
                collector.Warn(
                    table.Path,
                    "counts iterations, not evaluations, so it gives final results but no traces"
                );
            if (courses.Find(course => course.Count == 1) is [var lone] && courses.Exists(course => course.Count > 2))
                collector.Warn(
                    table.Path,
                    Invariant($"has a run of only one step in line {lone.Line}; check its labels")
                );
            return courses.ConvertAll(RunOf);
        }

        var improves = changes.Count > 1 && changes.Contains(-1) && !changes.Contains(+1);
        if (improves || courses.TrueForAll(course => course.Count > 2) || groups.TrueForAll(HasEqualBlocks))
            throw Question.About(
                table,
                $"has no column of runs, and its rows could be steps that '{CounterName}' counts",
                new("each row is a run", "--rows", "run"),
                new(
                    $"a run's rows stand together, and a new run starts where '{CounterName}' falls",
                    "--column",
                    $"progress={CounterName}"
                ),
                new(
                    $"each value of '{CounterName}' is a budget with runs of its own",
                    "--column",
                    $"budget={CounterName}"
                )
            );
        return values;
    }

    private static string StatedConditions(ImportedRun run) =>
        string.Join(' ', run.Conditions.Where(condition => condition.Role is not null));

    private ImportedRun AtShare(ImportedRun step, SheetRow row, double percent)
    {
        if (percent is < 0 or > 100)
            throw table.Fault(
                row,
                $"its '{CounterName}' is no percentage; give --column evaluations=NAME if it counts evaluations"
            );
        var known = step.Budget ?? table.Options.Suite?.BudgetIn(step.Problem.Dimension);
        if (known is null)
            collector.Note(
                "Milestones are taken as percentages of 10000·D evaluations; --suite names the competition."
            );
        var budget = known ?? 10_000L * step.Problem.Dimension;
        return step with { Budget = budget, Evaluations = (long)(budget * (decimal)percent / 100) };
    }

    // A new run starts where the count does not rise. But a numbered run's rows may have been sorted by another column.
    private List<List<ImportedRun>> Split(IEnumerable<int> group)
    {
        var isSortable =
            values[group.First()].Run is not null && group.DistinctBy(place => counts[place]).Count() == group.Count();
        List<List<ImportedRun>> courses = [];
        int? before = null;
        foreach (var place in isSortable ? group.OrderBy(place => counts[place]) : group)
        {
            // Loggers often write a run's last row twice.
            var isRepeat =
                hasSteps
                && before is { } last
                && counts[place] == counts[last]
                && values[place].Best == values[last].Best;
            if (before is null || (counts[place] <= counts[before.Value] && !isRepeat))
                courses.Add([]);
            courses[^1].Add(values[place]);
            before = place;
        }
        return courses;
    }

    private bool HasEqualBlocks(IEnumerable<int> group)
    {
        var blocks = group.CountBy(place => counts[place]).Select(block => block.Value).ToList();
        return blocks is [> 1, _, ..] && blocks.TrueForAll(size => size == blocks[0]);
    }

    /// <summary>−1 if the result gets better, +1 if it gets worse, and otherwise 0.</summary>
    private static int Change(ImportedRun before, ImportedRun after) =>
        before.Violation > 0 || after.Violation > 0
            ? 0
            : Math.Sign(Nullable.Compare(Loss(after) ?? Loss(before), Loss(before) ?? Loss(after)));

    private static double? Loss(ImportedRun step) => step.Error ?? (step.Problem.Maximize ? -step.Best : step.Best);

    private void AskIfWorse(List<int> changes)
    {
        if (
            !changes.Contains(+1)
            || table.Options.Rows == ColumnRole.Evaluations
            || (table.IsSaidToHaveSteps && changes.Contains(-1))
        )
            return;
        List<Answer> answers = changes.Contains(-1) ? [] : [new("larger values are better", "--maximize", "*")];
        if (counter is not null && !table.IsSaidToHaveSteps)
        {
            answers.Add(
                new("they are a run's current values, of which the best counts", "--column", $"progress={CounterName}")
            );
            answers.Add(
                new($"each value of '{CounterName}' has runs of its own", "--column", $"setting={CounterName}")
            );
        }
        throw Question.About(table, "has steps of a run whose values get worse", answers);
    }

    private ImportedRun RunOf(List<ImportedRun> steps)
    {
        var last = steps[^1];
        var feasible = steps.FindAll(step =>
            step is { Status: TrialStatus.Ok, Best: not null } && !(step.Violation > 0)
        );

        // One failed evaluation ends no run, and what changes along a run is no setting.
        var hasFailed =
            feasible.Count == 0 || (last.Status != TrialStatus.Ok && table.Options.Rows != ColumnRole.Evaluations);
        var conditions = last
            .Conditions.Where(condition => steps.TrueForAll(step => step.Conditions.Contains(condition)))
            .ToList();
        if (hasFailed)
            return last with { Conditions = conditions };

        // Where a table has only errors, they stand in for the values.
        var maximize = last.Problem.Maximize && !feasible.TrueForAll(step => step.Best == step.Error);
        var points = feasible.Select(step => new TracePoint(Math.Max(1, step.Evaluations), step.Best!.Value));
        return (maximize ? feasible.MaxBy(step => step.Best)! : feasible.MinBy(step => step.Best)!) with
        {
            Problem = steps[0].Problem,
            Line = steps[0].Line,
            Conditions = conditions,
            Evaluations = last.Evaluations,
            Trace = IsTimed ? DataBlocks.Improvements(points, maximize) : [],
        };
    }
}
