using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>
/// f40, f42 and f43: the feeder as an island. x75 is its frequency, which scales the reactances, and its five
/// generators
/// answer a fall of the frequency or of their voltage by their gains.
/// </summary>
public abstract class Island : RealWorldProblem
{
    private const int Lines = 37;
    private const int FirstGenerator = 34;

    private readonly Table lines;

    private protected Island(ObjectiveContext context)
        : base(inequalities: 0, equalities: 76)
    {
        Feeder = Network.Feeder(context, first: 1);
        lines = RealWorldData.Read(context, "PS14_linedata", Lines, columns: 4);
    }

    private protected Network Feeder { get; }

    private protected void Balance(
        Variables<double> x,
        Constraints h,
        ReadOnlySpan<double> activeGains,
        ReadOnlySpan<double> reactiveGains
    )
    {
        var frequency = x[75];
        var v = Feeder.V;
        v[1] = x[76] + 1e-5;
        Feeder.SetVoltages(x, from: 2);
        Array.Clear(Feeder.I);
        for (var e = 1; e <= Lines; e++)
        {
            var from = (int)lines[e, 1];
            var to = (int)lines[e, 2];
            var current = (v[from] - v[to]) / new Phasor(lines[e, 3], frequency * lines[e, 4]);
            Feeder.I[from] += current;
            Feeder.I[to] -= current;
        }
        for (var k = 1; k <= Feeder.Buses; k++)
        {
            var m = k - FirstGenerator;
            var output = m < 0 ? 0 : new Phasor(activeGains[m] * (1 - frequency), reactiveGains[m] * (1 - v[k].Abs));
            Feeder.S[k] = output - Feeder.Load(k);
        }
        Feeder.BalanceCurrents(h);
    }
}
