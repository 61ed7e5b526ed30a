using System.Text.Json;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Planning;

namespace Workbench.Cluster.Shards;

/// <summary>
/// How far a shard has come, kept in a small file beside its store. Onlookers read this instead of the store, which is
/// not safe to open from another machine while it is written unless the file system's locks reach that far.
/// </summary>
/// <param name="Shard">Which shard.</param>
/// <param name="Digest">Of the whole plan.</param>
/// <param name="PlanTrials">The trials of the whole plan.</param>
/// <param name="Trials">The shard's own.</param>
internal sealed record ShardProgress(Shard Shard, string Digest, int PlanTrials, int Trials)
{
    private const string FileName = "progress.json";

    /// <summary>Those that have ended, failed ones too.</summary>
    public int Finished { get; init; }
    public int Failed { get; init; }

    /// <summary>The <see cref="StoreHeader.Stamp"/> of its store; null while the shard is only submitted.</summary>
    public string? Stamp { get; init; }
    public DateTime Written { get; init; }

    /// <summary>
    /// The shards of the split that was last at work, in order. One that never began is not among them.
    /// </summary>
    public static List<ShardProgress> Latest(IEnumerable<string> shardFolders, string? digest = null)
    {
        var all = shardFolders
            .Select(Read)
            .OfType<ShardProgress>()
            .Where(shard => digest is null || shard.Digest == digest)
            .OrderByDescending(shard => shard.Written)
            .ToList();
        return
        [
            .. all.Where(shard => (shard.Digest, shard.Shard.Count) == (all[0].Digest, all[0].Shard.Count))
                .DistinctBy(shard => shard.Shard)
                .OrderBy(shard => shard.Shard.Number),
        ];
    }

    /// <summary>The shards of a split that have trials left to run.</summary>
    public static List<Shard> Unfinished(IReadOnlyList<ShardProgress> split) =>
        split.Count == 0
            ? []
            :
            [
                .. Shard
                    .All(split[0].Shard.Count)
                    .Except(split.Where(shard => shard.Finished >= shard.Trials).Select(shard => shard.Shard)),
            ];

    public ShardProgress Counting(
        IEnumerable<PlannedTrial> trials,
        IReadOnlyDictionary<string, TrialStatus> stored,
        bool retryFailed
    )
    {
        var ended = trials
            .Where(trial => stored.ContainsKey(trial.Key))
            .Select(trial => stored[trial.Key])
            .Where(status => !retryFailed || status == TrialStatus.Ok)
            .ToList();
        return this with { Finished = ended.Count, Failed = ended.Count(status => status != TrialStatus.Ok) };
    }

    /// <summary>It is only news, so a file that cannot be written stops nothing.</summary>
    public void Write(string output)
    {
        var folder = Shard.FolderIn(output);
        try
        {
            Directory.CreateDirectory(folder);
            AtomicFile.Write(Path.Combine(folder, FileName), stream =>
                JsonSerializer.Serialize(stream, this with { Written = DateTime.UtcNow }, JsonSerializerOptions.Web)
            );
        }
        catch (Exception e) when (e is OutputException or IOException or UnauthorizedAccessException)
        {
            // The store's own next write will say what is wrong.
        }
    }

    private static ShardProgress? Read(string folder)
    {
        try
        {
            var text = TextFile.Read(Path.Combine(folder, FileName), 1 << 20);
            var progress = JsonSerializer.Deserialize<ShardProgress>(text, JsonSerializerOptions.Web);
            return progress is { Digest: not null, PlanTrials: > 0 } && progress.Shard == Shard.OfFolder(folder)
                ? progress
                : null;
        }
        catch (Exception e) when (e is InputException or JsonException)
        {
            return null;
        }
    }
}
