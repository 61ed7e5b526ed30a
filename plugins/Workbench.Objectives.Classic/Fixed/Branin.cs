namespace Workbench.Objectives.Classic.Fixed;

[Objective("classic/f17", Name = "Branin", Group = Fixed, Cites = Yao, Dimension = 2, Summary = "Three global minima.")]
public sealed class Branin() : FixedFunction(new([-5, 0], [10, 15]), 0.397887357729738, [Math.PI, 2.275])
{
    public override Lanes EvaluateBatch(Span<Lanes> x) =>
        Square(x[1] - 5.1 * Square(x[0] / (2 * Math.PI)) + 5 * x[0] / Math.PI - 6)
        + (10 - 1.25 / Math.PI) * Cos(x[0])
        + 10;
}
