namespace Workbench.Objectives.Classic.Fixed;

[Objective(
    "classic/f18",
    Name = "Goldstein-Price",
    Group = Fixed,
    Cites = Yao,
    Dimension = 2,
    Summary = "A polynomial of degree eight with four minima."
)]
public sealed class GoldsteinPrice() : FixedFunction(new(2, -2, 2), 3, [0, -1])
{
    public override Lanes EvaluateBatch(Span<Lanes> x)
    {
        var u = x[0] + x[1];
        var v = 2 * x[0] - 3 * x[1];
        return (1 + Square(u + 1) * (19 - 14 * u + 3 * u * u)) * (30 + v * v * (18 - 16 * v + 3 * v * v));
    }
}
