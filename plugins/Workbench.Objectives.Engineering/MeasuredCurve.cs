namespace Workbench.Objectives.Engineering;

/// <summary>Voltages and currents, as Easwarakhanthan, Bottin, Bouhouch and Boutrit (1986) measured them.</summary>
internal sealed record MeasuredCurve(double Kelvin, double[] Volts, double[] Amperes)
{
    // csharpier-ignore
    private static readonly double[] CellVolts =
    [
        -0.2057, -0.1291, -0.0588, 0.0057, 0.0646, 0.1185, 0.1678, 0.2132, 0.2545, 0.2924, 0.3269, 0.3585, 0.3873,
        0.4137, 0.4373, 0.459, 0.4784, 0.496, 0.5119, 0.5265, 0.5398, 0.5521, 0.5633, 0.5736, 0.5833, 0.59,
    ];

    // csharpier-ignore
    private static readonly double[] CellAmperes =
    [
        0.764, 0.762, 0.7605, 0.7605, 0.76, 0.759, 0.757, 0.757, 0.7555, 0.754, 0.7505, 0.7465, 0.7385, 0.728,
        0.7065, 0.6755, 0.632, 0.573, 0.499, 0.413, 0.3165, 0.212, 0.1035, -0.01, -0.123, -0.21,
    ];

    // csharpier-ignore
    private static readonly double[] ModuleVolts =
    [
        0.1248, 1.8093, 3.3511, 4.7622, 6.0538, 7.2364, 8.3189, 9.3097, 10.2163, 11.0449, 11.8018, 12.4929, 13.1231,
        13.6983, 14.2221, 14.6995, 15.1346, 15.5311, 15.8929, 16.2229, 16.5241, 16.7987, 17.0499, 17.2793, 17.4885,
    ];

    // csharpier-ignore
    private static readonly double[] ModuleAmperes =
    [
        1.0315, 1.03, 1.026, 1.022, 1.018, 1.0155, 1.014, 1.01, 1.0035, 0.988, 0.963, 0.9255, 0.8725, 0.8075,
        0.7265, 0.6345, 0.5345, 0.4275, 0.3185, 0.2085, 0.101, -0.008, -0.111, -0.209, -0.303,
    ];

    /// <summary>The R.T.C. France silicon cell at 33 °C.</summary>
    public static MeasuredCurve Cell { get; } = new(306.15, CellVolts, CellAmperes);

    /// <summary>The Photowatt PWP201 module at 45 °C.</summary>
    public static MeasuredCurve Module { get; } = new(318.15, ModuleVolts, ModuleAmperes);

    // The published points rest on these older values of Boltzmann's constant and the electron's charge.
    public double ThermalVoltage => 1.3806503e-23 * Kelvin / 1.60217646e-19;
}
