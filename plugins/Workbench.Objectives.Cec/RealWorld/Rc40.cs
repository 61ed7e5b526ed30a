using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f40",
    Name = "Islanded microgrid",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 76,
    DataVariable = RealWorldData.Variable,
    Summary = "The power flow of a microgrid that is cut off from the grid."
)]
public sealed class Rc40(ObjectiveContext context) : Island(context)
{
    private static readonly double[] ActiveGains =
    [
        1 / 0.005102,
        1 / 0.001502,
        1 / 0.004506,
        1 / 0.002253,
        1 / 0.002253,
    ];
    private static readonly double[] ReactiveGains = [20, 100.0 / 3, 20, 100, 10];

    public override Bounds Bounds { get; } = Box((74, -1, 1), (2, 0, 2));
    public override double? Optimum => 0;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        Balance(x, h, ActiveGains, ReactiveGains);
        return Feeder.Mismatch();
    }
}
