using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

/// <summary>Warnings that tuning may have favoured some algorithms.</summary>
internal sealed class TuningWarnings(ExperimentAnalysis analysis, PrintedNames names)
{
    public IEnumerable<Warning?> All() =>
        [TunedOnTestProblems(), UntunedRivals(), UnequalTuning(), ChangedSinceTuning()];

    private Warning? TunedOnTestProblems()
    {
        var overlaps = (
            from tuned in analysis.Tuned()
            from problem in analysis.Problems
            where tuned.Tuning.Problems.Any(training => training.Overlaps(problem.Record))
            select (tuned.Label, Problem: problem)
        ).ToList();
        if (overlaps.Count == 0)
            return null;
        var subject = new Subject(
            [.. overlaps.Select(each => each.Label).Distinct()],
            [.. overlaps.Select(each => each.Problem).Distinct()]
        );
        var which =
            subject.Problems.Count == analysis.Problems.Count
                ? "the test problems"
                : $"{Whole(subject.Problems.Count)} of the {Whole(analysis.Problems.Count)} test problems";
        var text =
            $"The training problems of {List(names.Of(subject.Algorithms))} include {which}: "
            + $"{names.Listed(analysis, subject.Problems)}. The seeds differ, but settings that were chosen on "
            + $"a problem "
            + "look better there than on new ones. Tune on other instances or functions.";
        return new Warning(WarningKind.TunedOnTestProblems, Severity.Grave, subject, text)
        {
            Caveat = $"{List(names.Of(subject.Algorithms))} {Was(subject.Algorithms)} tuned on {which}.",
        };
    }

    private Warning? UntunedRivals()
    {
        var tuned = analysis.Tuned().ConvertAll(each => each.Label);
        var untuned = analysis.Untuned();
        if (tuned.Count == 0 || untuned.Count == 0)
            return null;
        var text =
            $"{List(names.Of(tuned))} {Was(tuned)} tuned, and {List(names.Of(untuned))} {Was(untuned)} not. "
            + "A lead over a rival that was not tuned may come from the tuning alone.";
        return new Warning(WarningKind.UntunedRivals, Severity.Caution, Subject.Of(untuned), text);
    }

    private Warning? UnequalTuning()
    {
        var tuned = analysis.Tuned();
        if (tuned.DistinctBy(each => each.Tuning.Budget).Count() < 2)
            return null;
        var most = tuned.MaxBy(each => each.Tuning.Budget);
        var least = tuned.MinBy(each => each.Tuning.Budget);
        var text =
            $"The tuning budgets are unequal: {names[most.Label]} had {Count(most.Tuning.Budget, "run")}, "
            + $"and {names[least.Label]} {Whole(least.Tuning.Budget)}.";
        return new Warning(WarningKind.UnequalTuning, Severity.Caution, Subject.Of([most.Label, least.Label]), text);
    }

    private Warning? ChangedSinceTuning()
    {
        var changed = analysis.Tuned().FindAll(each => each.Tuning.Changed.Count > 0);
        if (changed.Count == 0)
            return null;
        var text =
            "These parameters no longer have the values that the tuning chose: "
            + $"{List(changed.Select(each => $"{List(each.Tuning.Changed)} of {names[each.Label]}"))}.";
        var subject = Subject.Of(changed.Select(each => each.Label));
        return new Warning(WarningKind.ChangedSinceTuning, Severity.Caution, subject, text);
    }

    private static string Was(IReadOnlyList<string> labels) => labels.Count == 1 ? "was" : "were";
}
