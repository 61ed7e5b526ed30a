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
    public static void Apply(RunCollector collector)
    {
        var runs = collector.Runs;
        if (runs.Exists(run => run.Conditions.Count > 0))
        {
            SplitProblems(runs, collector);
            SplitAlgorithms(runs, collector);
            RefuseUnknown(runs);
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

    private static void RefuseUnknown(List<ImportedRun> runs)
    {
        foreach (var sample in runs.GroupBy(SampleOf))
        {
            Dictionary<string, (Condition Condition, ImportedRun Run)> firsts = [];
            foreach (var run in sample)
            {
                foreach (var condition in run.Conditions.Where(condition => condition.Role is null))
                {
                    firsts.TryAdd(condition.Key, (condition, run));
                    var first = firsts[condition.Key];
                    if (first.Condition.Value != condition.Value)
                        throw Question(run, condition, first.Run, first.Condition);
                }
            }
        }
    }

    private static InputException Question(ImportedRun run, Condition own, ImportedRun earlier, Condition other)
    {
        var name = own.Name.All(sign => char.IsLetterOrDigit(sign) || sign == '_') ? own.Name : $"\"{own.Name}\"";
        return new InputException(
            run.File,
            run.Line,
            $"has '{own.Value}' in the column '{own.Name}', but {PlaceOf(earlier, run)} has '{other.Value}' for the "
                + $"same algorithm and problem; give --column setting={name} to make a problem of each value, "
                + $"--column variant={name} to make an algorithm of each, --column violation={name} if it "
                + $"is how far a run is from feasible, or --column ignore={name} to pool them"
        );
    }

    // Rows that were pasted twice would pass for more runs than there were.
    private static void RefuseRepeats(List<ImportedRun> runs)
    {
        var numbered = runs.Where(run => run is { Origin: RunOrigin.Table, Run: not null, Quote: null })
            .GroupBy(run => (SampleOf(run), run.File, run.Run));
        if (numbered.FirstOrDefault(rows => rows.Count() > 1)?.ToList() is [var first, var second, ..])
            throw new InputException(
                second.File,
                second.Line,
                $"repeats the run of {PlaceOf(first, second)}; keep one row for each run"
            );

        var quoted = runs.Where(run => run.Quote is not null)
            .GroupBy(run => (run.Algorithm, run.Variant, ProblemOf(run)));
        if (quoted.FirstOrDefault(rows => rows.Count() > 1)?.ToList() is [var one, var other, ..])
            throw new InputException(
                other.File,
                other.Line,
                $"repeats the mean of {one.Algorithm} on {one.Problem.Objective} in {PlaceOf(one, other)}; keep one"
            );
    }

    private static HashSet<string> Varying(IEnumerable<IEnumerable<ImportedRun>> groups, ColumnRole role) =>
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
