namespace Workbench.Objectives.Classic.Fixed;

[Objective(
    "classic/f14",
    Name = "Shekel's foxholes",
    Group = Fixed,
    Cites = Yao,
    Dimension = 2,
    Summary = "A plateau with 25 holes on a grid."
)]
public sealed class Foxholes()
    : FixedFunction(new(2, -65.536, 65.536), 0.998003837794450, [-31.9783348357, -31.9783348373])
{
    public override Lanes EvaluateBatch(Span<Lanes> x)
    {
        Lanes sum = 0;
        for (var k = 0; k < 25; k++)
            sum += 1 / (k + 1 + Sixth(x[0] - 16 * (k % 5) + 32) + Sixth(x[1] - 16 * (k / 5) + 32));
        return 1 / (0.002 + sum);
    }

    private static Lanes Sixth(Lanes x) => Square(x * x * x);
}
