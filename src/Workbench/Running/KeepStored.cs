using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Interaction;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>
/// Adopts the stored trials that an edit would replace, if a replayed sample gives the same bits. It matches them by
/// their slots, and copies their rows to the plan's keys.
/// </summary>
internal sealed class KeepStored(WorkerPool pool, IInterruption interruption, IUserOutput output)
{
    // An edit that changes one trial in five escapes so many only once in a hundred times.
    private const int LeastSample = 20;

    public void Execute(Plan plan, string folder, WorkerOptions options)
    {
        if (!File.Exists(Path.Combine(folder, StoreConnection.FileName)))
            return;
        using var store = StoreWriter.Open(folder);
        ShardFolders.Gather(folder, store);
        using var earlier = RunReasons.EarlierResults(folder);
        if (earlier is null)
            return;

        var finished = store.Finished();
        var replacements = new Replacements(earlier.Results, plan.Experiment);
        var candidates = plan
            .Trials.Where(trial => !finished.ContainsKey(trial.Key) && replacements.MayKeep(trial))
            .DistinctBy(trial => trial.Key);
        foreach (var edited in candidates.GroupBy(trial => SubjectsOf(replacements.ChangesOf(trial))))
            Keep(edited.Key, [.. edited]);

        void Keep(string subjects, List<PlannedTrial> trials)
        {
            var sample = SampleOf(trials);
            output.Inform($"Replaying {Count(sample.Count, "stored trial")} of {subjects}.");
            var replays = Replay(sample, store, options);
            var differing = replays.Count(replay => !IsSame(replay.Result, replacements.ReplacedBy(replay.Trial)!));
            if (differing > 0)
            {
                output.Warn(
                    $"the stored trials of {subjects} are not kept: {differing} of {sample.Count} came out otherwise"
                );
                return;
            }
            var remark =
                $"Stored trials of {subjects} were kept after an edit, "
                + $"as a replayed sample of {Whole(sample.Count)} gave the same bits.";
            var rest = trials.Except(sample).ToList();
            store.Add(rest.Select(trial => Kept(trial, replacements.ReplacedBy(trial)!, remark)));
            if (rest.Count > 0)
                output.Inform($"The same bits: the stored trials of {subjects} are kept, and the report will say so.");
        }

        // The versions were those of the old keys, so the copy is checked like any trial that has none.
        (TrialRecord, TrialDetail) Kept(PlannedTrial trial, TrialRecord before, string remark) =>
            (
                before with
                {
                    Key = trial.Key,
                    Message = remark,
                    ObjectiveVersion = null,
                    AlgorithmVersion = null,
                    Asked = 0,
                },
                store.DetailOf(before)
            );

        bool IsSame(TrialResult now, TrialRecord before) =>
            now.Status == TrialStatus.Ok
            && (now.Evaluations, now.NaNs) == (before.Evaluations, before.NaNs)
            && (now.Best, now.Error, now.Violation) == (before.Best, before.Error, before.Violation)
            && now.Detail.Repeats(earlier.Results.DetailOf(before));
    }

    private static string SubjectsOf(List<Change> changes) =>
        changes.Count == 0 ? "the earlier run" : List(changes.Select(change => change.Subject!).Distinct());

    /// <summary>A trial of each algorithm on each problem, and more in turn until there are enough.</summary>
    private static List<PlannedTrial> SampleOf(List<PlannedTrial> trials)
    {
        var pairs = trials.GroupBy(trial => (trial.Algorithm, trial.Slot.Objective, trial.Slot.Dimension)).ToList();

        // Keys are hashes, so their order is as good as random.
        var turns = pairs.SelectMany(pair => pair.OrderBy(trial => trial.Key, StringComparer.Ordinal).Index());
        return
        [
            .. turns.OrderBy(turn => turn.Index).Select(turn => turn.Item).Take(Math.Max(LeastSample, pairs.Count)),
        ];
    }

    // Whatever they show, the successes are true results of the plan, and need not run again.
    private List<(PlannedTrial Trial, TrialResult Result)> Replay(
        List<PlannedTrial> sample,
        StoreWriter store,
        WorkerOptions options
    )
    {
        List<(PlannedTrial Trial, TrialResult Result)> replays = [];
        interruption.Guard(cancel => pool.Run(sample, options, giveUpRule: null, replays.AddRange, cancel));
        var successes = replays.Where(replay => replay.Result.Status == TrialStatus.Ok);
        store.Add(successes.Select(replay => (replay.Result.ToRecord(replay.Trial), replay.Result.Detail)));
        return replays;
    }
}
