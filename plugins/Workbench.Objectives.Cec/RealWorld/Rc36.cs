using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f36",
    Name = "Generator and capacitor sizing",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 158,
    DataVariable = RealWorldData.Variable,
    Summary = "The least mean of the active and the reactive loss, with generators and capacitors."
)]
public sealed class Rc36(ObjectiveContext context) : RealWorldProblem(inequalities: 0, equalities: 148)
{
    private static readonly int[] Generators = [34, 35, 36, 37, 38];

    private readonly Network feeder = Network.Feeder(context, first: 2);

    public override Bounds Bounds { get; } = Box((158, -1, 1));

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        feeder.SetVoltagesAndPowers(x, h);
        for (var k = feeder.First; k <= feeder.Buses; k++)
        {
            var output = new Phasor(Network.Output(x, 148, Generators, k), Network.Output(x, 153, Generators, k));
            feeder.BalancePower(h, k, output - feeder.Load(k));
        }
        return (feeder.Loss.Re + feeder.Loss.Im) / 2;
    }
}
