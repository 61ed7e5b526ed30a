using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>It declares no optimum, as the usual precision of 1e-8 would call most good trains solved.</summary>
[Objective(
    "engineering/gear-train",
    Name = "Gear train",
    Cites = "Sandgren 1990",
    Group = "design",
    Dimension = 4,
    Summary = "The teeth of four gears that come closest to the ratio 1/6.931. The least value is 2.70085714889e-12."
)]
public sealed class GearTrain : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("nA", 12, 60, step: 1),
        Range("nB", 12, 60, step: 1),
        Range("nC", 12, 60, step: 1),
        Range("nD", 12, 60, step: 1),
    ];

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var nA = x[0];
        var nB = x[1];
        var nC = x[2];
        var nD = x[3];
        return Square(1 / 6.931 - nB * nC / (nA * nD));
    }
}
