using System.Globalization;
using System.Text;
using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store;

/// <summary>
/// The table <c>plans</c>: every plan that the store has had, and the checksum of the last one's rows.
/// </summary>
internal static class PlanHistory
{
    /// <summary>Call it once <c>experiment</c> and <c>plan</c> are written, in their transaction.</summary>
    public static void Record(StoreConnection store)
    {
        if (store.Header() is not { } header)
            return;
        using var same = store.Command(
            "SELECT id FROM plans WHERE id = (SELECT max(id) FROM plans) AND digest = $digest"
        );
        using var record = store.Command(
            $"""
            INSERT INTO plans VALUES ($id, $made, $digest, $json, $keys, $stamp, {Checksums.OfPlan})
            ON CONFLICT (id) DO UPDATE SET json = $json, keys = $keys, stamp = $stamp, checksum = excluded.checksum
            """
        );
        var experiment = store.Reading(() => ExperimentJson.Read(header.Json));
        record
            .With("$id", same.With("$digest", header.Digest).ExecuteScalar())
            .With("$made", DateTime.UtcNow.ToString("s", CultureInfo.InvariantCulture) + "Z")
            .With("$digest", header.Digest)
            .With("$json", ExperimentJson.Write(experiment.WithoutSources()))
            .With("$keys", KeysOf(store))
            .With("$stamp", header.Stamp)
            .ExecuteNonQuery();
    }

    /// <summary>False if the plan is not as it was recorded. That of an earlier format has no record.</summary>
    public static bool IsSound(StoreConnection store) =>
        store.Execute($"SELECT checksum = {Checksums.OfPlan} FROM plans WHERE stamp = (SELECT stamp FROM experiment)")
            is not 0L;

    // 16 bytes for each trial, in order. One whose shard is not merged has zeros.
    private static byte[] KeysOf(StoreConnection store)
    {
        using var command = store.Command(
            "SELECT coalesce(unhex(nullif(key, '')), zeroblob(16)) FROM plan ORDER BY position"
        );
        using var rows = command.ExecuteReader();
        using var keys = new MemoryStream();
        while (rows.Read())
            keys.Write((byte[])rows[0]);
        return keys.ToArray();
    }
}
