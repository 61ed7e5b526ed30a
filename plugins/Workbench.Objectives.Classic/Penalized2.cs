namespace Workbench.Objectives.Classic;

[Objective(
    "penalized-2",
    Name = "Penalized 2",
    Group = Multimodal,
    Cites = Yao,
    Summary = "A finely rippled bowl with steep walls beyond ±5."
)]
[Objective(
    "{shifted,rotated}/penalized-2",
    Name = "Penalized 2",
    Group = Multimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective("classic/f13", Name = "Penalized 2", Group = Multimodal, Cites = Yao, Summary = "The same as penalized-2.")]
public sealed class Penalized2(ObjectiveContext context) : ClassicObjective(context, -50, 50, optimumAt: 1)
{
    private protected override Lanes Formula(Span<Lanes> d)
    {
        var sum = SinPiSquared(3 * d[0]) + Square(d[^1]) * (1 + SinPiSquared(2 * d[^1]));
        for (var i = 1; i < d.Length; i++)
            sum = MultiplyAdd(Square(d[i - 1]), 1 + SinPiSquared(3 * d[i]), sum);
        return 0.1 * sum + QuarticPenalty(d, centre: 1, limit: 5);
    }
}
