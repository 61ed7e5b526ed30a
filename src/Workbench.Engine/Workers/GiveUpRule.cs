using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>
/// Decides when to give up on an algorithm or objective. A sample of the trials runs first, with a few of each spread
/// over all that it meets. One whose every trial in the sample fails is given up, unless the store has a success of it.
/// No trial outside the sample has a say, so the outcome depends neither on timing nor on the number of workers.
/// </summary>
internal sealed class GiveUpRule
{
    public const int SampleSize = 8;

    private readonly Dictionary<string, TrackRecord> algorithms = [];
    private readonly Dictionary<string, TrackRecord> objectives = [];

    // By key, since two labels may share a trial, which then runs once.
    private readonly ILookup<string, PlannedTrial> sample;

    /// <param name="trials">All the trials, finished or not, in manifest order.</param>
    /// <param name="finished">The statuses of the stored ones.</param>
    public GiveUpRule(IReadOnlyList<PlannedTrial> trials, IReadOnlyDictionary<string, TrialStatus> finished)
    {
        List<PlannedTrial> chosen =
        [
            .. trials.GroupBy(trial => trial.Algorithm.Record.Label).SelectMany(own => Spread([.. own])),
            .. trials.GroupBy(trial => trial.Problem.Label).SelectMany(own => Spread([.. own])),
        ];
        var keys = chosen.Select(trial => trial.Key).Where(key => !finished.ContainsKey(key)).ToHashSet();
        sample = trials.Where(trial => keys.Contains(trial.Key)).ToLookup(trial => trial.Key);
        foreach (var trial in trials)
        {
            var isOk = finished.GetValueOrDefault(trial.Key, TrialStatus.Failed) == TrialStatus.Ok;
            foreach (var record in RecordsOf(trial))
            {
                record.IsTrusted |= isOk;
                record.Awaited += keys.Contains(trial.Key) ? 1 : 0;
            }
        }
        FirstTrials = algorithms.Values.Concat(objectives.Values).All(record => record.IsTrusted) ? [] : chosen;
    }

    /// <summary>The trials to run before all others.</summary>
    public IReadOnlyList<PlannedTrial> FirstTrials { get; }

    /// <returns>Whether the trial is of the sample, and so may have decided something.</returns>
    public bool Note(PlannedTrial trial, TrialResult result)
    {
        foreach (var record in sample[trial.Key].SelectMany(RecordsOf))
        {
            // A trial that the system ended says nothing against its algorithm.
            record.IsTrusted |= result.Status == TrialStatus.Ok || result.Cause == TrialCause.Killed;
            record.Awaited--;
        }
        return sample.Contains(trial.Key);
    }

    /// <summary>Whether the sample has told enough to know if the trial's result counts.</summary>
    public bool IsDecided(PlannedTrial trial) =>
        sample.Contains(trial.Key) || RecordsOf(trial).All(record => record.IsTrusted || record.Awaited == 0);

    /// <summary>What stands for a trial that is given up; null if it is not, or not yet.</summary>
    public TrialResult? InsteadOf(PlannedTrial trial)
    {
        if (sample.Contains(trial.Key) || !RecordsOf(trial).Any(record => record.IsGivenUp))
            return null;
        var reason = $"not run: its algorithm or objective was given up, as {SampleSize} or more trials of it failed";
        return TrialResult.Failed(reason) with { Cause = TrialCause.NotRun };
    }

    private static IEnumerable<PlannedTrial> Spread(List<PlannedTrial> own) =>
        Enumerable.Range(0, SampleSize).Select(k => own[(int)((long)k * (own.Count - 1) / (SampleSize - 1))]);

    private static TrackRecord RecordIn(Dictionary<string, TrackRecord> records, string label)
    {
        if (!records.ContainsKey(label))
            records[label] = new TrackRecord();
        return records[label];
    }

    private TrackRecord[] RecordsOf(PlannedTrial trial) =>
        [RecordIn(algorithms, trial.Algorithm.Record.Label), RecordIn(objectives, trial.Problem.Label)];

    /// <summary>How the trials of one algorithm or objective have gone so far.</summary>
    private sealed class TrackRecord
    {
        public bool IsTrusted { get; set; }

        /// <summary>Its trials in the sample that have not ended.</summary>
        public int Awaited { get; set; }
        public bool IsGivenUp => !IsTrusted && Awaited == 0;
    }
}
