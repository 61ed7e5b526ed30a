namespace Workbench.Objectives.Cec.Constrained;

internal static class Boxes
{
    /// <summary>A box from runs of variables that have the same range.</summary>
    public static Bounds Box(params (int Count, double Lower, double Upper)[] runs) =>
        new(
            [.. runs.SelectMany(run => Enumerable.Repeat(run.Lower, run.Count))],
            [.. runs.SelectMany(run => Enumerable.Repeat(run.Upper, run.Count))]
        );
}
