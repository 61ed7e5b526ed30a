namespace Workbench.Objectives.Classic;

[Objective(
    "schwefel-2.21",
    Name = "Schwefel 2.21",
    Group = Unimodal,
    Cites = Yao,
    Summary = "The largest absolute value."
)]
[Objective(
    "{shifted,rotated}/schwefel-2.21",
    Name = "Schwefel 2.21",
    Group = Unimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f4", Name = "Schwefel 2.21", Group = Unimodal, Cites = Yao, Summary = "The same as schwefel-2.21.")]
public sealed class Schwefel221(ObjectiveContext context) : ClassicObjective(context, -100, 100)
{
    private protected override Lanes Formula(Span<Lanes> d)
    {
        Lanes largest = 0;
        foreach (var value in d)
            largest = Max(largest, Abs(value));
        return largest;
    }
}
