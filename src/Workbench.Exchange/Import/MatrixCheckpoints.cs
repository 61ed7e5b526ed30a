namespace Workbench.Exchange.Import;

/// <summary>The evaluations at which the competitions record a run, as told by the number of rows.</summary>
internal static class MatrixCheckpoints
{
    private static readonly int[] Percents2013 = [1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
    private static readonly int[] Percents2014 = [1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];

    public static bool IsUsual(int rows) => rows is 11 or 14 or 16 or 1000 or 1001;

    /// <summary>The competition that wrote such matrices; null for 16 rows alone, which fit three of them.</summary>
    public static Suite? SuiteOf(int rows, bool endsWithEvaluations) =>
        rows switch
        {
            11 => Suite.Named("cec2013"),
            14 => Suite.Named("cec2017"),
            16 when endsWithEvaluations => Suite.Named("cec2022"),
            1000 or 1001 => Suite.Named("cec2024"),
            _ => null,
        };

    /// <summary>
    /// Null if the suite has no such layout. A 0 stands for the row after initialisation, whose cost is not recorded.
    /// </summary>
    public static long[]? Of(int rows, int dimension, Suite? suite) =>
        (rows, suite?.BudgetIn(dimension)) switch
        {
            (11, { } budget) => Array.ConvertAll(Percents2013, percent => budget * percent / 100),
            (14, { } budget) => Array.ConvertAll(Percents2014, percent => budget * percent / 100),
            (16, { } budget) when suite!.HasPowerCheckpoints => Powers(dimension, budget),
            (1000 or 1001, { } budget) => [.. Enumerable.Range(1001 - rows, rows).Select(step => budget * step / 1000)],
            _ => null,
        };

    // Where the power is whole, rounding could put it just below.
    private static long[] Powers(int dimension, long budget) =>
        [.. Enumerable.Range(0, 16).Select(k => (long)(Math.Pow(dimension, k / 5.0 - 3) * budget + 1e-6))];
}
