namespace Workbench.Objectives.Classic;

/// <summary>Papers print this with a floor, and call it the step function. The file that they run has none.</summary>
[Objective(
    "classic/f6",
    Name = "Step without its floor",
    Group = Unimodal,
    Cites = Yao,
    Summary = "A sphere about the point where every variable is -0.5."
)]
public sealed class UnflooredStep(ObjectiveContext context) : ClassicObjective(context, -100, 100, optimumAt: -0.5)
{
    private protected override Lanes Formula(Span<Lanes> d)
    {
        Lanes sum = 0;
        foreach (var value in d)
            sum += Square(value);
        return sum;
    }
}
