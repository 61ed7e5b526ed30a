using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f41",
    Name = "Grid-connected microgrid",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 74,
    DataVariable = RealWorldData.Variable,
    Summary = "The power flow of a microgrid that is joined to the grid."
)]
public sealed class Rc41(ObjectiveContext context) : RealWorldProblem(inequalities: 0, equalities: 74)
{
    private readonly Network feeder = Network.Feeder(context, first: 2);

    public override Bounds Bounds { get; } = Box((74, -1, 1));
    public override double? Optimum => 0;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        feeder.SetVoltages(x, feeder.First);
        for (var k = feeder.First; k <= feeder.Buses; k++)
            feeder.S[k] = (k >= 34 ? new Phasor(0.2, 0.18) : 0) - feeder.Load(k);
        feeder.FindCurrents();
        feeder.BalanceCurrents(h);
        return feeder.Mismatch();
    }
}
