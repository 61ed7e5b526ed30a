using Workbench.Core.Files;
using static System.FormattableString;

namespace Workbench.Exchange.Import;

/// <summary>A competition's matrix, taken apart. Errors never rise, which tells them from the rest.</summary>
/// <param name="Errors">A row for each checkpoint, and a column for each run.</param>
/// <param name="Checkpoints">The evaluations of each row, if the file has them in its first column.</param>
/// <param name="Used">The evaluations of each run, if the file has them in its last row.</param>
/// <param name="IsTransposed">Whether the file has a row for each run.</param>
internal sealed record MatrixShape(NumberMatrix Errors, long[]? Checkpoints, long[]? Used, bool IsTransposed)
{
    /// <summary>The competitions count an error up to this as 0.</summary>
    public const double Solved = 1e-8;

    /// <summary>Null if the numbers fall neither down the columns nor along the rows.</summary>
    /// <param name="matrix">All the file's numbers.</param>
    /// <param name="path">For messages.</param>
    /// <param name="statedRows">The checkpoints of the suite that the user named. So many rows may rise.</param>
    /// <exception cref="InputException">The last row is neither errors nor evaluations.</exception>
    public static MatrixShape? Of(NumberMatrix matrix, string path, int? statedRows)
    {
        if (matrix.Width == 1 || matrix.Rows.Length == 1)
            return OfList(matrix.Width == 1 ? matrix : matrix.Transposed(), path);

        // Where runs are sorted by their result, the numbers may fall both ways.
        var shape = WithRunsInColumns(matrix, isTransposed: false);
        if (shape.Rises > 0 && WithRunsInColumns(matrix.Transposed(), isTransposed: true) is { Rises: 0 } turned)
            return turned.Errors.Rows.Length > 2 ? turned : null;
        if (shape.Rises > 0.1 * matrix.Width * matrix.Rows.Length && shape.Errors.Rows.Length != statedRows)
            return null;
        if (shape.Errors.Rows is [.., var before, var last] && Rising(before, last) > matrix.Width / 2)
            throw new InputException(
                path,
                matrix.LineOf(shape.Errors.Rows.Length - 1),
                "this row is above the one before, so it holds no errors, "
                    + "nor is it a last row of whole numbers of evaluations; remove it"
            );
        return shape;
    }

    /// <summary>How often an error is above the one before it.</summary>
    public int Rises => Errors.Rows.Zip(Errors.Rows.Skip(1), Rising).Sum();

    /// <summary>
    /// The column that is the mean of those before it in every row, and so no run; null if there is none.
    /// </summary>
    public int? MeanColumn =>
        Enumerable
            .Range(2, Math.Max(0, Errors.Width - 2))
            .TakeLast(5)
            .Where(IsMeanOfEarlier)
            .Select(column => (int?)column)
            .FirstOrDefault();

    private bool IsMeanOfEarlier(int column)
    {
        var rows = Array.ConvertAll(Errors.Rows, row =>
            (Own: row[column], Mean: row[..column].Average(), Spread: row[..column].Max() - row[..column].Min())
        );
        return rows.Count(row => row.Spread > 0.01 * Math.Abs(row.Mean)) > 3
            && rows.All(row => Math.Abs(row.Own - row.Mean) <= 1e-3 * row.Spread + 1e-5 * Math.Abs(row.Mean));
    }

    // One number for each run, or the course of a single run.
    private static MatrixShape OfList(NumberMatrix column, string path)
    {
        var course = WithRunsInColumns(column, isTransposed: false);
        var rows = course.Errors.Rows;
        if (course.Rises == 0 && MatrixCheckpoints.IsUsual(rows.Length))
            return course;
        if (course.Rises == 0 && rows.Length > 8 && rows.DistinctBy(row => row[0]).Count() > 5)
            throw new InputException(
                path,
                null,
                "has one list of falling numbers, which could be one run's progress or the sorted results of many; "
                    + "if they are results, sort them the other way"
            );
        return new MatrixShape(column.Transposed(), null, null, IsTransposed: false);
    }

    private static MatrixShape WithRunsInColumns(NumberMatrix matrix, bool isTransposed)
    {
        var first = matrix.Column(0);
        var isCounting =
            matrix.Width > 1 && first.Length > 2 && first.Zip(first.Skip(1)).All(pair => pair.First < pair.Second);
        long[]? checkpoints = null;
        if (isCounting)
        {
            matrix = matrix.WithoutFirstColumn();

            // Row numbers and shares of the budget end at 100 or at the number of rows.
            checkpoints = first[^1] > Math.Max(100, first.Length) ? Counts(first) : null;
        }
        return !isCounting && UsedEvaluations(matrix) is { } used
            ? new MatrixShape(matrix.WithoutLastRow(), null, used, isTransposed)
            : new MatrixShape(matrix, checkpoints, null, isTransposed);
    }

    private static long[]? UsedEvaluations(NumberMatrix matrix)
    {
        if (matrix.Rows is not [.., var before, var last] || Counts(last) is not { } counts)
            return null;
        var rises = matrix.Rows.Length > 2 && Rising(before, last) > 0;
        var areLarge = counts.Max() >= 10;
        if (matrix.Rows.Length == 17 ? rises || areLarge : rises && areLarge)
            return counts;

        // Errors can be above the budget. But runs do not all jump to one round number in their last step.
        var isBudget = counts.All(count => count == counts[0] && count > 0 && count % 10_000 == 0);
        return matrix.Rows.Length == 1001 && isBudget && !before.SequenceEqual(last) ? counts : null;
    }

    private static long[]? Counts(double[] values) =>
        values.All(value => LogText.Count(value) is not null) ? Array.ConvertAll(values, value => (long)value) : null;

    // Rows may be printed with different numbers of digits.
    private static int Rising(double[] before, double[] after) =>
        before.Zip(after).Count(pair => pair.Second > pair.First + Solved + 1e-5 * Math.Abs(pair.First));

    public string Description =>
        Errors.Rows.Length == 1
            ? "a list of final errors, one for each run"
            : Invariant($"a competition's matrix of errors, with {Errors.Rows.Length} checkpoints in ")
                + (IsTransposed ? "columns and runs in rows" : "rows and runs in columns")
                + (Checkpoints is null ? "" : "; the evaluations of each checkpoint come first")
                + (Used is null ? "" : "; the evaluations that each run used come last");
}
