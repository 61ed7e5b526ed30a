namespace Workbench.Objectives.Classic;

[Objective(
    "griewank",
    Name = "Griewank",
    Group = Multimodal,
    Cites = Yao,
    Summary = "A wide bowl under a product of cosines."
)]
[Objective(
    "{shifted,rotated}/griewank",
    Name = "Griewank",
    Group = Multimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f11", Name = "Griewank", Group = Multimodal, Cites = Yao, Summary = "The same as griewank.")]
public sealed class Griewank(ObjectiveContext context) : ClassicObjective(context, -600, 600)
{
    private readonly double[] frequencies = Formulas.GriewankFrequencies(context.Dimension);

    private protected override Lanes Formula(Span<Lanes> d) => Formulas.Griewank(d, frequencies);
}
