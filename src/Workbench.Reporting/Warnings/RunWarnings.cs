using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

/// <summary>Warnings about what happened in the runs.</summary>
internal sealed class RunWarnings(ExperimentAnalysis analysis, PrintedNames names)
{
    public IEnumerable<Warning?> All() =>
        [Missing(), Failed(), NotRun(), Beaten(), Regenerated(), Infeasible(), FailedPoints(), NaNs()];

    private Warning? Missing()
    {
        var missing = analysis.Results.Missing;
        if (missing.Count == 0)
            return null;
        var share = $"{Whole(missing.Count)} of {Count(missing.Count + analysis.Results.Trials.Count, "trial")}";
        var subject = Subject.Of(missing.Select(slot => slot.Algorithm));
        var text =
            $"The experiment is incomplete: it lacks {share}, of {List(names.Of(subject.Algorithms))}. "
            + "Run the manifest again to finish it.";
        return new Warning(WarningKind.MissingTrials, Severity.Grave, subject, text)
        {
            Caveat = $"The experiment is unfinished, with {share} missing.",
        };
    }

    private Warning? Failed()
    {
        var failed = analysis
            .Results.Trials.Where(trial => trial.Status != TrialStatus.Ok && trial.Cause != TrialCause.NotRun)
            .ToList();
        var timedOut = failed.Count(trial => trial.Status == TrialStatus.Timeout);
        var fate =
            timedOut == 0 ? "failed"
            : timedOut == failed.Count ? "timed out"
            : "failed or timed out";
        if (failed.Count == 0)
            return null;
        var text =
            $"{Whole(failed.Count)} of {Count(analysis.Results.Trials.Count, "trial")} {fate}: "
            + $"{ByAlgorithm(failed)}. Such "
            + $"runs rank last.";
        return new Warning(WarningKind.FailedTrials, Severity.Grave, Subject.Of(failed), text);
    }

    private Warning? NotRun()
    {
        var skipped = analysis.Results.Trials.Where(trial => trial.Cause == TrialCause.NotRun).ToList();
        if (skipped.Count == 0)
            return null;
        var text =
            $"Workbench did not run {Count(skipped.Count, "trial")}, because all that it tried of their algorithm or "
            + $"objective had failed: {ByAlgorithm(skipped)}. They rank last until --retry-failed runs them.";
        return new Warning(WarningKind.FailedTrials, Severity.Grave, Subject.Of(skipped), text);
    }

    private Warning? Beaten()
    {
        var beaten = analysis
            .Problems.Where(problem => problem.Samples.Any(sample => sample.Trials.Any(problem.Scoring.BeatsOptimum)))
            .ToList();
        if (beaten.Count == 0)
            return null;
        var text =
            $"Runs beat the declared optimum of {names.Listed(analysis, beaten)}. Their errors count as 0, which hides "
            + "differences between them: "
            + (beaten.All(problem => problem.Record.Reevaluations > 0) ? "raise reevaluate, or " : "")
            + "check the optimum.";
        return new Warning(WarningKind.OptimumBeaten, Severity.Grave, Subject.Of(beaten), text);
    }

    private Warning? Regenerated()
    {
        var checking = analysis.Results.Trials.Where(trial => trial.ConstraintChecks > 0).ToList();
        if (checking.Count == 0)
            return null;
        var subject = Subject.Of(checking);
        var text =
            $"{List(names.Of(subject.Algorithms))} made "
            + $"{Count(checking.Sum(trial => trial.ConstraintChecks), "constraint check")} "
            + $"to regenerate infeasible points. "
            + "The budget did not count them, which is an advantage in speed. Workbench counts them from release "
            + "1.2.0, so run the manifest again.";
        return new Warning(WarningKind.UncountedConstraintChecks, Severity.Caution, subject, text)
        {
            Caveat =
                analysis.Algorithms.Count > subject.Algorithms.Count
                    ? $"The budget does not count the constraint checks of "
                        + $"{List(names.Of(subject.Algorithms))}, which is an advantage."
                    : null,
        };
    }

    private Warning? Infeasible()
    {
        var infeasible = analysis
            .Results.Trials.Where(trial => trial is { Status: TrialStatus.Ok, IsFeasible: false })
            .ToList();
        if (infeasible.Count == 0)
            return null;
        var text =
            $"{Count(infeasible.Count, "run")} found no feasible point: {ByAlgorithm(infeasible)}. "
            + "Such runs rank behind all feasible ones, and their values are not shown.";
        return new Warning(WarningKind.InfeasibleRuns, Severity.Caution, Subject.Of(infeasible), text);
    }

    private Warning? FailedPoints()
    {
        var affected = analysis.Results.Trials.Where(trial => FailedPointsOf(trial) > 0).ToList();
        if (affected.Count == 0)
            return null;
        var text =
            $"The program crashed or hung at {Count(affected.Sum(FailedPointsOf), "point")} in "
            + $"{Count(affected.Count, "run")}, on {ProblemsOf(affected)}. "
            + "Those points count as NaN, which ranks worse than any value.";
        return new Warning(WarningKind.FailedPoints, Severity.Caution, Subject.Of(affected), text);
    }

    private Warning? NaNs()
    {
        var affected = analysis.Results.Trials.Where(trial => trial.NaNs > FailedPointsOf(trial)).ToList();
        if (affected.Count == 0)
            return null;
        var text =
            $"{Count(affected.Sum(trial => trial.NaNs - FailedPointsOf(trial)), "evaluation")} in "
            + $"{Count(affected.Count, "run")} gave NaN, on {ProblemsOf(affected)}. NaN ranks worse than any value.";
        return new Warning(WarningKind.NaNs, Severity.Caution, Subject.Of(affected), text);
    }

    private long FailedPointsOf(TrialRecord trial) =>
        trial.NaNs > 0 && analysis.RecordOf(trial.Slot).Settings.Contains(ProblemRecord.ForgivenFailures)
            ? (long)
                analysis
                    .Results.DetailOf(trial)
                    .Series.Where(series => series.Name == Series.FailedPoints)
                    .SelectMany(series => series.Points)
                    .Sum(point => point.Value)
            : 0;

    private string ProblemsOf(List<TrialRecord> trials) =>
        List(trials.Select(trial => names[analysis.RecordOf(trial.Slot)]).Distinct());

    private string ByAlgorithm(IEnumerable<TrialRecord> trials) =>
        List(
            trials
                .CountBy(trial => trial.Slot.Algorithm)
                .OrderByDescending(entry => entry.Value)
                .Select(entry => $"{names[entry.Key]} ({Whole(entry.Value)})")
        );
}
