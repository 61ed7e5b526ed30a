using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;

namespace Workbench.Running;

/// <summary>Says why a folder's store lacks a trial, from how the plan differs from the last one there.</summary>
internal sealed class PlanChanges(ResultSet? earlier, Experiment now)
{
    private readonly HashSet<TrialSlot> stored = [.. earlier?.Trials.Select(trial => trial.Slot) ?? []];
    private readonly Dictionary<(PlannedAlgorithm, PlannedInstance), string> known = [];

    /// <summary>Whether a stored trial had its place.</summary>
    public bool Replaces(PlannedTrial trial) => stored.Contains(trial.Slot);

    public string ReasonFor(PlannedTrial trial)
    {
        if (earlier is null || !stored.Contains(trial.Slot))
            return "not in the store";
        if (earlier.Experiment.Protocol is null)
            return "the stored results were imported";
        if (!known.TryGetValue((trial.Algorithm, trial.Problem), out var reason))
        {
            // A store does not list the starting points, nor always the data files, so those are what remains.
            var changes = Changes(earlier.Experiment, trial.Slot)
                .DefaultIfEmpty("the objective's files or another setting");
            reason = $"{string.Join(" and ", changes)} changed";
            known[(trial.Algorithm, trial.Problem)] = reason;
        }
        return reason;
    }

    private IEnumerable<string> Changes(Experiment before, TrialSlot slot)
    {
        bool Differs(Func<Experiment, object?> aspect) => !Equals(aspect(before), aspect(now));
        AlgorithmRecord Algorithm(Experiment experiment) =>
            experiment.Algorithms.First(record => record.Label == slot.Algorithm);
        ProblemRecord Problem(Experiment experiment) =>
            experiment.Problems.First(record =>
                record.Objective == slot.Objective && record.Dimension == slot.Dimension
            );

        if (Differs(experiment => experiment.Protocol?.Seed))
            yield return "the seed";
        if (Differs(experiment => experiment.Protocol?.Arithmetic))
            yield return "the arithmetic";
        if (Differs(experiment => Find(experiment, PluginFile.SdkName)?.Revision ?? Revisions.First))
            yield return "the Sdk's revision";
        if (Differs(experiment => Algorithm(experiment).Id))
            yield return "the algorithm's id";
        else if (Differs(experiment => Algorithm(experiment).Revision ?? Revisions.First))
            yield return "the algorithm's revision";
        if (Differs(experiment => KeyedCode.Of(experiment, Algorithm(experiment))))
            yield return "the algorithm's code";
        if (ProgramSettings.FilesDiffer(Algorithm(before).Parameters, Algorithm(now).Parameters))
            yield return "the algorithm's files";
        else if (!Algorithm(before).Parameters.SequenceEqual(Algorithm(now).Parameters))
            yield return "the algorithm's parameters";
        if (Differs(experiment => Problem(experiment).Id))
            yield return "the objective's id";
        else if (Differs(experiment => Problem(experiment).Revision ?? Revisions.First))
            yield return "the objective's revision";
        if (Differs(experiment => KeyedCode.Of(experiment, Problem(experiment))))
            yield return "the objective's code";
        if (before.HasRevisions && Differs(experiment => KeyedCode.OfFiles(experiment, Problem(experiment))))
            yield return "the objective's files";
        if (!Problem(before).Settings.SequenceEqual(Problem(now).Settings))
            yield return "the objective's settings";
        if (Differs(experiment => experiment.Competition?.Name))
            yield return "the protocol";
        if (Differs(experiment => Problem(experiment).Budget))
            yield return "the budget";
        if (Differs(experiment => (experiment.Protocol?.StopError, experiment.Protocol?.StopGenerations)))
            yield return "the stop rule";
    }

    private static PluginRecord? Find(Experiment experiment, string? plugin) =>
        experiment.Plugins.FirstOrDefault(record => record.Name == plugin);
}
