using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;

namespace Workbench.Reporting.Warnings;

/// <summary>What asking the users' code again has shown, or could not.</summary>
internal static class ConductWarnings
{
    public static IEnumerable<Func<ExperimentAnalysis, Warning?>> Checks => [Unchecked, Spared, Unseeded, FoundNoise];

    private static Warning? Unchecked(ExperimentAnalysis analysis) =>
        Those(analysis, conduct => conduct.IsUnchecked) is var (subject, names)
            ? new(
                WarningKind.Unchecked,
                Severity.Caution,
                subject,
                $"Some trials of {names} are unchecked: it gave no answer when it was asked again, or another one on "
                    + "another platform, or the run was cut short. They are kept, but may be of an earlier version."
            )
            : null;

    private static Warning? Spared(ExperimentAnalysis analysis) =>
        Those(analysis, conduct => conduct.IsSpared) is var (subject, names)
            ? new(
                WarningKind.Spared,
                Severity.Caution,
                subject,
                $"With verify: false, nothing was asked again of {names}. So noise, or an edit to a file that the "
                    + "manifest does not name, would have gone unnoticed."
            )
            : null;

    private static Warning? Unseeded(ExperimentAnalysis analysis) =>
        Those(analysis, conduct => conduct.IsUnseeded) is var (subject, names)
            ? new(
                WarningKind.Unseeded,
                Severity.Caution,
                subject,
                $"The seed does not control the randomness of {names}. Those runs count, but they will not repeat."
            )
            : null;

    private static Warning? FoundNoise(ExperimentAnalysis analysis)
    {
        var noisy = analysis
            .Problems.Where(problem => problem.Record is { Conduct.IsNoisy: true, Reevaluations: > 0 })
            .ToList();
        if (noisy.Count == 0)
            return null;
        var text =
            $"Noise was found in {List(noisy.Select(problem => problem.Objective).Distinct())}. A run’s score there is "
            + $"the mean of {Range(noisy.Select(problem => (long)problem.Record.Reevaluations))} fresh "
            + $"evaluations of its best point, and a lucky draw neither scores a run nor times it.";
        return new(WarningKind.FoundNoise, Severity.Caution, Subject.Of(noisy), text);
    }

    private static (Subject Subject, string Names)? Those(ExperimentAnalysis analysis, Func<Conduct, bool> test)
    {
        List<string> algorithms =
        [
            .. analysis
                .Experiment.Algorithms.Where(each => each.Conduct is { } conduct && test(conduct))
                .Select(each => each.Label),
        ];
        var problems = analysis
            .Problems.Where(problem => problem.Record.Conduct is { } conduct && test(conduct))
            .ToList();
        var names = algorithms.Concat(problems.Select(problem => problem.Objective)).Distinct().ToList();
        return names.Count > 0 ? (new Subject(algorithms, problems), List(names)) : null;
    }
}
