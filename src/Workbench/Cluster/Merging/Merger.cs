using Workbench.Cluster.Shards;
using Workbench.Core.Files;
using Workbench.Store;

namespace Workbench.Cluster.Merging;

/// <summary>
/// Joins the shards of one plan into a folder's store. It finds every conflict before it changes anything.
/// </summary>
internal sealed class Merger(string target, Action<string> warn) : IDisposable
{
    private readonly string realTarget = RealPath.Of(target);
    private StoreWriter? store;

    /// <summary>The target stays locked until this is disposed, so that its tables and report can be written.</summary>
    /// <param name="folders">Shards, or output folders that hold them; in any order, and any of them twice.</param>
    /// <returns>The shards that have trials left to run, as far as is known.</returns>
    /// <exception cref="InputException">They hold no results, or they conflict.</exception>
    public List<Shard> Merge(IReadOnlyList<string> folders)
    {
        if (File.Exists(Path.Combine(target, StoreConnection.FileName)))
            store = StoreWriter.Open(target);
        var parts = folders
            .DistinctBy(RealPath.Of)
            .SelectMany(PartsIn)
            .DistinctBy(part => RealPath.Of(part.Folder))
            .ToList();
        if (parts.Count == 0)
            throw new InputException(folders[0], null, "holds no results yet; run its shards first");

        // Shards that were run into the target itself have said what its plan now is. Any others must agree with it.
        var own = Path.Combine(realTarget, StoreConnection.ShardsFolder);
        var hasOwnShards = parts.Exists(part => Path.GetDirectoryName(RealPath.Of(part.Folder)) == own);
        if (
            store?.Header() is { } header
            && !parts.Exists(part => IsTarget(part.Folder))
            && (header.Digest == parts[0].Header.Digest || !hasOwnShards)
        )
        {
            parts.Insert(0, new(target, header));
        }
        MergeConflicts.CheckPlans(parts);
        MergeConflicts.CheckResults(parts, Sources(parts));

        var plan = parts.Select(part => part.Header).OrderBy(header => header.Json, StringComparer.Ordinal).First();
        store ??= StoreWriter.Open(target);
        var outdated = store.Merge(plan, Sources(parts.Where(part => !IsTarget(part.Folder))));
        if (outdated > 0)
            warn(
                $"left out {Count(outdated, "trial")}, "
                    + $"whose algorithm or objective behaved otherwise than in later trials"
            );
        var shards = folders
            .Append(target)
            .SelectMany(folder => ShardFolders.In(folder).Append(Path.TrimEndingDirectorySeparator(folder)));
        return ShardProgress.Unfinished(ShardProgress.Latest(shards, plan.Digest));
    }

    public void Dispose() => store?.Dispose();

    /// <summary>A folder's store and its shards, less those of plans that later shards have superseded.</summary>
    private IEnumerable<MergePart> PartsIn(string folder)
    {
        var shardFolders = ShardFolders.In(folder);
        var isShard = Shard.OfFolder(RealPath.Of(folder)) is not null;
        if (shardFolders.Count == 0 && !isShard && !File.Exists(Path.Combine(folder, StoreConnection.FileName)))
            throw new InputException(
                folder,
                null,
                "holds no shards and no results; name the folder that 'run --shard' was given as --out"
            );
        if (!Directory.Exists(folder))
            throw new InputException(
                folder,
                null,
                "no such folder; check the path, or leave it out to see what is missing"
            );

        var whole = PartAt(folder);
        var merged = whole is null ? [] : ShardFolders.MergedInto(folder);
        var shards = shardFolders.Select(PartAt).OfType<MergePart>().ToList();
        var plans = shards
            .Where(shard => !merged.Contains(shard.Header.Stamp))
            .Select(shard => shard.Header.Digest)
            .ToHashSet();
        if (plans.Count == 0 && whole is not null)
            plans.Add(whole.Header.Digest);
        return shards.Prepend(whole).OfType<MergePart>().Where(part => plans.Contains(part.Header.Digest));
    }

    private MergePart? PartAt(string folder)
    {
        if (IsTarget(folder))
            return store?.Header() is { } header ? new(folder, header) : null;
        MergePart? part = null;
        if (!ShardFolders.TryRead(folder, source => part = new(folder, source.Header)))
            warn($"{folder}: left out, as it is still running");
        return part;
    }

    /// <summary>
    /// Opens the stores one at a time, as there may be more of them than a process may have files open.
    /// </summary>
    private IEnumerable<StoreSource> Sources(IEnumerable<MergePart> parts)
    {
        foreach (var part in parts)
        {
            using var idle = FolderLock.Share(part.Folder);
            using var source = idle is not null || IsTarget(part.Folder) ? StoreSource.Open(part.Folder) : null;
            yield return source is not null && source.Header == part.Header
                ? source
                : throw new InputException(
                    part.Folder,
                    null,
                    "a run began here during the merge; merge again when it has ended"
                );
        }
    }

    private bool IsTarget(string folder) => RealPath.Of(folder) == realTarget;
}

internal sealed record MergePart(string Folder, StoreHeader Header);
