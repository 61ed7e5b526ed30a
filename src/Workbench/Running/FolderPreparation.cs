using Workbench.Engine.Planning;
using Workbench.Engine.Workers;
using Workbench.Publishing;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>Makes an output folder ready for a plan's trials, whether they run here or on a cluster.</summary>
internal sealed class FolderPreparation(KeepStored keepStored, FolderSurvey survey, FolderClaim claim)
{
    /// <returns>The folder's store, which holds the plan and all the trials that need not run.</returns>
    public StoreWriter Open(Plan plan, StoredWork work, WorkerOptions options)
    {
        FolderClaim.Check(work.Folder);
        if (work.KeepStored)
            keepStored.Execute(plan, work.Folder, options);
        var outlook = survey.Of(plan, work);

        var store = StoreWriter.Open(work.Folder);
        try
        {
            ShardFolders.Gather(work.Folder, store);
            claim.Take(work.Folder, plan);
            foreach (var loan in outlook.Loans)
                loan.CopyTo(store);
            store.SetPlan(plan.Experiment, plan.Slots);
            return store;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }
}
