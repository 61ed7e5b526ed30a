using static Workbench.Sdk.LaneMath;
using static Workbench.Sdk.Variable;

namespace Workbench.Objectives.Engineering;

/// <summary>
/// Fits a circuit to a solar cell's curve: the photocurrent, a diode's saturation current in microamperes, the series
/// and the shunt resistance, and the diode's ideality factor; then the two numbers of a second diode, if it has one.
/// The value is the root mean square of the circuit equation's residual, with the measured current on both sides.
/// </summary>
public abstract class DiodeFit : LaneObjective
{
    private protected const string Measurements = "Easwarakhanthan, Bottin, Bouhouch & Boutrit 1986";

    private readonly MeasuredCurve curve;

    private protected DiodeFit(MeasuredCurve curve) => this.curve = curve;

    public sealed override Lanes EvaluateBatch(Span<Lanes> x)
    {
        var photocurrent = x[0];
        var series = x[2];
        var shunt = x[3];
        Lanes squares = 0;
        for (var k = 0; k < curve.Volts.Length; k++)
        {
            var voltage = curve.Volts[k] + series * curve.Amperes[k];
            var residual = photocurrent - Diode(voltage, x[1], x[4]) - voltage / shunt - curve.Amperes[k];
            if (x.Length > 5)
                residual -= Diode(voltage, x[5], x[6]);
            squares += residual * residual;
        }
        return Sqrt(squares / curve.Volts.Length);
    }

    private Lanes Diode(Lanes voltage, Lanes saturation, Lanes ideality) =>
        1e-6 * saturation * (Exp(voltage / (ideality * curve.ThermalVoltage)) - 1);
}

[Objective(
    "engineering/pv-single-diode",
    Name = "Solar cell, single diode",
    Cites = Measurements,
    Group = "photovoltaic",
    Dimension = 5,
    Summary = "The circuit of one diode that best fits a measured silicon cell."
)]
public sealed class SingleDiode() : DiodeFit(MeasuredCurve.Cell)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("Iph", 0, 1), Range("I0", 0, 1), Range("Rs", 0, 0.5), Range("Rsh", 0, 100), Range("a", 1, 2)];
    public override double? Optimum => 0.0009860218778917158;
    public override IReadOnlyList<double> OptimumPoint =>
        [0.7607755303267714, 0.32302082045499064, 0.03637709254636248, 53.71852500604473, 1.4811835932970068];
}

[Objective(
    "engineering/pv-double-diode",
    Name = "Solar cell, double diode",
    Cites = Measurements,
    Group = "photovoltaic",
    Dimension = 7,
    Summary = "The circuit of two diodes that best fits that cell. The diodes can be swapped."
)]
public sealed class DoubleDiode() : DiodeFit(MeasuredCurve.Cell)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        Range("Iph", 0, 1),
        Range("I0", 0, 1),
        Range("Rs", 0, 0.5),
        Range("Rsh", 0, 100),
        Range("a", 1, 2),
        Range("I02", 0, 1),
        Range("a2", 1, 2),
    ];
    public override double? Optimum => 0.0009824848517854042;
    public override IReadOnlyList<double> OptimumPoint =>
        [
            0.7607810791370231,
            0.22597424229955654,
            0.03674043009025146,
            55.485440860130836,
            1.4510167569383396,
            0.7493477371012581,
            2,
        ];
}

[Objective(
    "engineering/pv-module",
    Name = "Solar module",
    Cites = Measurements,
    Group = "photovoltaic",
    Dimension = 5,
    Summary = "The circuit that best fits a module, whose 36 cells count as one diode."
)]
public sealed class DiodeModule() : DiodeFit(MeasuredCurve.Module)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [Range("Iph", 0, 2), Range("I0", 0, 50), Range("Rs", 0, 2), Range("Rsh", 0, 2000), Range("a", 1, 50)];
    public override double? Optimum => 0.002425074868095243;
    public override IReadOnlyList<double> OptimumPoint =>
        [1.0305142989824476, 3.4822628445306942, 1.2012710112918823, 981.9822502546424, 48.642834787184235];
}
