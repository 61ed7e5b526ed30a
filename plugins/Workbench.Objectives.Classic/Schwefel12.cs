namespace Workbench.Objectives.Classic;

[Objective(
    "schwefel-1.2",
    Name = "Schwefel 1.2",
    Group = Unimodal,
    Cites = Yao,
    Summary = "The sum of the squares of the running totals: a quadratic whose variables interact."
)]
[Objective(
    "{shifted,rotated}/schwefel-1.2",
    Name = "Schwefel 1.2",
    Group = Unimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f3", Name = "Schwefel 1.2", Group = Unimodal, Cites = Yao, Summary = "The same as schwefel-1.2.")]
public sealed class Schwefel12(ObjectiveContext context) : ClassicObjective(context, -100, 100)
{
    private protected override Lanes Formula(Span<Lanes> d)
    {
        Lanes sum = 0;
        Lanes total = 0;
        foreach (var value in d)
        {
            total += value;
            sum = MultiplyAdd(total, total, sum);
        }
        return sum;
    }
}
