using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>The height, the flange's width, and the thicknesses of the web and of the flange.</summary>
[Objective(
    "engineering/i-beam",
    Name = "I-beam",
    Cites = "Gold & Krishnamurty 1997; Wang 2003",
    Group = "design",
    Dimension = 4,
    Summary = "The least deflection of a beam within limits on its section and its stress."
)]
public sealed class IBeam : Objective
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("height", 10, 80), Range("width", 10, 50), Range("web", 0.9, 5), Range("flange", 0.9, 5)];
    public override double? Optimum => 0.013074118905223413;
    public override IReadOnlyList<double> OptimumPoint => [80, 50, 0.9, 2.321792260692448];
    public override int Inequalities => 2;

    public override double Evaluate(ReadOnlySpan<double> x)
    {
        var height = x[0];
        var width = x[1];
        var web = x[2];
        var flange = x[3];
        var inner = height - 2 * flange;
        return 5000
            / (web * Cube(inner) / 12 + width * Cube(flange) / 6 + width * flange * Square(height - flange) / 2);
    }

    public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> values)
    {
        var height = x[0];
        var width = x[1];
        var web = x[2];
        var flange = x[3];
        var inner = height - 2 * flange;
        var vertical =
            180000 * height / (web * Cube(inner) + 2 * width * flange * (4 * Square(flange) + 3 * height * inner));
        var lateral = 15000 * width / (inner * Cube(web) + 2 * flange * Cube(width));
        values[0] = 2 * width * flange + web * inner - 300;
        values[1] = vertical + lateral - 6;
    }
}
