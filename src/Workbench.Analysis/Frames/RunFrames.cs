using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Frames;

/// <summary>The tables of what the runs reached. A new column goes last.</summary>
internal static class RunFrames
{
    public static Frame Trials(ExperimentAnalysis analysis)
    {
        var solvedAt = new Dictionary<TrialRecord, long?>(ReferenceEqualityComparer.Instance);
        foreach (var sample in analysis.WithForms.Problems.SelectMany(problem => problem.Samples))
        {
            foreach (var (trial, at) in sample.Trials.Zip(sample.SolvedAt).Where(run => run.Second is not null))
                solvedAt[trial] = at;
        }
        return WithSlots(analysis, analysis.Results.Trials, trial => trial.Slot)
            .Int64("seed", trial => trial.Seed)
            .Text("status", TrialStatusText.InTables)
            .Int64("evaluations", trial => trial.Evaluations)
            .Double("best", trial => trial.Best)
            .Double("error", trial => trial.Error)
            .Double("violation", trial => trial.Violation)
            .Int64("solved_at", solvedAt.GetValueOrDefault)
            .Build(analysis, trial => analysis.RecordOf(trial.Slot).Step?.Budget.ToString());
    }

    public static Frame Summary(ExperimentAnalysis analysis) =>
        new FrameBuilder<(Scoring Scoring, Sample Sample)>([.. Samples(analysis)])
            .Text("algorithm", row => row.Sample.Algorithm)
            .Text("objective", row => row.Scoring.Problem.PlainObjective)
            .Int32("dimension", row => row.Scoring.Problem.Dimension)
            .Int32("runs", row => row.Sample.Runs)
            .Double("best", row => row.Scoring.Shown(row.Sample.Scores[0]))
            .Double("median", row => row.Scoring.Shown(row.Sample.Median))
            .Double("mean", row => row.Sample is { AllFeasible: true, Mean: { } mean } ? row.Scoring.Shown(mean) : null)
            .Double("std", row => row.Sample.AllFeasible ? row.Sample.StandardDeviation : null)
            .Double("worst", row => row.Scoring.Shown(row.Sample.Scores[^1]))
            .Build(analysis, row => row.Scoring.Problem.Step?.Budget.ToString());

    public static Frame Solutions(ExperimentAnalysis analysis)
    {
        var best = Samples(analysis).Select(row => row.Sample.BestTrial);
        var rows = best.Select(trial =>
                Solution(analysis.RecordOf(trial.Slot), trial, analysis.Results.DetailOf(trial))
            )
            .ToList();
        return WithSlots(analysis, rows, row => row.Trial.Slot)
            .Double("best", row => row.Trial.Best)
            .Double("violation", row => row.Trial.Violation)
            .Text("x", row => row.Point)
            .Text("constraints", row => row.Constraints)
            .WithBudget(analysis, row => analysis.RecordOf(row.Trial.Slot).Step?.Budget.ToString())
            .WithNames(analysis, row => row.Trial.Slot);

        static (TrialRecord Trial, string? Point, string? Constraints) Solution(
            ProblemRecord problem,
            TrialRecord trial,
            TrialDetail detail
        ) => (trial, PointOf(detail, problem), Spaced(detail.Constraints));
    }

    public static Frame Failures(ExperimentAnalysis analysis)
    {
        var rows = analysis
            .Results.Trials.Where(trial => trial.Status != TrialStatus.Ok && trial.Cause != TrialCause.NotRun)
            .Select(trial => (Trial: trial, Detail: analysis.Results.DetailOf(trial)))
            .ToList();
        return WithSlots(analysis, rows, row => row.Trial.Slot)
            .Text("status", row => row.Trial.Status.ToText())
            .Int64("evaluations", row => row.Trial.Evaluations)
            .Double("best_so_far", row => row.Detail.Trace is [.., var last] ? last.Value : null)
            .Text("x", row => PointOf(row.Detail, analysis.RecordOf(row.Trial.Slot)))
            .Text("constraints", row => Spaced(row.Detail.Constraints))
            .Build(analysis, row => analysis.RecordOf(row.Trial.Slot).Step?.Budget.ToString());
    }

    public static Frame Timings(ExperimentAnalysis analysis) =>
        WithSlots(analysis, analysis.Results.Trials, trial => trial.Slot)
            .Int64("evaluations", trial => trial.Evaluations)
            .Double("cpu_seconds", trial => trial.CpuSeconds)
            .Build(analysis, trial => analysis.RecordOf(trial.Slot).Step?.Budget.ToString());

    private static FrameBuilder<T> WithSlots<T>(
        ExperimentAnalysis analysis,
        IReadOnlyList<T> rows,
        Func<T, TrialSlot> slotOf
    ) =>
        new FrameBuilder<T>(rows)
            .Text("algorithm", row => slotOf(row).Algorithm)
            .Text("objective", row => analysis.RecordOf(slotOf(row)).PlainObjective)
            .Int32("dimension", row => slotOf(row).Dimension)
            .Int32("instance", row => slotOf(row).Instance)
            .Int32("run", row => slotOf(row).Run);

    private static IEnumerable<(Scoring Scoring, Sample Sample)> Samples(ExperimentAnalysis analysis)
    {
        foreach (var algorithm in analysis.WithForms.Algorithms)
        {
            foreach (var problem in analysis.WithForms.Problems.Where(problem => problem.Find(algorithm) is not null))
                yield return (problem.Scoring, problem[algorithm]);
        }
    }

    // Only results with named variables have this column.
    private static Frame WithNames<T>(
        this FrameBuilder<T> frame,
        ExperimentAnalysis analysis,
        Func<T, TrialSlot> slotOf
    ) =>
        analysis.Experiment.Problems.Any(problem => problem.Variables is not null)
            ? frame
                .Text("variables", row =>
                    analysis.RecordOf(slotOf(row)).Variables is { } all
                        ? string.Join(' ', all.Select(each => each.Name))
                        : null
                )
                .Build()
            : frame.Build();

    private static string? PointOf(TrialDetail detail, ProblemRecord problem) =>
        detail.BestPoint.Length == 0 ? null : string.Join(' ', problem.Spell(detail.BestPoint));

    private static string? Spaced(double[] numbers) =>
        numbers.Length == 0 ? null : string.Join(' ', numbers.Select(x => x.ToString(CultureInfo.InvariantCulture)));
}
