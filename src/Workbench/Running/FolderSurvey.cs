using Workbench.Cluster.Shards;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>An output folder, and what a command may make of trials that are stored there and elsewhere.</summary>
internal sealed record StoredWork(string Folder)
{
    public bool RetryFailed { get; init; }
    public bool KeepStored { get; init; }
    public IReadOnlyList<string> Reuse { get; init; } = [];
}

/// <summary>How many trials must run, and the other folders that have the rest of those that are not stored.</summary>
internal sealed record Outlook(int Pending, IReadOnlyList<Loan> Loans);

/// <summary>Compares a plan with what is stored, and tells the user what will run and why. It writes nothing.</summary>
internal sealed class FolderSurvey(RunReasons reasons, OtherFolders others)
{
    /// <summary>Call it before the folder's store takes the new plan.</summary>
    public Outlook Of(Plan plan, StoredWork work, Shard? shard = null) =>
        Of(plan, work, shard, ShardFolders.Finished(work.Folder));

    /// <summary>As a shard sees it, since a thousand shards must not each open a thousand stores.</summary>
    public Outlook OfShard(Plan plan, StoredWork work, Shard shard)
    {
        if (reasons.IsWanted)
            return Of(plan, work, shard);
        var finished = StoreReader.FinishedIn(work.Folder);
        foreach (var (key, status) in StoreReader.FinishedIn(shard.FolderIn(work.Folder)))
            finished[key] = status;
        return Of(plan, work, shard, finished);
    }

    private Outlook Of(Plan plan, StoredWork work, Shard? shard, Dictionary<string, TrialStatus> finished)
    {
        var folder = work.Folder;
        var pending = (shard?.Of(plan.Trials) ?? plan.Trials)
            .Where(trial =>
                !finished.TryGetValue(trial.Key, out var status) || (work.RetryFailed && status != TrialStatus.Ok)
            )
            .ToList();
        var loans = others.Borrow(plan, pending, folder, work.Reuse);
        if (pending.Count == 0)
            return new Outlook(0, loans);

        var hasStore = File.Exists(Path.Combine(folder, StoreConnection.FileName));
        using (var earlier = RunReasons.EarlierResults(hasStore ? folder : shard?.FolderIn(folder) ?? folder))
            reasons.Tell(plan, pending, finished, earlier?.Results, offersKeeping: !work.KeepStored && shard is null);
        if (shard is null)
            others.Suggest(plan, pending, folder);
        return new Outlook(pending.Count, loans);
    }
}
