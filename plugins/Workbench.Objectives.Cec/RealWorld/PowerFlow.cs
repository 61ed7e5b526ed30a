using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>f37 to f39: the optimal power flow in a network of 30 buses, with six generators.</summary>
public abstract class PowerFlow(ObjectiveContext context) : RealWorldProblem(inequalities: 0, equalities: 116)
{
    // The first generator is at bus 1, and makes up what the others leave.
    private static readonly int[] Generators = [2, 13, 22, 23, 27];
    private static readonly double[] Linear = [2, 1.75, 1, 3.25, 3, 3];
    private static readonly double[] Quadratic = [0.02, 0.0175, 0.0625, 0.00834, 0.025, 0.0025];

    private readonly Network grid = new(context, "PS11", buses: 30, first: 2);

    public sealed override Bounds Bounds { get; } = Box((116, -1, 1), (10, 0, 1));

    private protected sealed override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        grid.SetVoltagesAndPowers(x, h);
        var surplus = -grid.P[1, 1];
        for (var k = grid.First; k <= grid.Buses; k++)
        {
            var output = new Phasor(Network.Output(x, 116, Generators, k), Network.Output(x, 121, Generators, k));
            grid.BalancePower(h, k, output - new Phasor(grid.P[k, 1], grid.Q[k, 1]));
            surplus -= grid.P[k, 1];
        }

        ReadOnlySpan<double> outputs = [grid.Slack.Re, x[117], x[118], x[119], x[120], x[121]];
        var fuel = 0.0;
        for (var m = 0; m < outputs.Length; m++)
        {
            fuel += Linear[m] * outputs[m] + Quadratic[m] * Square(outputs[m]);
            surplus += outputs[m];
        }
        return Cost(grid.Loss.Re, fuel, surplus);
    }

    /// <param name="loss">The active power that the buses feed in.</param>
    /// <param name="fuel">The generators' cost.</param>
    /// <param name="surplus">Their output, less all loads.</param>
    private protected abstract double Cost(double loss, double fuel, double surplus);
}

[Objective(
    "cec2020rw/f37",
    Name = "Power flow, loss",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 126,
    DataVariable = RealWorldData.Variable,
    Summary = "The least active loss in a network of 30 buses."
)]
public sealed class Rc37(ObjectiveContext context) : PowerFlow(context)
{
    private protected override double Cost(double loss, double fuel, double surplus) => loss;
}

[Objective(
    "cec2020rw/f38",
    Name = "Power flow, fuel cost",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 126,
    DataVariable = RealWorldData.Variable,
    Summary = "The least cost of fuel in a network of 30 buses."
)]
public sealed class Rc38(ObjectiveContext context) : PowerFlow(context)
{
    private protected override double Cost(double loss, double fuel, double surplus) => fuel;
}

[Objective(
    "cec2020rw/f39",
    Name = "Power flow, loss and fuel cost",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 126,
    DataVariable = RealWorldData.Variable,
    Summary = "The least weighted sum of fuel and loss in a network of 30 buses."
)]
public sealed class Rc39(ObjectiveContext context) : PowerFlow(context)
{
    private protected override double Cost(double loss, double fuel, double surplus) => fuel + 0.75 * surplus;
}
