using Workbench.Core.Files;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>A row's value in a column that may tell how its run was set up.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Value">The cell.</param>
/// <param name="Role">Null for a column that we do not know.</param>
internal sealed record Condition(string Name, string Value, ColumnRole? Role)
{
    public string Key { get; } = ColumnNames.Plain(Name) is { Length: > 0 } plain ? plain : Name;

    public override string ToString() => Role == ColumnRole.Metric ? Value : $"{Name}={Value}";
}

/// <summary>Keeps apart the rows of tables that were not run alike, in one file or in several.</summary>
internal static class Pooling
{
    /// <exception cref="InputException">Rows differ in a column that we do not know, or repeat a run.</exception>
    public static void Apply(RunCollector collector, ImportOptions options)
    {
        var runs = collector.Runs;
        if (runs.Exists(run => run.Conditions.Count > 0))
        {
            SplitProblems(runs, collector);
            SplitAlgorithms(runs, collector);
            AskOfUnknown(runs, options);
        }
        RefuseRepeats(runs);
    }

    // Algorithms may have had different budgets on one problem. The report warns of that.
    private static void SplitProblems(List<ImportedRun> runs, RunCollector collector)
    {
        HashSet<string> keys =
        [
            .. Varying(runs.GroupBy(ProblemOf), ColumnRole.Setting),
            .. Varying(runs.GroupBy(ProblemOf), ColumnRole.Metric),
            .. Varying(runs.GroupBy(run => (run.Algorithm, ProblemOf(run))), ColumnRole.Budget),
        ];
        for (var place = 0; keys.Count > 0 && place < runs.Count; place++)
        {
            var own = runs[place].Conditions.Where(condition => keys.Contains(condition.Key)).ToList();
            if (own.Count == 0)
                continue;
            var step = own is [{ Role: ColumnRole.Budget } budget] ? Quantity.Parse(budget.Value) : null;
            runs[place] = runs[place] with { Qualifier = string.Join(' ', own), Step = step };
            collector.Note($"Rows that differ in {NamesOf(own)} are taken as different problems.");
        }
    }

    private static void SplitAlgorithms(List<ImportedRun> runs, RunCollector collector)
    {
        var keysOf = runs.GroupBy(run => run.Algorithm)
            .ToDictionary(own => own.Key, own => Varying(own.GroupBy(ProblemOf), ColumnRole.Variant));
        for (var place = 0; place < runs.Count; place++)
        {
            var run = runs[place];
            var own = run.Conditions.Where(condition => keysOf[run.Algorithm].Contains(condition.Key)).ToList();
            if (own.Count == 0)
                continue;
            runs[place] = run with { Variant = string.Join(' ', own) };
            collector.Note($"Rows that differ in {NamesOf(own)} are taken as different algorithms.");
        }
    }

    private static void AskOfUnknown(List<ImportedRun> runs, ImportOptions options)
    {
        var samples = runs.GroupBy(SampleOf).ToList();
        var keys = Varying(samples, role: null);
        if (keys.Count == 0)
            return;

        var sample = samples.First(own => Varying([own], role: null).Count > 0);
        var key = Varying([sample], role: null).First();
        var values = sample.SelectMany(
            run => run.Conditions.Where(each => each.Key == key),
            (run, condition) => (Run: run, Condition: condition)
        );
        var first = values.First();
        var second = values.First(each => each.Condition.Value != first.Condition.Value);
        var names = runs.SelectMany(run => run.Conditions)
            .Where(each => keys.Contains(each.Key))
            .Select(each => each.Name)
            .Distinct()
            .ToList();
        var name = second.Condition.Name;
        var rest =
            names.Count > 1
                ? $", and {Phrases.List(names.Except([name]).Select(other => $"'{other}'"))} can be ignored"
                : "";
        Answer[] answers =
        [
            As("ignore", $"'{name}' only tells how a run went, so that the rows can be pooled"),
            As("setting", $"each value of '{name}' makes a problem of its own"),
            As("variant", $"each value of '{name}' makes an algorithm of its own"),
            As("violation", $"'{name}' is how far a run is from feasible"),
        ];
        var doubt =
            $"has '{second.Condition.Value}' in the column '{name}', but {PlaceOf(first.Run, second.Run)} has "
            + $"'{first.Condition.Value}' for the same algorithm and problem.";
        throw new InputException(second.Run.File, second.Run.Line, doubt + Question.Commands(options, answers));

        Answer As(string role, string words) =>
            new(
                words + rest,
                [.. names.SelectMany(each => (string[])["--column", $"{(each == name ? role : "ignore")}={each}"])]
            );
    }

    // Rows that were pasted twice would pass for more runs than there were.
    private static void RefuseRepeats(List<ImportedRun> runs)
    {
        foreach (
            var sample in runs.Where(run => run is { Origin: RunOrigin.Table, Run: not null, Quote: null })
                .GroupBy(run => (SampleOf(run), run.File))
        )
        {
            Dictionary<int, ImportedRun> firsts = [];
            if (sample.FirstOrDefault(run => !firsts.TryAdd(run.Run!.Value, run)) is { } again)
                throw new InputException(
                    again.File,
                    again.Line,
                    $"repeats the run of {PlaceOf(firsts[again.Run!.Value], again)}; keep one row for each run"
                );
        }

        var quoted = runs.Where(run => run.Quote is not null)
            .GroupBy(run => (run.Algorithm, run.Variant, ProblemOf(run)));
        if (quoted.FirstOrDefault(rows => rows.Count() > 1)?.ToList() is [var one, var other, ..])
            throw new InputException(
                other.File,
                other.Line,
                $"repeats the mean of {one.Algorithm} on {one.Problem.Objective} in {PlaceOf(one, other)}; keep one"
            );
    }

    private static HashSet<string> Varying(IEnumerable<IEnumerable<ImportedRun>> groups, ColumnRole? role) =>
        [
            .. groups.SelectMany(runs =>
                runs.SelectMany(run => run.Conditions)
                    .Where(condition => condition.Role == role)
                    .DistinctBy(condition => (condition.Key, condition.Value))
                    .CountBy(condition => condition.Key)
                    .Where(values => values.Value > 1)
                    .Select(values => values.Key)
            ),
        ];

    private static string NamesOf(List<Condition> conditions) =>
        string.Join(" or ", conditions.Select(condition => $"'{condition.Name}'"));

    private static string PlaceOf(ImportedRun run, ImportedRun seenFrom) =>
        Invariant($"line {run.Line}") + (run.File == seenFrom.File ? "" : $" of {run.File}");

    private static (string, int, string) ProblemOf(ImportedRun run) =>
        (run.Problem.Objective.ToUpperInvariant(), run.Problem.Dimension, run.Qualifier);

    private static (string, string, (string, int, string), int) SampleOf(ImportedRun run) =>
        (run.Algorithm, run.Variant, ProblemOf(run), run.Instance);
}
