namespace Workbench.Objectives.Classic;

[Objective(
    "schwefel-2.22",
    Name = "Schwefel 2.22",
    Group = Unimodal,
    Cites = Yao,
    Summary = "The sum plus the product of the absolute values."
)]
[Objective(
    "{shifted,rotated}/schwefel-2.22",
    Name = "Schwefel 2.22",
    Group = Unimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f2", Name = "Schwefel 2.22", Group = Unimodal, Cites = Yao, Summary = "The same as schwefel-2.22.")]
public sealed class Schwefel222(ObjectiveContext context) : ClassicObjective(context, -10, 10)
{
    private protected override Lanes Formula(Span<Lanes> d)
    {
        // A zero decides the product even after it has overflowed.
        Lanes sum = 0;
        Lanes product = 1;
        foreach (var value in d)
        {
            sum += Abs(value);
            product = Select(Equal(value, 0), 0, product * value);
        }
        return sum + Abs(product);
    }
}
