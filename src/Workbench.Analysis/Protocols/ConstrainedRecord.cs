using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Protocols;

/// <summary>What CEC 2006 asks about the success of an algorithm's runs on one problem.</summary>
/// <param name="FeasibleRate">The share of runs that find a feasible point.</param>
/// <param name="SuccessRate">The share that find one with an error of at most 1e-4.</param>
/// <param name="Evaluations">That the successful runs took, rising.</param>
internal sealed record ConstrainedRecord(double FeasibleRate, double SuccessRate, double[] Evaluations)
{
    private const double Success = 1e-4;

    public double? Best => Evaluations is [var first, ..] ? first : null;
    public double? Median => Evaluations.Length > 0 ? Descriptive.Median(Evaluations) : null;
    public double? Worst => Evaluations is [.., var last] ? last : null;
    public double? Mean => Descriptive.Mean(Evaluations);
    public double? StandardDeviation => Descriptive.StandardDeviation(Evaluations);
    public double? SuccessPerformance => Mean / SuccessRate;

    public static ConstrainedRecord Of(EntrantRuns runs)
    {
        double count = runs.Trials.Count;
        double[] successes = [.. runs.Reaching(Success).Order()];
        return new(runs.Trials.Count(trial => trial.IsFeasible) / count, successes.Length / count, successes);
    }
}
