namespace Workbench.Objectives.Classic;

[Objective(
    "ackley",
    Name = "Ackley",
    Group = Multimodal,
    Cites = Yao,
    Summary = "A narrow funnel in a rippled, nearly flat plain."
)]
[Objective(
    "{shifted,rotated}/ackley",
    Name = "Ackley",
    Group = Multimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f10", Name = "Ackley", Group = Multimodal, Cites = Yao, Summary = "The same as ackley.")]
public sealed class Ackley(ObjectiveContext context) : ClassicObjective(context, -32, 32)
{
    private protected override Lanes Formula(Span<Lanes> d) => Formulas.Ackley(d);
}
