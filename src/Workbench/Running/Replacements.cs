using Workbench.Core.Records;
using Workbench.Engine.Planning;

namespace Workbench.Running;

/// <summary>Finds the stored trial whose place a planned one takes, and what has changed between the two.</summary>
internal sealed class Replacements(ResultSet? earlier, Experiment now)
{
    // A confirmation's trials stand beside those on the manifest's seed, and replace none.
    private readonly Dictionary<TrialSlot, TrialRecord> stored =
        earlier is not null && earlier.Experiment.Confirmation == now.Confirmation
            ? earlier.Trials.ToDictionary(trial => trial.Slot)
            : [];
    private readonly Dictionary<(PlannedAlgorithm, PlannedInstance), List<Change>> known = [];

    public TrialRecord? ReplacedBy(PlannedTrial trial) => stored.GetValueOrDefault(trial.Slot);

    /// <summary>It is empty where only something that records do not show has changed.</summary>
    public List<Change> ChangesOf(PlannedTrial trial)
    {
        var pair = (trial.Algorithm, trial.Problem);
        if (!known.ContainsKey(pair))
            known[pair] = Changes.OfTrial(earlier!.Experiment, now, trial.Slot);
        return known[pair];
    }

    /// <summary>
    /// Whether a success is replaced for no other reason than an edit, so that it may still be right.
    /// </summary>
    public bool MayKeep(PlannedTrial trial) =>
        ReplacedBy(trial) is { Status: TrialStatus.Ok } before
        && before.Seed == trial.Seed
        && !trial.Problem.IsTimed
        && ChangesOf(trial).TrueForAll(change => change.IsEdit);

    public string ReasonFor(PlannedTrial trial) =>
        ReplacedBy(trial) is null ? "not in the store"
        : earlier!.Experiment.Protocol is null ? "the stored results were imported"
        : ChangesOf(trial) is [_, ..] changes ? $"{Changes.Aspects(changes)} changed"
        : "the starting points, a file or another setting changed";
}
