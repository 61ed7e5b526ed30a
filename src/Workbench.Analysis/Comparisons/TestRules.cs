using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>What an experiment asks of its tests.</summary>
/// <param name="Alpha">The level of significance.</param>
/// <param name="Correction">Of the tests on single problems. Tests across problems always get Holm's.</param>
/// <param name="Candidate">The label of the algorithm that is asked about, if it has runs.</param>
/// <param name="Baseline">The label of a baseline that the user chose.</param>
internal sealed record TestRules(double Alpha, Correction Correction, string? Candidate, string? Baseline)
{
    public static TestRules Of(Experiment experiment, IReadOnlyList<string> algorithms) =>
        new(
            experiment.Report.Alpha ?? Significance.UsualLevel,
            experiment.Report.Correction,
            algorithms.FirstOrDefault(label => label == experiment.Candidate),
            experiment.ChosenBaseline
        );
}
