using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>What an experiment asks of its tests.</summary>
/// <param name="Alpha">The level of significance.</param>
/// <param name="Correction">Of the tests on single problems. Tests across problems always get Holm's.</param>
/// <param name="Rope">How far from ½ an A12 may lie and count as practically equal.</param>
/// <param name="Candidate">The label of the algorithm that is asked about, if it has runs.</param>
internal sealed record TestRules(double Alpha, Correction Correction, double Rope, string? Candidate)
{
    /// <summary>Vargha and Delaney call an effect small from an A12 of 0.56.</summary>
    public const double UsualRope = 0.06;

    public static TestRules Of(Experiment experiment, IReadOnlyList<string> algorithms) =>
        new(
            experiment.Report.Alpha ?? Significance.UsualLevel,
            experiment.Report.Correction,
            experiment.Report.Rope ?? UsualRope,
            algorithms.FirstOrDefault(label => label == experiment.Candidate)
        );
}
