using Workbench.Core.Suites;

namespace Workbench.Exchange.Import;

/// <summary>The evaluations at which the competitions record a run, as told by the number of rows.</summary>
internal static class MatrixCheckpoints
{
    public static bool IsUsual(int rows) => rows is 11 or 14 or 16 or 1000 or 1001;

    /// <summary>How many a suite's files have; null for a suite without a competition.</summary>
    public static int? RowsIn(Edition? edition) =>
        edition?.Suite.Checkpoints switch
        {
            CheckpointRule.Tenths => 11,
            CheckpointRule.Percentages => 14,
            CheckpointRule.Powers => 16,
            _ => null,
        };

    /// <summary>The competition that wrote such matrices; null for 16 rows alone, which fit three of them.</summary>
    public static Edition? SuiteOf(int rows, bool endsWithEvaluations) =>
        rows switch
        {
            11 => Edition.Named("cec2013"),
            14 => Edition.Named("cec2017"),
            16 when endsWithEvaluations => Edition.Named("cec2022"),
            1000 or 1001 => Edition.Named("cec2024"),
            _ => null,
        };

    /// <summary>
    /// Null if the suite has no such layout. A 0 stands for the row after initialisation, whose cost is not recorded.
    /// </summary>
    public static long[]? Of(int rows, int dimension, Edition? edition) =>
        (rows, edition?.BudgetIn(dimension)) switch
        {
            (11, { } budget) => CheckpointRule.Tenths.In(dimension, budget),
            (14, { } budget) => CheckpointRule.Percentages.In(dimension, budget),
            (16, { } budget) when edition!.Suite.Checkpoints == CheckpointRule.Powers => CheckpointRule.Powers.In(
                dimension,
                budget
            ),
            (1000, { } budget) => CheckpointRule.Thousandths.In(dimension, budget),
            (1001, { } budget) => [0, .. CheckpointRule.Thousandths.In(dimension, budget)],
            _ => null,
        };
}
