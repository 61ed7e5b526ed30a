using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Warnings;

/// <summary>What asking the users' code again has shown, or could not.</summary>
internal sealed class ConductWarnings(ExperimentAnalysis analysis, PrintedNames names)
{
    public IEnumerable<Warning?> All() => [Unchecked(), Spared(), Unseeded(), FoundNoise()];

    private Warning? Unchecked() =>
        Those(conduct => conduct.IsUnchecked) is var (subject, listed)
            ? new(
                WarningKind.Unchecked,
                Severity.Caution,
                subject,
                $"Some trials of {listed} are unchecked: it gave no answer when it was asked again, or another one on "
                    + "another platform, or the run was cut short. They are kept, but may be of an earlier version."
            )
            : null;

    private Warning? Spared() =>
        Those(conduct => conduct.IsSpared) is var (subject, listed)
            ? new(
                WarningKind.Spared,
                Severity.Caution,
                subject,
                $"With verify: false, nothing was asked again of {listed}. So noise, or an edit to a file that the "
                    + "manifest does not name, would have gone unnoticed."
            )
            : null;

    private Warning? Unseeded() =>
        Those(conduct => conduct.IsUnseeded) is var (subject, listed)
            ? new(
                WarningKind.Unseeded,
                Severity.Caution,
                subject,
                $"The seed does not control the randomness of {listed}. Those runs count, but they will not repeat."
            )
            : null;

    private Warning? FoundNoise()
    {
        var noisy = analysis
            .Problems.Where(problem => problem.Record is { Conduct.IsNoisy: true, Reevaluations: > 0 })
            .ToList();
        if (noisy.Count == 0)
            return null;
        var text =
            $"Noise was found in {List(names.Of(noisy))}. A run’s score there is "
            + $"the mean of {Range(noisy.Select(problem => (long)problem.Record.Reevaluations))} fresh "
            + $"evaluations of its best point, and a lucky draw neither scores a run nor times it.";
        return new(WarningKind.FoundNoise, Severity.Caution, Subject.Of(noisy), text);
    }

    private (Subject Subject, string Names)? Those(Func<Conduct, bool> test)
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
        var all = names.Of(algorithms).Union(names.Of(problems)).ToList();
        return all.Count > 0 ? (new Subject(algorithms, problems), List(all)) : null;
    }
}
