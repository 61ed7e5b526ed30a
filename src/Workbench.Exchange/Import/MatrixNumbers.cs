namespace Workbench.Exchange.Import;

/// <summary>What the numbers of a competition's matrix say about its last row, and against its form.</summary>
internal static class MatrixNumbers
{
    /// <summary>How often an error is above the one before it.</summary>
    public static int Rises(NumberMatrix errors) => errors.Rows.Zip(errors.Rows.Skip(1), Rising).Sum();

    public static bool IsCounting(double[] column) => column.Zip(column.Skip(1)).All(pair => pair.First < pair.Second);

    /// <summary>Null unless the last row holds the evaluations that each run used.</summary>
    public static long[]? UsedEvaluations(NumberMatrix matrix)
    {
        if (matrix.Rows is not [.., var before, var last] || !last.All(value => LogText.Count(value) is not null))
            return null;

        // From 2024 it may be either. Errors can be above the budget, but do not all jump to one round number.
        var isBudget =
            last.All(count => count == last[0] && count > 0 && count % 10_000 == 0) && !before.SequenceEqual(last);
        var isExtra = MatrixCheckpoints.IsUsual(matrix.Rows.Length - 1);
        var holdsCounts =
            isExtra && (Rising(before, last) > 0 || isBudget || (matrix.Rows.Length == 17 && last.Max() >= 10));
        return holdsCounts ? Array.ConvertAll(last, value => (long)value) : null;
    }

    /// <summary>
    /// The column that is the mean of those before it in every row, and so no run; null if there is none.
    /// </summary>
    public static int? MeanColumn(NumberMatrix errors) =>
        Enumerable
            .Range(2, Math.Max(0, errors.Width - 2))
            .TakeLast(5)
            .Where(column => IsMeanOfEarlier(errors, column))
            .Cast<int?>()
            .FirstOrDefault();

    private static bool IsMeanOfEarlier(NumberMatrix errors, int column)
    {
        var rows = Array.ConvertAll(errors.Rows, row =>
            (Own: row[column], Mean: row[..column].Average(), Spread: row[..column].Max() - row[..column].Min())
        );
        return rows.Count(row => row.Spread > 0.01 * Math.Abs(row.Mean)) > 3
            && rows.All(row => Math.Abs(row.Own - row.Mean) <= 1e-3 * row.Spread + 1e-5 * Math.Abs(row.Mean));
    }

    // Rows may be printed with different numbers of digits.
    private static int Rising(double[] before, double[] after) =>
        before.Zip(after).Count(pair => pair.Second > pair.First + MatrixTable.Solved + 1e-5 * Math.Abs(pair.First));
}
