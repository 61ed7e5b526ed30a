using System.Text.Json;
using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store;

/// <summary>
/// The versions of users' code. A trial of an outdated version stays in <c>trials</c>, but is set aside: its key is
/// followed by @ and its id, so no plan finds it.
/// </summary>
internal sealed class VersionTable(StoreConnection store)
{
    /// <summary>The SQL for a row of <c>trials</c> that is not set aside.</summary>
    public const string IsInUse = "instr(key, '@') = 0";

    private const string Outdated = "(SELECT id FROM versions WHERE NOT is_current)";
    private const string IsOutdated =
        $"coalesce(objective_version IN {Outdated} OR algorithm_version IN {Outdated}, false)";

    public Dictionary<string, CodeVersion> All() => Where("true").ToDictionary(version => version.Id);

    /// <summary>Those that trials rest on, the latest first.</summary>
    public List<CodeVersion> WithTrials() =>
        Where("id IN (SELECT objective_version FROM trials UNION SELECT algorithm_version FROM trials)");

    /// <summary>
    /// Stores the opinions that are later than those held, and sets aside or brings back trials to match.
    /// </summary>
    public void Save(IEnumerable<CodeVersion> versions) => store.Writing(() => Take(versions));

    /// <summary>Moves the trials of one version to another, which has been found to be the same.</summary>
    public void Unite(CodeVersion from, CodeVersion to) =>
        store.Writing(() =>
        {
            foreach (var column in (string[])["objective_version", "algorithm_version"])
            {
                using var move = store.Command(
                    $"""
                    UPDATE trials SET {column} = $to, checksum = {Checksums.OfTrial.Replace(
                        column,
                        "$to",
                        StringComparison.Ordinal
                    )}
                    WHERE {column} = $from AND {store.IsSound}
                    """
                );
                move.With("$from", from.Id).With("$to", to.Id).ExecuteNonQuery();
            }
        });

    /// <summary>
    /// Of versions of one subject that contradict each other on one platform, only the latest stays current.
    /// </summary>
    /// <returns>How many trials that sets aside.</returns>
    public long Reconcile()
    {
        var outdated = WithTrials()
            .Where(version => version.IsCurrent)
            .GroupBy(version => (version.Subject, version.Platform))
            .SelectMany(rivals => rivals.Skip(1).Where(rivals.First().Contradicts))
            .Select(version => version with { IsCurrent = false, Judged = DateTime.UtcNow });
        return Take(outdated);
    }

    /// <summary>As <see cref="Save"/>, inside the caller's transaction.</summary>
    /// <returns>How many trials were set aside.</returns>
    public long Take(IEnumerable<CodeVersion> versions)
    {
        using var save = store.Command(
            """
            INSERT INTO versions VALUES ($id, $subject, $current, $judged, $json)
            ON CONFLICT (id) DO UPDATE SET is_current = $current, judged = $judged, json = $json WHERE judged <= $judged
            """
        );
        var count = 0;
        foreach (var version in versions)
        {
            count += save.With("$id", version.Id)
                .With("$subject", version.Subject)
                .With("$current", version.IsCurrent)
                .With("$judged", version.Judged.Ticks)
                .With("$json", JsonSerializer.Serialize(version, ExperimentJson.Options))
                .ExecuteNonQuery();
        }
        return count > 0 ? Settle() : 0;
    }

    private long Settle()
    {
        const string Stale = $"{IsInUse} AND {IsOutdated}";
        var stale = (long)store.Execute($"SELECT count(*) FROM trials WHERE {Stale}")!;
        if (stale > 0)
        {
            ReplacedPlan.KeepShowing(store, Stale);
            store.Execute($"UPDATE trials SET key = key || '@' || id WHERE {Stale}");
        }

        // An edit was undone. A row without a version was set aside for another reason.
        store.Execute(
            $"""
            UPDATE OR IGNORE trials SET key = substr(key, 1, 32)
            WHERE NOT {IsInUse} AND coalesce(objective_version, algorithm_version) IS NOT NULL
                AND NOT {IsOutdated} AND {store.IsSound}
            """
        );
        return stale;
    }

    private List<CodeVersion> Where(string condition) =>
        store.Reading(() =>
        {
            using var command = store.Command($"SELECT json FROM versions WHERE {condition} ORDER BY judged DESC");
            using var rows = command.ExecuteReader();
            List<CodeVersion> versions = [];
            while (rows.Read())
                versions.Add(
                    JsonSerializer.Deserialize<CodeVersion>(rows.GetString(0), ExperimentJson.Options)
                        ?? throw store.Damage()
                );
            return versions;
        });
}
