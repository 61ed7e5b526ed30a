namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>L-SRTDE's F, which follows the share of successful trials.</summary>
internal static class SuccessRate
{
    public static double MeanF(double successRate) => 0.4 + 0.25 * ScalarMath.Tanh(5 * successRate);

    public static double DrawF(double mean, RandomSource random) => random.NormalWithin(mean, 0.02, 0, 1);
}
