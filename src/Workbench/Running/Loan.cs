using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>Trials that another output folder has finished, and so need not run.</summary>
/// <param name="Folder">The other folder. It is only read.</param>
/// <param name="Keys">For each of those trials, its key there and its key here.</param>
internal sealed record Loan(string Folder, IReadOnlyDictionary<string, string> Keys)
{
    /// <summary>Only successes count, since a failure or a timeout may owe to that folder's limits.</summary>
    public static Loan Find(string folder, Experiment theirs, Plan plan, IEnumerable<PlannedTrial> wanted)
    {
        var finished = StoreReader.FinishedIn(folder);
        var theirKeys = new AliasedKeys(Lineage.Of(theirs).AliasesFor(plan));

        // What was kept there after a rebuild would come without the note that says so.
        var mixed = CodeUse.In(plan.Trials).Where(use => theirKeys.MixingOf(use) is not null).ToHashSet();
        Dictionary<string, string> keys = [];
        foreach (var trial in wanted.Where(trial => mixed.Count == 0 || !mixed.Overlaps(CodeUse.In(trial))))
        {
            var key = theirKeys.Of(trial);
            if (finished.TryGetValue(key, out var status) && status == TrialStatus.Ok)
                keys[key] = trial.Key;
        }
        return new Loan(folder, keys);
    }

    public void CopyTo(StoreWriter store)
    {
        using var source = StoreSource.Open(Folder);
        if (source is not null)
            store.AdoptAs(source, Keys);
    }
}
