namespace Workbench.Objectives.Classic;

[Objective(
    "penalized-1",
    Name = "Penalized 1",
    Group = Multimodal,
    Cites = Yao,
    Summary = "A rippled bowl with steep walls beyond ±10."
)]
[Objective(
    "{shifted,rotated}/penalized-1",
    Name = "Penalized 1",
    Group = Multimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f12", Name = "Penalized 1", Group = Multimodal, Cites = Yao, Summary = "The same as penalized-1.")]
public sealed class Penalized1(ObjectiveContext context) : ClassicObjective(context, -50, 50, optimumAt: -1)
{
    private protected override Lanes Formula(Span<Lanes> d)
    {
        // The published y - 1 is d/4.
        var sum = Square(d[^1]);
        for (var i = 1; i < d.Length; i++)
            sum = MultiplyAdd(Square(d[i - 1]), MultiplyAdd(10, SinPiSquared(0.25 * d[i]), 1), sum);
        return Math.PI / d.Length * (10 * SinPiSquared(0.25 * d[0]) + sum * (1.0 / 16))
            + QuarticPenalty(d, centre: -1, limit: 10);
    }
}
