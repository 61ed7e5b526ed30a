namespace Workbench.Objectives.Classic;

[Objective(
    "rosenbrock",
    Name = "Rosenbrock",
    Group = Unimodal,
    Cites = Yao,
    MinDimension = 2,
    Summary = "A narrow curved valley."
)]
[Objective(
    "{shifted,rotated}/rosenbrock",
    Name = "Rosenbrock",
    Group = Unimodal,
    Cites = Yao,
    MinDimension = 2,
    Summary = Moved,
    HasInstances = true
)]
[Objective(
    "classic/f5",
    Name = "Rosenbrock",
    Group = Unimodal,
    Cites = Yao,
    MinDimension = 2,
    Summary = "The same as rosenbrock."
)]
public sealed class Rosenbrock(ObjectiveContext context) : ClassicObjective(context, -30, 30, optimumAt: 1)
{
    private protected override Lanes Formula(Span<Lanes> d) => Formulas.Rosenbrock(d);
}
