using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>The file of a CEC competition: all runs of one algorithm on one function in one dimension.</summary>
internal sealed class MatrixTable(ImportFile file, MatrixName name, MatrixShape shape, ImportOptions options)
    : IResultTable
{
    private static int DimensionFrom2024 => Competitions.Named("cec2024")!.Dimensions!.Single();

    public TableKind Kind => TableKind.Runs;

    private int Rows => shape.Errors.Rows.Length;
    private bool IsRaw => options.Values == ValueKind.Raw;

    /// <summary>Null for a file in a folder whose name does not make it a matrix.</summary>
    /// <exception cref="InputException">The user named such a file, or its numbers contradict its name.</exception>
    public static MatrixTable? Of(ImportFile file, NumberMatrix matrix, ImportOptions options)
    {
        if (MatrixName.Of(file) is not { } name)
        {
            return file.IsNamed
                ? throw new InputException(
                    file.Path,
                    null,
                    "has numbers but no header, and its name does not give the function; "
                        + "name a competition's matrix like jSO_5_10.txt, for function 5 in 10-D"
                )
                : null;
        }
        if (!file.IsNamed && name.IsPlain && !MatrixCheckpoints.IsUsual(matrix.Rows.Length))
            return null;
        var shape = MatrixShape.Of(matrix, file.Path, MatrixCheckpoints.RowsIn(options.Suite))
            ?? throw new InputException(
                file.Path,
                null,
                "is no matrix of best errors so far, as its numbers rise from row to row; if its rows are a "
                    + "competition's checkpoints all the same, give --suite, or else give it a header"
            );
        return shape.MeanColumn is { } mean
            ? throw new InputException(
                file.Path,
                null,
                Invariant(
                    $"has the mean of its first {mean} runs after them; remove the statistics, and keep only the runs"
                )
            )
            : new MatrixTable(file, name, shape, options);
    }

    public void AddTo(RunCollector collector)
    {
        if (!collector.IsNew(file.Path))
            return;
        var dimension = Dimension();
        var checkpoints = shape.Checkpoints ?? Checkpoints(dimension, collector);
        var label = Invariant($"F{name.Function}");
        var blank = new ImportedRun(name.Algorithm, ImportedRun.ProblemNamed(label, dimension, false), 1, file.Path)
        {
            Origin = Rows >= 1000 ? RunOrigin.MatrixFrom2024 : RunOrigin.Matrix,
            Budget = checkpoints?[^1],
            Qualifier = name.Variant,
        };
        var runs = Enumerable.Range(0, shape.Errors.Width).Select(column => Run(blank, column, checkpoints)).ToList();
        runs.ForEach(collector.Add);
        collector.Understood(file.Path, shape.Description);
        Warn(runs, collector);
    }

    private int Dimension()
    {
        if (name.Dimension < 2)
            throw new InputException(
                file.Path,
                null,
                Invariant($"is named as function {name.Function} in {name.Dimension}-D; ")
                    + "if the dimension comes first, mark it, as in jSO_D10_F5.txt"
            );
        return name.Dimension
            ?? options.Dimension
            ?? (Rows >= 1000 || options.Suite is { IsRenumbered: true } ? DimensionFrom2024 : (int?)null)
            ?? throw new InputException(file.Path, null, "has no dimension in its name; give --dimension");
    }

    private long[]? Checkpoints(int dimension, RunCollector collector)
    {
        if (Rows == 1)
            return null;
        if (Rows < MatrixCheckpoints.RowsIn(options.Suite))
            throw new InputException(
                file.Path,
                null,
                Invariant(
                    $"has {Rows} of the {MatrixCheckpoints.RowsIn(options.Suite)} checkpoints of "
                        + $"{options.Suite!.Name}, "
                ) + "so it may be cut off; restore it, or keep only its last row if that has the final errors"
            );
        var suite = options.Suite ?? MatrixCheckpoints.SuiteOf(Rows, endsWithEvaluations: shape.Used is not null);
        var checkpoints = MatrixCheckpoints.Of(Rows, dimension, suite);
        if (checkpoints is null && Rows == 16 && options.Suite is null)
            collector.Note("Matrices of 16 rows fit several competitions, so without --suite they give no traces.");
        else if (checkpoints is null)
            collector.Warn(
                file.Path,
                Invariant($"has {Rows} checkpoints, which {options.Suite?.Name ?? "a competition"} does not have in ")
                    + Invariant(
                        $"{dimension}-D, so it may be cut off; its last one is taken as the result, without traces"
                    )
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
        var errors = Array.ConvertAll(shape.Errors.Column(column), value =>
            !IsRaw && value <= MatrixShape.Solved ? 0 : value
        );
        var run = blank with { Run = column + 1 };
        if (double.IsNaN(errors[^1]))
            return run with { Status = TrialStatus.Failed };
        long? used = shape.Used?[column] is > 0 and var count ? Reconciled(count, errors, checkpoints) : null;
        var solvedAt = !IsRaw && errors[^1] == 0 ? used : null;
        var end = used ?? checkpoints?[^1] ?? 0;

        // A run that stops early fills its remaining rows with its last error.
        var points = (checkpoints ?? [])
            .Zip(errors, (evaluations, error) => new TracePoint(evaluations, error))
            .Where(point => point.Evaluations > 0 && point.Evaluations < end)
            .Where(point => point.Value >= errors[^1] && (solvedAt is null || point.Value > 0));
        return run with
        {
            Evaluations = end,
            Best = errors[^1],
            Error = IsRaw ? null : errors[^1],
            StatedSolvedAt = solvedAt,
            Trace = checkpoints is null ? [] : DataBlocks.Improvements([.. points, new(end, errors[^1])], false),
        };
    }

    // Entrants have put the whole budget in the last row, or a checkpoint's number. The checkpoints are believed.
    private long Reconciled(long stated, double[] errors, long[]? checkpoints)
    {
        if (checkpoints is null)
            return stated;
        var settled = Array.FindLastIndex(errors, error => error != errors[^1]) + 1;
        var least = Math.Max(Rows + 2, settled > 0 ? checkpoints[settled - 1] : 0);
        var isSolved = !IsRaw && errors[^1] == 0;
        if (isSolved)
            return stated >= least && stated <= checkpoints[settled] ? stated : checkpoints[settled];
        return stated >= least ? stated : checkpoints[^1];
    }

    private void Warn(List<ImportedRun> runs, RunCollector collector)
    {
        if (!IsRaw && shape.Errors.Rows[^1].Any(error => error < -1e-3))
            throw new InputException(
                file.Path,
                shape.Errors.LineOf(Rows - 1),
                "has negative errors; if these are the function's own values, give --values raw"
            );
        var contradicted = runs.Zip(shape.Used ?? [])
            .Count(each => each is ({ Status: TrialStatus.Ok }, > 0) && each.First.Evaluations != each.Second);
        if (contradicted > 0)
            collector.Warn(
                file.Path,
                Invariant(
                    $"has evaluations in its last row that its checkpoints contradict, for {contradicted} of its runs; "
                ) + "those end at the first checkpoint that shows them solved, or else at the last"
            );
        if (shape.Rises > 0)
            collector.Warn(file.Path, "has errors that rise; each run's last one is taken as its result");
        if (runs.Count(run => run.Status != TrialStatus.Ok) is > 0 and var failed)
            collector.Warn(file.Path, Invariant($"has no result for {failed} of its runs; those count as failed"));
        if (runs.Exists(run => run is { Error: 0, StatedSolvedAt: null, Trace.Length: > 0 }))
            collector.Note(
                "A matrix without a row of evaluations shows a run as solved only at its next checkpoint, "
                    + "which makes it look slower than it was."
            );
    }
}
