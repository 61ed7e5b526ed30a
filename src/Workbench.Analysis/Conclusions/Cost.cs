using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Conclusions;

/// <summary>The processor time of one algorithm's timed trials on some problems.</summary>
/// <param name="Algorithm">Its label.</param>
/// <param name="Trials">How many were timed.</param>
/// <param name="Seconds">Of all of them.</param>
/// <param name="MedianSeconds">Of one trial.</param>
/// <param name="SecondsPerEvaluation">Objective and algorithm together.</param>
internal sealed record Cost(
    string Algorithm,
    int Trials,
    double Seconds,
    double MedianSeconds,
    double SecondsPerEvaluation
)
{
    public static IEnumerable<Cost> Of(Scope scope)
    {
        foreach (var label in scope.Algorithms)
        {
            var timed = scope
                .Problems.SelectMany(problem => problem.Find(label)?.Trials ?? [])
                .Where(trial => trial is { Status: TrialStatus.Ok, CpuSeconds: not null, Evaluations: > 0 })
                .ToList();
            if (timed.Count == 0)
                continue;
            var seconds = timed.ConvertAll(trial => trial.CpuSeconds!.Value);
            var each = seconds.Sum() / timed.Sum(trial => trial.Evaluations);
            yield return new Cost(label, timed.Count, seconds.Sum(), Descriptive.Median(seconds), each);
        }
    }
}
