using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f42",
    Name = "Droop control, active loss",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 86,
    DataVariable = RealWorldData.Variable,
    Summary = "The gains that give an islanded microgrid the least active loss."
)]
public sealed class Rc42(ObjectiveContext context) : Island(context)
{
    public override Bounds Bounds { get; } = Box((74, -1, 1), (2, 0, 2), (10, 0, 500));

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        Balance(
            x,
            h,
            activeGains: [x[77], x[78], x[79], x[80], x[81]],
            reactiveGains: [x[82], x[83], x[84], x[85], x[86]]
        );
        return Feeder.FedIn.Re;
    }
}
