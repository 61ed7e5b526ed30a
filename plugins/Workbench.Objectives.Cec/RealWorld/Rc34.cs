using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

[Objective(
    "cec2020rw/f34",
    Name = "Phase balancing",
    Group = PowerSystems,
    Cites = Paper,
    Dimension = 118,
    DataVariable = RealWorldData.Variable,
    Summary = "The least unbalance of a three-phase network with five generators."
)]
public sealed class Rc34(ObjectiveContext context) : RealWorldProblem(inequalities: 0, equalities: 108)
{
    private static readonly int[] Generators = [9, 16, 21, 24, 30];

    private readonly Network grid = new(context, "PS1", buses: 30, first: 4);

    public override Bounds Bounds { get; } = Box((118, -1, 1));
    public override double? Optimum => 0;

    private protected override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        grid.V[2] = new(-0.5, -Sqrt(3) / 2);
        grid.V[3] = new(-0.5, Sqrt(3) / 2);
        grid.SetVoltagesAndPowers(x, h);
        for (var k = grid.First; k <= grid.Buses; k++)
        {
            var output = new Phasor(Network.Output(x, 108, Generators, k), Network.Output(x, 113, Generators, k));
            grid.BalancePower(h, k, output + new Phasor(grid.P[k, 1], grid.Q[k, 1]));
        }

        var zeroSequence = grid.I[1] + grid.I[2] + grid.I[3];
        var negativeSequence = grid.I[1] + grid.V[2] * grid.I[2] + grid.V[3] * grid.I[3];
        return zeroSequence.Abs + negativeSequence.Abs;
    }
}
