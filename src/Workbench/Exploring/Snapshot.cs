using System.Collections.Concurrent;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Exporting;
using Workbench.Publishing;
using Workbench.Sharing;
using Workbench.Store;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>The results in some folders as they were at one moment. Traces stay in memory once they are read.</summary>
internal sealed class Snapshot : IDisposable
{
    // About a gigabyte.
    private const int MostTraces = 250_000;

    private readonly StoredResults stored;
    private readonly ConcurrentDictionary<TrialRecord, TrialDetail> details = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="InputException">A folder has no results, or they cannot be joined.</exception>
    public Snapshot(IReadOnlyList<string> folders, Viewpoint viewpoint)
    {
        Stamp = StampOf(folders);
        stored = new StoredResults(folders, viewpoint);
        var shown = Shareable.Of(stored.Results);
        var keeps = shown.Trials.Count <= MostTraces;
        Results = new ViewedResults(keeps ? shown with { DetailOf = Kept(shown) } : shown, () =>
            Shareable.Of(stored.Earlier())
        );
        Manifest = ExportResults.ManifestOf(stored.Results.Experiment);
    }

    public string Stamp { get; }

    public ViewedResults Results { get; }

    public Definition Manifest { get; }

    /// <summary>It changes when a store does. Asking opens none.</summary>
    public static string StampOf(IEnumerable<string> folders) =>
        string.Join(
            '-',
            from folder in folders
            let file = new FileInfo(RealPath.Of(Path.Combine(folder, StoreConnection.FileName)))
            select file.Exists ? $"{Numbers.Format(file.LastWriteTimeUtc.Ticks)}.{Numbers.Format(file.Length)}" : ""
        );

    public void Dispose() => stored.Dispose();

    // The series are the larger half, and are wanted of one problem at a time.
    private Func<TrialRecord, TrialDetail> Kept(ResultSet results)
    {
        var originals = results.Trials.ToDictionary(trial => trial.Slot);
        return trial => details.GetOrAdd(originals[trial.Slot], Read);

        TrialDetail Read(TrialRecord trial) =>
            results.DetailOf(trial) with
            {
                Series = new DeferredList<Series>(() => results.DetailOf(trial).Series),
            };
    }
}
