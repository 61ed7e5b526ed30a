namespace Workbench.Analysis.Traces;

/// <summary>
/// The targets and the counts of evaluations at which traces are read: those at which our own traces are exact.
/// </summary>
internal static class Checkpoints
{
    /// <summary>COCO's 51 target errors, five a decade from 1e2 to 1e-8.</summary>
    public static IReadOnlyList<double> Targets { get; } =
    [.. Enumerable.Range(0, 51).Select(k => Math.Pow(10, (10 - k) / 5.0))];

    /// <summary>The percentages of the budget at which algorithms are ranked.</summary>
    public static IReadOnlyList<int> Percents { get; } = [1, 2, 3, .. Enumerable.Range(1, 20).Select(step => 5 * step)];

    /// <summary>The percentages of the budget at which recorded series are read.</summary>
    public static IReadOnlyList<double> SeriesPercents { get; } =
    [0.1, 0.2, 0.5, 1, 1.5, 2, 3, 4, .. Enumerable.Range(2, 39).Select(step => 2.5 * step)];

    /// <summary>Twenty counts of evaluations a decade.</summary>
    public static IReadOnlyList<long> Grid { get; } =
    [.. Enumerable.Range(0, 20 * 18).Select(k => (long)Math.Pow(10, k / 20.0))];

    public static long AtPercent(long horizon, int percent) => Math.Max(1, (long)((Int128)horizon * percent / 100));

    /// <summary>Twenty a decade, and the <see cref="Percents"/>, in order up to the horizon itself.</summary>
    public static long[] UpTo(long horizon) =>
        [
            .. Grid.TakeWhile(evaluations => evaluations < horizon)
                .Union(Percents.Select(percent => AtPercent(horizon, percent)))
                .Order(),
        ];
}
