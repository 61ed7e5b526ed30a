using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>Convergence against generations. A run that has ended keeps its last loss.</summary>
internal static class GenerationCurve
{
    /// <summary>Empty unless every run that finished has a count of its generations.</summary>
    public static ProgressPoint[] Of(Sample sample, ProblemAnalysis problem, ResultSet results)
    {
        List<(RunTrace Trace, TracePoint[] Counts)> runs = [];
        foreach (var trial in sample.Trials)
        {
            var detail = results.DetailOf(trial);
            var counts = detail.Series.LastOrDefault(series => series.Name == Series.Generations)?.Points ?? [];
            if (counts.Length == 0 && trial.Status == TrialStatus.Ok)
                return [];
            runs.Add((new RunTrace(trial, detail, problem, problem.Scoring.SolvedError), counts));
        }

        var last = (long)runs.Max(run => run.Counts.LastOrDefault().Value);
        if (last == 0)
            return [];

        long[] generations = [0, .. Checkpoints.UpTo(last)];
        var losses = runs.ConvertAll(run =>
            run.Trace.LossesAt(Array.ConvertAll(generations, generation => EvaluationsAt(generation, run.Counts)))
        );
        return
        [
            .. generations.Select(
                (generation, i) =>
                    ProgressPoint.Of(generation, [.. losses.Select(run => problem.Scoring.Floored(run[i]))])
            ),
        ];
    }

    // Between two samples, every generation is taken to cost the same.
    private static long EvaluationsAt(long generation, TracePoint[] counts)
    {
        var next = Array.FindIndex(counts, count => count.Value >= generation);
        if (next <= 0)
            return next == 0 ? counts[0].Evaluations : counts.LastOrDefault().Evaluations;

        var (from, first) = counts[next - 1];
        var (to, second) = counts[next];
        return from + (long)((to - from) * (generation - first) / (second - first));
    }
}
