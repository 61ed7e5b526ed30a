using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Store;

namespace Workbench.Running;

/// <summary>Trials that another output folder has finished, and so need not run.</summary>
/// <param name="Folder">The other folder. It is only read.</param>
/// <param name="Keys">Those of the trials.</param>
internal sealed record Loan(string Folder, IReadOnlySet<string> Keys)
{
    /// <summary>Only successes count, since a failure or a timeout may owe to that folder's limits.</summary>
    public static Loan Find(string folder, IEnumerable<PlannedTrial> wanted)
    {
        var finished = StoreReader.FinishedIn(folder);
        var keys = wanted.Select(trial => trial.Key);
        return new Loan(
            folder,
            keys.Where(key => finished.GetValueOrDefault(key, TrialStatus.Failed) == TrialStatus.Ok).ToHashSet()
        );
    }

    public void CopyTo(StoreWriter store)
    {
        using var source = StoreSource.Open(Folder);
        if (source is not null)
            store.Adopt(source, Keys.Order(StringComparer.Ordinal));
    }
}
