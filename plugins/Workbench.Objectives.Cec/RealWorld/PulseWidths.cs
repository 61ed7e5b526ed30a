using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>
/// f45 to f50: the switching angles, in degrees, that give a multilevel inverter its fundamental with the least
/// harmonic distortion.
/// </summary>
/// <param name="steps">The levels above 0.</param>
/// <param name="modulation">The fundamental, as a share of those.</param>
/// <param name="signs">Whether the voltage steps up or down at each angle.</param>
public abstract class PulseWidths(int steps, double modulation, string signs)
    : RealWorldProblem(inequalities: signs.Length - 1, equalities: 1)
{
    // The fundamental, and the harmonics that neither 2 nor 3 divides. The organisers' code leaves out 89.
    private static readonly double[] Orders =
    [
        .. Enumerable.Range(1, 97).Where(k => k % 2 != 0 && k % 3 != 0 && k != 89),
    ];
    private static readonly double AllWeights = Orders.Skip(1).Sum(k => 1 / Fourth(k));

    public sealed override Bounds Bounds { get; } = new(signs.Length, 0, 90);

    private protected sealed override double Define(Variables<double> x, Constraints g, Constraints h)
    {
        Span<double> waves = stackalloc double[Orders.Length];
        for (var first = 0; first < Orders.Length; first += Lanes.Count)
        {
            var halfTurnsPerDegree = Lanes.Load(Orders.AsSpan(first)) / 180;
            Lanes wave = 0;
            for (var i = 1; i <= signs.Length; i++)
                wave += (signs[i - 1] == '+' ? 1 : -1) * CosPi(halfTurnsPerDegree * x[i]);
            wave.Store(waves[first..]);
        }

        for (var i = 1; i < signs.Length; i++)
            g[i] = x[i] - x[i + 1] + 1e-6;
        h[1] = waves[0] - steps * modulation;

        var distortion = 0.0;
        for (var r = 1; r < Orders.Length; r++)
            distortion += Square(waves[r]) / Fourth(Orders[r]);
        return Sqrt(distortion / AllWeights) / steps;
    }
}

[Objective(
    "cec2020rw/f45",
    Name = "Pulse-width modulation, 3 levels",
    Group = Electronics,
    Cites = Paper,
    Dimension = 25,
    Summary = "The least distortion of an inverter with 3 levels."
)]
public sealed class Rc45() : PulseWidths(steps: 1, modulation: 0.32, "+-+-+-+-+-+-+-+-+-+-+-+-+");

[Objective(
    "cec2020rw/f46",
    Name = "Pulse-width modulation, 5 levels",
    Group = Electronics,
    Cites = Paper,
    Dimension = 25,
    Summary = "The least distortion of an inverter with 5 levels."
)]
public sealed class Rc46() : PulseWidths(steps: 2, modulation: 0.32, "+-++-+-+--+-++-+-+--+-++-");

[Objective(
    "cec2020rw/f47",
    Name = "Pulse-width modulation, 7 levels",
    Group = Electronics,
    Cites = Paper,
    Dimension = 25,
    Summary = "The least distortion of an inverter with 7 levels."
)]
public sealed class Rc47() : PulseWidths(steps: 3, modulation: 0.36, "+-+++---++--+++---++--+++");

[Objective(
    "cec2020rw/f48",
    Name = "Pulse-width modulation, 9 levels",
    Group = Electronics,
    Cites = Paper,
    Dimension = 30,
    Summary = "The least distortion of an inverter with 9 levels."
)]
public sealed class Rc48() : PulseWidths(steps: 4, modulation: 0.32, "++++-+---+--++++-+---+--++++-+");

[Objective(
    "cec2020rw/f49",
    Name = "Pulse-width modulation, 11 levels",
    Group = Electronics,
    Cites = Paper,
    Dimension = 30,
    Summary = "The least distortion of an inverter with 11 levels."
)]
public sealed class Rc49() : PulseWidths(steps: 5, modulation: 0.3333, "+-+++---++++--+---++++-++--+--");

[Objective(
    "cec2020rw/f50",
    Name = "Pulse-width modulation, 13 levels",
    Group = Electronics,
    Cites = Paper,
    Dimension = 30,
    Summary = "The least distortion of an inverter with 13 levels."
)]
public sealed class Rc50() : PulseWidths(steps: 6, modulation: 0.32, "+++-+-+-++++----+-+-++++---+-+");
