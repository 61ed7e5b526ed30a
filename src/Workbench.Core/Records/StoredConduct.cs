namespace Workbench.Core.Records;

/// <summary>Adds to stored results what their trials and versions show of the users' code.</summary>
internal static class StoredConduct
{
    public static ResultSet AddedTo(ResultSet results)
    {
        var experiment = results.Experiment;
        var trials = WithoutOverlaps(results.Trials);
        var remarks = trials.Where(trial => trial.Status == TrialStatus.Ok).Select(trial => trial.Message);
        var ofAlgorithm = trials.ToLookup(trial => trial.Slot.Algorithm);
        var ofProblem = trials.ToLookup(trial => (trial.Slot.Objective, trial.Slot.Dimension));
        return results with
        {
            Trials = trials,
            Experiment = experiment with
            {
                Algorithms = [.. experiment.Algorithms.Select(OfAlgorithm)],
                Problems = [.. experiment.Problems.Select(OfProblem)],
                Notes = [.. experiment.Notes.Union(remarks.OfType<string>())],
            },
        };

        AlgorithmRecord OfAlgorithm(AlgorithmRecord algorithm) =>
            algorithm.Conduct is { IsSpared: false }
                ? algorithm with
                {
                    Conduct = ConductOf(ofAlgorithm[algorithm.Label].Select(trial => trial.AlgorithmVersion)),
                }
                : algorithm;

        ProblemRecord OfProblem(ProblemRecord problem)
        {
            if (problem.Conduct is null)
                return problem;
            var own = ofProblem[(problem.Objective, problem.Dimension)];
            var asked = own.Where(trial => trial.Status == TrialStatus.Ok)
                .Select(trial => trial.Asked)
                .DefaultIfEmpty(1)
                .Min();
            var conduct = ConductOf(own.Select(trial => trial.ObjectiveVersion))
                .With(new() { IsUnchecked = asked == 0 });
            return problem with
            {
                // What was found before the user spared it still holds.
                Conduct = problem.Conduct.IsSpared ? conduct with { IsSpared = true, IsUnchecked = false } : conduct,
                Reevaluations = Math.Max(problem.Reevaluations, asked - 1),
            };
        }

        Conduct ConductOf(IEnumerable<string?> versions) =>
            versions
                .Distinct()
                .Select(id => results.Versions.GetValueOrDefault(id ?? "")?.Conduct ?? new() { IsUnchecked = true })
                .Aggregate(new Conduct(), (all, one) => all.With(one));
    }

    // Which trials overlap depends on timing, and so do the results of the others.
    private static IReadOnlyList<TrialRecord> WithoutOverlaps(IReadOnlyList<TrialRecord> trials)
    {
        var overlaps = trials
            .Where(trial => trial.Cause == TrialCause.Overlap)
            .DistinctBy(trial => trial.Slot.Algorithm)
            .ToDictionary(trial => trial.Slot.Algorithm);
        if (overlaps.Count == 0)
            return trials;
        return
        [
            .. trials.Select(trial =>
                overlaps.TryGetValue(trial.Slot.Algorithm, out var overlap)
                    ? trial.Failing(overlap.Message) with
                    {
                        Cause = TrialCause.Overlap,
                        Evaluations = 0,
                    }
                    : trial
            ),
        ];
    }
}
