using Workbench.Sdk.Vectors;

namespace Workbench.Sdk.Hosting;

/// <summary>
/// Thins a trial's improvements to a few hundred at most, whatever the budget, while keeping both views of convergence
/// exact: when each target error was first reached, and the best value at each checkpoint.
/// </summary>
internal sealed class TraceRecorder(long budget, long[]? further = null)
{
    // COCO's targets, 1e2 to 1e-8, and its grid of 20 evaluation counts a decade.
    private static readonly double[] Targets =
    [
        .. Enumerable.Range(0, 51).Select(k => Exponentials.Pow(10, (10 - k) / 5.0)),
    ];
    private static readonly long[] Grid =
    [
        .. Enumerable.Range(0, 361).Select(k => (long)Exponentials.Pow(10, k / 20.0)),
        long.MaxValue,
    ];

    // The checkpoints of the CEC competitions up to 2017 are among these.
    private static readonly int[] Percents = [1, 2, 3, .. Enumerable.Range(1, 20).Select(k => 5 * k)];

    private readonly List<Sample> samples = new(128);
    private int nextTarget;
    private int nextGrid;
    private int nextPercent;
    private int nextFurther;
    private bool lastIsKept = true;
    private long checkpoint;

    public void Improved(long evaluations, double value, double? error)
    {
        var reachedTarget = false;
        for (; nextTarget < Targets.Length && error <= Targets[nextTarget]; nextTarget++)
            reachedTarget = true;

        if (lastIsKept || evaluations > checkpoint)
            samples.Add(new Sample(evaluations, value));
        else
            samples[^1] = new Sample(evaluations, value);

        lastIsKept = reachedTarget || samples.Count == 1;
        if (evaluations > checkpoint)
            checkpoint = CheckpointFrom(evaluations);
    }

    public IReadOnlyList<Sample> Finish() => samples;

    private long CheckpointFrom(long evaluations)
    {
        while (Grid[nextGrid] < evaluations)
            nextGrid++;
        while (ShareOfBudget(Percents[nextPercent]) < evaluations)
            nextPercent++;
        while (nextFurther < further?.Length && further[nextFurther] < evaluations)
            nextFurther++;
        var usual = Math.Min(Grid[nextGrid], ShareOfBudget(Percents[nextPercent]));
        return nextFurther < further?.Length ? Math.Min(usual, further[nextFurther]) : usual;
    }

    private long ShareOfBudget(int percent) => budget / 100 * percent + budget % 100 * percent / 100;
}
