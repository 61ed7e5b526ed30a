using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store;

internal sealed partial class StoreWriter
{
    /// <summary>The rows of these trials that are stored, without their details.</summary>
    public Dictionary<string, TrialRecord> Records(IEnumerable<(string Key, TrialSlot Slot)> trials) =>
        store.Reading(() =>
        {
            using var moment = store.Moment();
            using var command = store.Command(
                $"SELECT NULL, NULL, NULL, NULL, NULL, key, {Checksums.Columns} FROM trials WHERE key = $key"
            );
            Dictionary<string, TrialRecord> records = [];
            foreach (var (key, slot) in trials)
            {
                using var row = command.With("$key", key).ExecuteReader();
                if (row.Read())
                    records[key] = StoreReader.ReadTrial(row, slot);
            }
            return records;
        });

    /// <summary>Stores other records of stored trials, with the same details.</summary>
    public void Amend(IEnumerable<TrialRecord> records) => Add(records.Select(record => (record, DetailOf(record))));

    public TrialDetail DetailOf(TrialRecord stored) => Find(stored.Key, stored.Slot)?.Detail ?? throw store.Damage();

    /// <summary>How a stored trial ended, whether or not it is in a plan; null if it is not stored.</summary>
    public (TrialRecord Record, TrialDetail Detail)? Find(string key, TrialSlot slot) =>
        store.Reading<(TrialRecord, TrialDetail)?>(() =>
        {
            // The first five columns are those of a plan's row, which the slot stands for.
            using var command = store.Command(
                $"""
                SELECT NULL, NULL, NULL, NULL, NULL, key, {Checksums.Columns}, data
                FROM trials JOIN details USING (id) WHERE key = $key
                """
            );
            using var row = command.With("$key", key).ExecuteReader();
            return row.Read() ? (StoreReader.ReadTrial(row, slot), DetailBlobs.Decode((byte[])row["data"])) : null;
        });
}
