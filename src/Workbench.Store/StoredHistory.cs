using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store;

/// <summary>A plan that a folder once had.</summary>
/// <param name="Made">When it was first set, in UTC.</param>
/// <param name="Experiment">Its set-up.</param>
/// <param name="Keys">16 bytes for each trial, in manifest order.</param>
internal sealed record PastPlan(string Made, Experiment Experiment, byte[] Keys)
{
    private const int KeyBytes = 16;

    /// <summary>The trials of one algorithm; none if the plan lacks it, or was only a shard's.</summary>
    public IEnumerable<(string Key, TrialSlot Slot)> TrialsOf(string label)
    {
        var slots = Experiment.SlotsOf(label).ToList();
        var place = Experiment.Algorithms.TakeWhile(algorithm => algorithm.Label != label).Count();
        var count = Experiment.Algorithms.Count;
        if (place == count || Keys.Length != KeyBytes * slots.Count * count)
            return [];
        var first = place * slots.Count;
        return slots.Select((slot, i) => (Convert.ToHexStringLower(Keys, KeyBytes * (first + i), KeyBytes), slot));
    }
}

/// <summary>An algorithm as it once was, and the stored trials of that version.</summary>
internal sealed record PastVersion(PastPlan Plan, AlgorithmRecord Algorithm, IReadOnlyList<TrialRecord> Trials);

/// <summary>Reads the plans that a folder has had, and finds in them the versions of an algorithm.</summary>
internal sealed class StoredHistory(StoreConnection store)
{
    /// <summary>Those that Workbench ran, the oldest first.</summary>
    public IReadOnlyList<PastPlan> Plans => field ??= store.Reading(ReadPlans);

    public static IReadOnlyList<PastPlan> PlansIn(string folder)
    {
        using var store = StoreConnection.OpenIfAny(folder);
        return store is null ? [] : new StoredHistory(store).Plans;
    }

    /// <summary>The experiment, with the number of versions beside each algorithm that has had several.</summary>
    public Experiment Counted(Experiment experiment)
    {
        var setAside = store.Reading(() => store.Execute("SELECT 1 FROM versions WHERE NOT is_current"));
        var plans = OnSeedsOf(experiment);
        return plans.Count > 1 || setAside is not null
            ? experiment with
            {
                Algorithms = [.. experiment.Algorithms.Select(WithCount)],
            }
            : experiment;

        AlgorithmRecord WithCount(AlgorithmRecord algorithm)
        {
            // Most algorithms never change, which their records tell without a look at their trials.
            var mayDiffer = setAside is not null && algorithm.Conduct is not null;
            if (!mayDiffer && plans.TrueForAll(plan => IsUnchanged(plan.Experiment, experiment, algorithm)))
                return algorithm;
            var count = VersionsOf(experiment, algorithm.Label).Count;
            return count > 1 ? algorithm with { VersionsTried = count } : algorithm;
        }
    }

    /// <summary>
    /// The versions that have run on an experiment's seeds and problems, the oldest first. Two that gave the same
    /// results are one.
    /// </summary>
    public List<PastVersion> VersionsOf(Experiment experiment, string label)
    {
        var now = experiment.Algorithms.First(algorithm => algorithm.Label == label);
        List<PastVersion> versions = [];
        foreach (var plan in OnSeedsOf(experiment))
        {
            if (ForerunnerIn(plan.Experiment, experiment, now) is not { } then)
                continue;
            var unchanged = experiment
                .Problems.Where(problem => Changes.IsSameProblem(plan.Experiment, experiment, problem))
                .Select(problem => (problem.Objective, problem.Dimension))
                .ToHashSet();
            var wanted = plan.TrialsOf(then.Label)
                .Where(trial => unchanged.Contains((trial.Slot.Objective, trial.Slot.Dimension)));
            foreach (var trials in Stored(wanted))
            {
                var known = versions.FindIndex(version => EndAlike(version.Trials, trials));
                if (known < 0)
                    versions.Add(new PastVersion(plan, then, trials));
                else if (trials.Count > versions[known].Trials.Count)
                    versions[known] = versions[known] with { Trials = trials };
            }
        }
        return versions;
    }

    /// <summary>An algorithm's trials in a plan, as far as they are stored and count.</summary>
    public List<TrialRecord> TrialsOf(PastPlan plan, string label) =>
        [.. Stored(plan.TrialsOf(label)).SelectMany(trials => trials).Where(trial => !trial.Key.Contains('@'))];

    private List<PastPlan> OnSeedsOf(Experiment experiment) =>
        [.. Plans.Where(plan => plan.Experiment.Protocol?.Seed == experiment.Protocol?.Seed)];

    private static bool IsUnchanged(Experiment before, Experiment after, AlgorithmRecord algorithm) =>
        ForerunnerIn(before, after, algorithm) is not { } then
        || (then.Label == algorithm.Label && !Changes.OfAlgorithm(before, then, after, algorithm).Any());

    // People often give each version of their candidate a new label.
    private static AlgorithmRecord? ForerunnerIn(Experiment before, Experiment after, AlgorithmRecord algorithm)
    {
        if (before.Algorithms.FirstOrDefault(then => then.Label == algorithm.Label) is { } namesake)
            return namesake;
        var isReplaced =
            algorithm.Label == after.Candidate && after.Algorithms.All(now => now.Label != before.Candidate);
        return before.Algorithms.FirstOrDefault(then =>
            isReplaced && then.Label == before.Candidate && (then.Id == algorithm.Id || then.Conduct is not null)
        );
    }

    /// <summary>Whether two sets of trials share some places, and agree in all of those.</summary>
    public static bool EndAlike(IReadOnlyList<TrialRecord> first, IReadOnlyList<TrialRecord> second) =>
        first
            .Join(second, PlaceOf, PlaceOf, (a, b) => (a.Evaluations, a.Best) == (b.Evaluations, b.Best))
            .DefaultIfEmpty(false)
            .All(isAlike => isAlike);

    private static TrialSlot PlaceOf(TrialRecord trial) => trial.Slot with { Algorithm = "" };

    /// <summary>A list for each behaviour that the code has shown under these keys, the oldest first.</summary>
    private List<List<TrialRecord>> Stored(IEnumerable<(string Key, TrialSlot Slot)> wanted) =>
        store.Reading(() =>
        {
            // A row that is set aside has an @ after its key, and A is the next character.
            using var command = store.Command(
                $"""
                SELECT id, NULL, NULL, NULL, NULL, key, {Checksums.Columns} FROM trials
                WHERE key >= $key AND key < $key || 'A' AND {store.IsSound}
                    AND coalesce(objective_version NOT IN (SELECT id FROM versions WHERE NOT is_current), true)
                ORDER BY id DESC
                """
            );
            List<(long Id, TrialRecord Trial)> found = [];
            foreach (var (key, slot) in wanted)
            {
                using var rows = command.With("$key", key).ExecuteReader();
                while (rows.Read())
                    found.Add((rows.GetInt64(0), StoreReader.ReadTrial(rows, slot)));
            }

            // A version that never gave a result was a slip, and no try.
            return found
                .GroupBy(row => row.Trial.Key.Contains('@') ? row.Trial.AlgorithmVersion : "in use")
                .OrderBy(rows => rows.Min(row => row.Id))
                .Select(rows => rows.Select(row => row.Trial).DistinctBy(trial => trial.Slot).ToList())
                .Where(trials => trials.Exists(trial => trial.Status == TrialStatus.Ok))
                .ToList();
        });

    private List<PastPlan> ReadPlans()
    {
        using var command = store.Command("SELECT made, json, keys FROM plans ORDER BY id");
        using var rows = command.ExecuteReader();
        List<PastPlan> plans = [];
        while (rows.Read())
            plans.Add(new PastPlan(rows.GetString(0), ExperimentJson.Read(rows.GetString(1)), (byte[])rows[2]));
        return plans.FindAll(plan => plan.Experiment.Protocol is not null);
    }
}
