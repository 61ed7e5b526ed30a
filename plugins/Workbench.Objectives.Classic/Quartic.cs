namespace Workbench.Objectives.Classic;

[Objective(
    "quartic",
    Name = "Quartic with noise",
    Group = Unimodal,
    Cites = Yao,
    Summary = "Weighted fourth powers, plus a uniform draw from [0, 1) at each evaluation."
)]
[Objective(
    "{shifted,rotated}/quartic",
    Name = "Quartic with noise",
    Group = Unimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f7", Name = "Quartic with noise", Group = Unimodal, Cites = Yao, Summary = "The same as quartic.")]
public sealed class Quartic(ObjectiveContext context) : ClassicObjective(context, -1.28, 1.28)
{
    public override bool IsNoisy => true;

    public override double AddNoise(double value, RandomSource random) => value + random.Uniform();

    private protected override Lanes Formula(Span<Lanes> d)
    {
        Lanes sum = 0;
        for (var i = 0; i < d.Length; i++)
            sum = MultiplyAdd(i + 1, Square(Square(d[i])), sum);
        return sum;
    }
}
