using System.Text.Json;
using System.Text.RegularExpressions;
using Workbench.Core.Files;
using Workbench.Core.Records;

namespace Workbench.Store;

/// <summary>
/// The shards in an output folder, and how finished trials pass between them and the folder's own store.
/// </summary>
internal static partial class ShardFolders
{
    public static List<string> In(string output) =>
        Path.Combine(output, StoreConnection.ShardsFolder) is var shards && Directory.Exists(shards)
            ?
            [
                .. Directory
                    .EnumerateDirectories(shards)
                    .Where(folder => ShardName().IsMatch(Path.GetFileName(folder)))
                    .Order(StringComparer.Ordinal),
            ]
            : [];

    /// <summary>
    /// Reads a folder's store, if it has one. False if a run is writing there, in which case it is left alone.
    /// </summary>
    public static bool TryRead(string folder, Action<StoreSource> read)
    {
        using var idle = FolderLock.Share(folder);
        using var source = idle is null ? null : StoreSource.Open(folder);
        if (source is not null)
            read(source);
        return idle is not null;
    }

    /// <summary>The stamps of the stores that the folder's own has taken in.</summary>
    public static HashSet<string> MergedInto(string output)
    {
        using var source = StoreSource.Open(output);
        return source?.Merged() ?? [];
    }

    /// <summary>Brings into a folder's store whatever its shards have finished since they were last merged.</summary>
    /// <exception cref="InputException">One of them is still running.</exception>
    public static void Gather(string output, StoreWriter store)
    {
        var merged = MergedInto(output);
        foreach (var folder in In(output))
        {
            if (!TryRead(folder, Absorb))
                throw FolderLock.Busy(folder);
        }

        void Absorb(StoreSource source)
        {
            if (!merged.Contains(source.Header.Stamp))
                store.Absorb(source);
        }
    }

    /// <summary>
    /// The status of every trial in the folder's store or in a shard of it that is not running, by key.
    /// </summary>
    public static Dictionary<string, TrialStatus> Finished(string output)
    {
        var finished = StoreReader.FinishedIn(output);
        foreach (var folder in In(output))
        {
            using var idle = FolderLock.Share(folder);
            foreach (var (key, status) in idle is null ? [] : StoreReader.FinishedIn(folder))
            {
                if (!finished.TryAdd(key, status) && status == TrialStatus.Ok)
                    finished[key] = status;
            }
        }
        return finished;
    }

    /// <summary>The plan in a folder's own store. Null if none can be read.</summary>
    public static Experiment? PlanIn(string folder)
    {
        try
        {
            using var source = StoreSource.Open(folder);
            return source is null ? null : ExperimentJson.Read(source.Header.Json);
        }
        catch (Exception e) when (e is InputException or JsonException)
        {
            // A command that needs the store reports its fault.
            return null;
        }
    }

    [GeneratedRegex("^[1-9][0-9]*-of-[1-9][0-9]*$")]
    private static partial Regex ShardName();
}
