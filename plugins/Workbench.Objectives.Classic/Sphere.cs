namespace Workbench.Objectives.Classic;

[Objective("sphere", Name = "Sphere", Group = Unimodal, Cites = Yao, Summary = "The sum of squares.")]
[Objective(
    "{shifted,rotated}/sphere",
    Name = "Sphere",
    Group = Unimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f1", Name = "Sphere", Group = Unimodal, Cites = Yao, Summary = "The same as sphere.")]
public sealed class Sphere(ObjectiveContext context) : ClassicObjective(context, -100, 100)
{
    private protected override Lanes Formula(Span<Lanes> d) => Formulas.Sphere(d);
}
