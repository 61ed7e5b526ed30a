using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>Where all but the thickness are 0, every constraint can be met, but the value is NaN.</summary>
[Objective(
    "engineering/corrugated-bulkhead",
    Name = "Corrugated bulkhead",
    Cites = "Kvalie 1967",
    Group = "design",
    Dimension = 4,
    Summary = "The lightest bulkhead of a tanker within limits on its strength and its plates."
)]
public sealed class CorrugatedBulkhead : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("width", 0, 100), Range("depth", 0, 100), Range("length", 0, 100), Range("thickness", 0, 5)];
    public override double? Optimum => 6.842958010080774;
    public override IReadOnlyList<double> OptimumPoint =>
        [57.69230769230769, 34.14762034867441, 57.69230769230769, 1.05];
    public override int Inequalities => 6;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var width = x[0];
        var depth = x[1];
        var length = x[2];
        var thickness = x[3];
        var span = width + Math.Sqrt(Math.Abs(Square(length) - Square(depth)));
        return 5.885 * thickness * (width + length) / span;
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var width = x[0];
        var depth = x[1];
        var length = x[2];
        var thickness = x[3];
        var span = width + Math.Sqrt(Math.Abs(Square(length) - Square(depth)));
        values[0] = 8.94 * span - depth * thickness * (0.4 * width + length / 6);
        values[1] =
            2.2 * ScalarMath.Pow(8.94 * span, 4.0 / 3) - Square(depth) * thickness * (0.2 * width + length / 12);
        values[2] = 0.15 + 0.0156 * width - thickness;
        values[3] = 0.15 + 0.0156 * length - thickness;
        values[4] = 1.05 - thickness;
        values[5] = depth - length;
    }
}
