using Workbench.Core.Records;

namespace Workbench.Store;

internal sealed partial class StoreWriter
{
    /// <summary>How a stored trial ended, whether or not it is in a plan; null if it is not stored.</summary>
    public (TrialRecord Record, TrialDetail Detail)? Find(string key, TrialSlot slot) =>
        store.Reading<(TrialRecord, TrialDetail)?>(() =>
        {
            // The first five columns are those of a plan's row, which the slot stands for.
            using var command = store.Command(
                """
                SELECT NULL, NULL, NULL, NULL, NULL,
                       key, status, seed, evaluations, best, error, violation, nans, constraint_checks, message,
                       cause, stated_solved_at, cpu_seconds, data
                FROM trials JOIN details USING (id) WHERE key = $key
                """
            );
            using var row = command.With("$key", key).ExecuteReader();
            return row.Read() ? (StoreReader.ReadTrial(row, slot), DetailBlobs.Decode((byte[])row["data"])) : null;
        });
}
