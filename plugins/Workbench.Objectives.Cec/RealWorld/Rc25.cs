using Workbench.Objectives.Cec.Constrained;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f25",
    Name = "Hydrostatic thrust bearing",
    Group = Mechanical,
    Cites = Paper,
    Dimension = 4,
    Summary = "The least loss of power in a thrust bearing."
)]
public sealed class Rc25() : RealWorldProblem(inequalities: 7, equalities: 0)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("outer", 1, 16), Range("inner", 1, 16), Range("viscosity", 1e-6, 1.6e-5), Range("flow", 1, 16)];
    public override double? Optimum => 1616.119765050842;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        var outer = x[1];
        var inner = x[2];
        var viscosity = x[3];
        var flow = x[4];
        var heating =
            2 * (Pow(10, (10.04 - ScalarMath.Log10(ScalarMath.Log10(8.122e6 * viscosity + 0.8))) / 3.55) - 560);
        var friction = 9336 * 0.0307 * 0.5 * flow * heating;
        var film = Square(25 * Pi) * 2 * Pi * viscosity * (Fourth(outer) - Fourth(inner)) / (4 * friction) - 1e-5;
        var pressure = 6 * viscosity * flow * Ln(outer / inner) / (Pi * Cube(film));
        var load = Pi * pressure * (Square(outer) - Square(inner)) / (2 * (Ln(outer / inner) - 1e-5));
        g[1] = 101000 - load;
        g[2] = pressure - 1000;
        g[3] = heating - 50;
        g[4] = 0.001 - film;
        g[5] = inner - outer;
        g[6] = 0.0307 * flow / (386.4 * pressure * 2 * Pi * outer * film) - 0.001;
        g[7] = load / (Pi * (Square(outer) - Square(inner)) + 1e-5) - 5000;
        return (flow * pressure / 0.7 + friction) / 12;
    }
}
