using Workbench.Core.Records;
using Workbench.Store.Formats;

namespace Workbench.Store;

/// <summary>Stores trials with their details and checksums. Each replaces any earlier trial with its key.</summary>
internal sealed class TrialInsertion(StoreConnection store) : IDisposable
{
    private static readonly string[] Columns = Checksums.Columns.Split(", ");

    private readonly RepeatedStatement dropDetail = store.Repeated(
        "DELETE FROM details WHERE id = (SELECT id FROM trials WHERE key = ?)"
    );
    private readonly RepeatedStatement addTrial = store.Repeated(
        $"INSERT OR REPLACE INTO trials VALUES (NULL, ?, {string.Join(", ", Columns.Select(_ => '?'))}, ?)"
    );
    private readonly RepeatedStatement addDetail = store.Repeated(
        "INSERT INTO details VALUES (last_insert_rowid(), ?)"
    );

    public void Add(TrialRecord trial, TrialDetail detail) =>
        Add(
            trial.Key,
            [
                trial.Seed,
                trial.Status.ToText(),
                trial.Evaluations,
                trial.Best,
                trial.Error,
                trial.Violation,
                trial.NaNs,
                trial.ConstraintChecks,
                trial.Message,
                trial.Cause.ToText(),
                trial.StatedSolvedAt,
                trial.CpuSeconds,
                trial.ObjectiveVersion,
                trial.AlgorithmVersion,
                (long)trial.Asked,
                trial.ReadBudget is { } hasRead ? Convert.ToInt64(hasRead) : null,
            ],
            DetailBlobs.Encode(detail)
        );

    /// <summary>Of another store.</summary>
    public void Add(StoredRow row) =>
        Add((string)row["key"], Array.ConvertAll(Columns, column => row[column]), row["data"]);

    public void Dispose()
    {
        dropDetail.Dispose();
        addTrial.Dispose();
        addDetail.Dispose();
    }

    private void Add(string key, ReadOnlySpan<object?> result, object detail)
    {
        dropDetail.Run(key);
        addTrial.Run([key, .. result, Checksums.Of([key[..Math.Min(key.Length, 32)], .. result, detail])]);
        addDetail.Run(detail);
    }
}
