namespace Workbench.Objectives.Classic.Fixed;

[Objective(
    "classic/f16",
    Name = "Six-hump camel",
    Group = Fixed,
    Cites = Yao,
    Dimension = 2,
    Summary = "Six minima, of which two are global."
)]
public sealed class SixHumpCamel() : FixedFunction(new(2, -5, 5), -1.03162845348988, [0.0898420131003, -0.712656403021])
{
    public override Lanes EvaluateBatch(Span<Lanes> x)
    {
        var u = Square(x[0]);
        var v = Square(x[1]);
        return u * (4 - 2.1 * u + u * u / 3) + x[0] * x[1] + 4 * v * (v - 1);
    }
}
