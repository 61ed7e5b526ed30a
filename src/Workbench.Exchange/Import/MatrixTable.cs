using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>The file of a CEC competition: all runs of one algorithm on one function in one dimension.</summary>
/// <param name="table">Its labels and options.</param>
/// <param name="errors">A row for each checkpoint, and a column for each run.</param>
/// <param name="used">The evaluations of each run, if the file has them in its last row.</param>
internal sealed class MatrixTable(HeadedTable table, NumberMatrix errors, long[]? used) : IResultTable
{
    /// <summary>The competitions count an error up to this as 0.</summary>
    public const double Solved = 1e-8;

    private readonly ImportOptions options = table.Options;
    private readonly OuterLabels names = table.Outer;

    public TableKind Kind => TableKind.Runs;

    public IEnumerable<string> Algorithms => [];

    private int Rows => errors.Rows.Length;
    private bool IsRaw => options.Values == ValueKind.Raw;
    private string Objective => names[ColumnRole.Objective] ?? names.Numbered!.Objective;

    /// <summary>Null unless its name has a function's number, and it has as many rows as a competition's.</summary>
    /// <exception cref="InputException">Its numbers contradict that.</exception>
    public static MatrixTable? Of(HeadedTable table, NumberMatrix matrix)
    {
        var isStated = table.Options.Rows is not null;
        var isFunction = table.Outer[ColumnRole.Objective] is { } label
            ? FunctionLabel.Of(label) is not null
            : table.Outer.Numbered is not null;
        var places = table.Places.Where(place => table.Roles[place] is null).ToArray();
        if (
            !isFunction
            || table.Roles.Any(role => role is not (null or ColumnRole.Ignore))
            || places.Length < (isStated ? 1 : 2)
        )
            return null;

        matrix = matrix.WithColumns(places);
        var used = MatrixNumbers.UsedEvaluations(matrix);
        var errors = used is null ? matrix : matrix with { Rows = matrix.Rows[..^1] };
        var suiteRows = MatrixCheckpoints.RowsIn(table.Options.Suite);
        if (!MatrixCheckpoints.IsUsual(errors.Rows.Length) || errors.Rows.Length < suiteRows)
            return null;
        if (MatrixNumbers.IsCounting(errors.Column(0)))
        {
            var first = table.NameOf(places[0]);
            string[] curves = isStated ? [] : ["--rows", "checkpoint"];
            throw Question.About(
                table,
                "has a first column that only rises, and so is no run",
                new("it counts the evaluations", [.. curves, "--column", $"evaluations={first}"]),
                new("it numbers the rows", "--column", $"ignore={first}")
            );
        }
        if (MatrixNumbers.MeanColumn(errors) is { } mean)
            throw Question.About(
                table,
                Invariant($"has the mean of its first {mean} runs after them"),
                new Answer(
                    "all its further columns are statistics",
                    [.. places[mean..].SelectMany(place => (string[])["--column", $"ignore={table.NameOf(place)}"])]
                )
            );

        // Some entrants logged current errors, and the organisers scored those by their last row.
        var risesOften = MatrixNumbers.Rises(errors) > 0.1 * errors.Width * errors.Rows.Length;
        return risesOften && !isStated && errors.Rows.Length != suiteRows ? null : new MatrixTable(table, errors, used);
    }

    public void AddTo(RunCollector collector)
    {
        if (!collector.IsNew(table.Path))
            return;
        var dimension = Dimension();
        var checkpoints = Checkpoints(dimension, collector);
        var algorithm = names[ColumnRole.Algorithm]
            ?? names.Numbered?.Algorithm
            ?? names.Algorithm(hasObjectives: true);
        var blank = new ImportedRun(algorithm, ImportedRun.ProblemNamed(Objective, dimension, false), 1, table.Path)
        {
            Origin = Rows >= 1000 ? RunOrigin.MatrixFrom2024 : RunOrigin.Matrix,
            Budget = checkpoints?[^1],
            Qualifier = names.Numbered?.Variant ?? "",
        };
        var runs = Enumerable.Range(0, errors.Width).Select(column => Run(blank, column, checkpoints)).ToList();
        runs.ForEach(collector.Add);
        var ending = used is null ? "" : "; the evaluations that each run used come last";
        collector.Understood(
            table.Path,
            Invariant($"a competition's matrix of errors, with {Rows} checkpoints of each run{ending}")
        );
        Warn(runs, collector);
    }

    private int Dimension()
    {
        if (names.Numbered is { Dimension: < 2 } name)
            throw table.Fault(
                Invariant($"is named as function {name.Function} in {name.Dimension}-D; ")
                    + "if the dimension comes first, mark it, as in jSO_D10_F5.txt"
            );
        var isFrom2024 = Rows >= 1000 || options.Suite is { IsRenumbered: true };
        var stated = names[ColumnRole.Dimension] is { } text
            ? LogText.SmallCount(LogText.Number(text)) ?? DimensionText.In(text)
            : null;
        return (stated > 0 ? stated : null)
            ?? names.Numbered?.Dimension
            ?? options.Dimension
            ?? (isFrom2024 ? Competitions.Named("cec2024")!.Dimensions!.Single() : (int?)null)
            ?? throw table.Fault("has no dimension in its name; give --dimension");
    }

    private long[]? Checkpoints(int dimension, RunCollector collector)
    {
        var suite = options.Suite ?? MatrixCheckpoints.SuiteOf(Rows, endsWithEvaluations: used is not null);
        var checkpoints = MatrixCheckpoints.Of(Rows, dimension, suite);
        if (checkpoints is null && suite is null)
            collector.Note("Matrices of 16 rows fit several competitions, so without --suite they give no traces.");
        else if (checkpoints is null)
            collector.Warn(
                table.Path,
                Invariant($"has {Rows} checkpoints, which {suite!.Name} does not have in {dimension}-D, ")
                    + "so it gives final results but no traces"
            );
        else if (options.Suite is null)
            collector.Note(
                Invariant($"Matrices of {Rows} checkpoints are taken to have the budget and the checkpoints of ")
                    + $"{suite!.Name}; --suite names the competition."
            );
        return checkpoints;
    }

    private ImportedRun Run(ImportedRun blank, int column, long[]? checkpoints)
    {
        var course = Array.ConvertAll(errors.Column(column), value => !IsRaw && value <= Solved ? 0 : value);
        var final = course[^1];
        var run = blank with { Run = column + 1 };
        if (double.IsNaN(final))
            return run with { Status = TrialStatus.Failed };
        long? spent = used?[column] is > 0 and var count ? Reconciled(count, course, checkpoints) : null;
        var solvedAt = !IsRaw && final == 0 ? spent : null;
        var end = spent ?? checkpoints?[^1] ?? 0;

        // A run that stops early fills its remaining rows with its last error.
        var points = (checkpoints ?? [])
            .Zip(course, (evaluations, error) => new TracePoint(evaluations, error))
            .Where(point => point.Evaluations > 0 && point.Evaluations < end)
            .Where(point => point.Value >= final && (solvedAt is null || point.Value > 0));
        return run with
        {
            Evaluations = end,
            Best = final,
            Error = IsRaw ? null : final,
            StatedSolvedAt = solvedAt,
            Trace = checkpoints is null ? [] : DataBlocks.Improvements([.. points, new(end, final)], false),
        };
    }

    // Entrants have put the whole budget in the last row, or a checkpoint's number. The checkpoints are believed.
    private long Reconciled(long stated, double[] course, long[]? checkpoints)
    {
        if (checkpoints is null)
            return stated;
        var settled = Array.FindLastIndex(course, error => error != course[^1]) + 1;
        var least = Math.Max(Rows + 2, settled > 0 ? checkpoints[settled - 1] : 0);
        if (!IsRaw && course[^1] == 0)
            return stated >= least && stated <= checkpoints[settled] ? stated : checkpoints[settled];
        return stated >= least ? stated : checkpoints[^1];
    }

    private void Warn(List<ImportedRun> runs, RunCollector collector)
    {
        if (!IsRaw && errors.Rows[^1].Any(error => error < -1e-3))
            throw new InputException(
                table.Path,
                errors.LineOf(Rows - 1),
                "has negative errors; if these are the function's own values, give --values raw"
            );
        var contradicted = runs.Zip(used ?? [])
            .Count(each => each is ({ Status: TrialStatus.Ok }, > 0) && each.First.Evaluations != each.Second);
        if (contradicted > 0)
            collector.Warn(
                table.Path,
                Invariant($"has evaluations in its last row that its checkpoints contradict, for {contradicted} runs; ")
                    + "those end at the first checkpoint that shows them solved, or else at the last"
            );
        if (MatrixNumbers.Rises(errors) > 0)
            collector.Warn(table.Path, "has errors that rise; each run's last one is taken as its result");
        if (runs.Count(run => run.Status != TrialStatus.Ok) is > 0 and var failed)
            collector.Warn(table.Path, Invariant($"has no result for {failed} of its runs; those count as failed"));
        if (runs.Exists(run => run is { Error: 0, StatedSolvedAt: null, Trace.Length: > 0 }))
            collector.Note(
                "A matrix without a row of evaluations shows a run as solved only at its next checkpoint, "
                    + "which makes it look slower than it was."
            );
    }
}
