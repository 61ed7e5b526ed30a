using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>An output folder, and what a command may make of trials that are stored there and elsewhere.</summary>
internal sealed record StoredWork(string Folder)
{
    public bool RetryFailed { get; init; }
    public bool KeepStored { get; init; }
    public bool Confirm { get; init; }
    public IReadOnlyList<string> Reuse { get; init; } = [];
}

/// <summary>
/// The trials that one command is to run, if they are not the whole plan, and the folder of their store.
/// </summary>
internal sealed record Share(IReadOnlyList<PlannedTrial> Trials, string Folder);

/// <summary>How many trials must run, and the other folders that have the rest of those that are not stored.</summary>
internal sealed record Outlook(int Pending, IReadOnlyList<Loan> Loans)
{
    public bool IsLent(PlannedTrial trial) => Loans.Any(loan => loan.Keys.Contains(trial.Key));
}

/// <summary>Compares a plan with what is stored, and tells the user what will run and why. It writes nothing.</summary>
internal sealed class FolderSurvey(RunReasons reasons, OtherFolders others)
{
    /// <summary>Call it before the folder's store takes the new plan.</summary>
    public Outlook Of(Plan plan, StoredWork work, Share? share = null) =>
        Of(plan, work, share, ShardFolders.Finished(work.Folder));

    /// <summary>
    /// From the folder's store and the share's alone, since a thousand shards must not each open a thousand.
    /// </summary>
    public Outlook OfShare(Plan plan, StoredWork work, Share share)
    {
        if (reasons.IsWanted)
            return Of(plan, work, share);
        var finished = StoreReader.FinishedIn(work.Folder);
        foreach (var (key, status) in StoreReader.FinishedIn(share.Folder))
            finished[key] = status;
        return Of(plan, work, share, finished);
    }

    private Outlook Of(Plan plan, StoredWork work, Share? share, Dictionary<string, TrialStatus> finished)
    {
        var folder = work.Folder;
        var pending = (share?.Trials ?? plan.Trials)
            .Where(trial =>
                !finished.TryGetValue(trial.Key, out var status) || (work.RetryFailed && status != TrialStatus.Ok)
            )
            .ToList();
        var loans = others.Borrow(plan, pending, folder, work.Reuse);
        if (pending.Count == 0)
            return new Outlook(0, loans);

        var hasStore = File.Exists(Path.Combine(folder, StoreConnection.FileName));
        using (var earlier = RunReasons.EarlierResults(hasStore ? folder : share?.Folder ?? folder))
            reasons.Tell(plan, pending, finished, earlier?.Results, offersKeeping: !work.KeepStored && share is null);
        if (share is null)
            others.Suggest(plan, pending, folder);
        return new Outlook(pending.Count, loans);
    }
}
