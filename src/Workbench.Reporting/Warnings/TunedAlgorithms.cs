using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;

namespace Workbench.Reporting.Warnings;

internal static class TunedAlgorithms
{
    /// <summary>The algorithms in the comparison that were tuned.</summary>
    public static List<(string Label, TuningRecord Tuning)> Tuned(this ExperimentAnalysis analysis) =>
        [
            .. from algorithm in analysis.Experiment.Algorithms
            where algorithm.Tuning is not null && analysis.Algorithms.Contains(algorithm.Label)
            select (algorithm.Label, algorithm.Tuning!),
        ];

    public static List<string> Untuned(this ExperimentAnalysis analysis) =>
        [.. analysis.Algorithms.Except(analysis.Tuned().Select(each => each.Label))];
}
