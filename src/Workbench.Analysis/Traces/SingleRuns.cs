using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>The convergence of each run by itself.</summary>
internal static class SingleRuns
{
    /// <summary>More would hide each other.</summary>
    public const int Most = 60;

    /// <summary>Each up to its own end, with its loss as all three quartiles.</summary>
    public static IEnumerable<ProgressPoint[]> Of(Sample sample, ProblemAnalysis problem, ResultSet results)
    {
        var count = Math.Min(sample.Runs, Most);
        foreach (
            var trial in Enumerable.Range(0, count).Select(k => sample.Trials[(int)((long)k * sample.Runs / count)])
        )
        {
            var run = new RunTrace(trial, results.DetailOf(trial), problem, problem.Scoring.SolvedError);
            long[] checkpoints =
            [
                .. Checkpoints.UpTo(problem.Horizon).TakeWhile(at => at < run.Spent),
                Math.Max(1, run.Spent),
            ];
            var losses = run.LossesAt(checkpoints).Select(problem.Scoring.Floored);
            if (!run.IsEmpty)
                yield return [.. checkpoints.Zip(losses, (at, loss) => new ProgressPoint(at, loss, loss, loss))];
        }
    }
}
