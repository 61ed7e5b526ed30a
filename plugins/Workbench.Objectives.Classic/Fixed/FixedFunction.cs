namespace Workbench.Objectives.Classic.Fixed;

/// <summary>
/// f14 to f23 of Yao, Liu and Lin, with the constants of the file that came with the grey wolf optimiser.
/// </summary>
public abstract class FixedFunction(Bounds bounds, double optimum, double[] point) : LaneObjective
{
    private protected const string Fixed = "fixed dimension";
    private protected const string Yao = "Yao, Liu and Lin 1999";

    public sealed override Bounds Bounds => bounds;
    public sealed override double? Optimum => optimum;
    public sealed override IReadOnlyList<double> OptimumPoint => Array.AsReadOnly(point);
}
