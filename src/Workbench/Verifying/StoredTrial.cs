using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>A planned trial, and what the store holds of it.</summary>
internal sealed record StoredTrial(PlannedTrial Trial, TrialRecord Record)
{
    public bool IsOk => Record.Status == TrialStatus.Ok;

    public static List<StoredTrial> Among(IEnumerable<PlannedTrial> trials, StoreWriter store)
    {
        var distinct = trials.DistinctBy(trial => trial.Key).ToList();
        var records = store.Records(distinct.Select(trial => (trial.Key, trial.Slot)));
        return
        [
            .. distinct
                .Where(trial => records.ContainsKey(trial.Key))
                .Select(trial => new StoredTrial(trial, records[trial.Key])),
        ];
    }

    /// <summary>Whether a replay took the same path to the same end.</summary>
    public bool IsRepeatedBy(TrialResult replay, StoreWriter store, Tolerance tolerance) =>
        replay is { Status: TrialStatus.Ok, Best: { } best }
        && replay.Evaluations == Record.Evaluations
        && replay.Detail.BestPoint.SequenceEqual(store.DetailOf(Record).BestPoint)
        && tolerance.Agree([best], [Record.Best!.Value]);
}
