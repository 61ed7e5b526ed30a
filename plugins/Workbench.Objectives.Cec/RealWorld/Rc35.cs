using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f35",
    Name = "Generator sizing",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 153,
    DataVariable = RealWorldData.Variable,
    Summary = "The least active loss of a feeder with five generators."
)]
public sealed class Rc35(ObjectiveContext context) : RealWorldProblem(inequalities: 0, equalities: 148)
{
    private static readonly int[] Generators = [34, 35, 36, 37, 38];

    private readonly Network feeder = Network.Feeder(context, first: 2);

    public override Bounds Bounds { get; } = Box((153, -1, 1));

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        feeder.SetVoltagesAndPowers(x, h);
        for (var k = feeder.First; k <= feeder.Buses; k++)
            feeder.BalancePower(h, k, Network.Output(x, 148, Generators, k) - feeder.Load(k));
        return feeder.Loss.Re;
    }
}
