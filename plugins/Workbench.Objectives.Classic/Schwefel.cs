namespace Workbench.Objectives.Classic;

[Objective(
    "schwefel",
    Name = "Schwefel 2.26",
    Group = Multimodal,
    Cites = Yao,
    Summary = "Deep basins, with the second best far from the best."
)]
[Objective(
    "{shifted,rotated}/schwefel",
    Name = "Schwefel 2.26",
    Group = Multimodal,
    Cites = Yao,
    Summary = Moved,
    HasInstances = true
)]
[Objective(
    "classic/f8",
    Name = "Schwefel 2.26",
    Group = Multimodal,
    Cites = Yao,
    Summary = "The function schwefel without its constant."
)]
public sealed class Schwefel(ObjectiveContext context) : ClassicObjective(context, -500, 500, SchwefelTerm.Summit)
{
    // Just past these, x sin √|x| first rises above its summit.
    private const double LeastSafe = -525.096263407895;
    private const double GreatestSafe = 666.2994474916827;

    private readonly SchwefelTerm schwefel = new(context.Dimension);
    private readonly double least = context.Id == "classic/f8" ? -418.9828872724337 * context.Dimension : 0;

    public override double? Optimum => least;

    public override bool OptimumHoldsIn(Bounds box) => base.OptimumHoldsIn(box) && (IsMoved || IsSafe(box));

    private protected override Lanes Formula(Span<Lanes> d)
    {
        // A shift or rotation would bring the deeper basins beyond ±500 into the box.
        var terms = new Termwise(d);
        var values = terms.Values;
        if (IsMoved)
            schwefel.Folded(values);
        else
            schwefel.Plain(values);
        Lanes sum = 0;
        for (var k = 0; k < values.Length; k++)
            sum = terms.Add(sum, k, values[k]);
        return sum + least;
    }

    private static bool IsSafe(Bounds box) =>
        Enumerable.Range(0, box.Dimension).All(j => box.Lower[j] > LeastSafe && box.Upper[j] < GreatestSafe);
}
