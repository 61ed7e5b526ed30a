using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Data.Sqlite;

namespace Workbench.Store.Formats;

/// <summary>
/// The SQL function by which damage is noticed. Stored checksums rest on its recipe, so that never changes.
/// </summary>
internal static class Checksums
{
    /// <summary>The columns of <c>trials</c> that hold a result, in their order.</summary>
    public const string Columns =
        "seed, status, evaluations, best, error, violation, nans, constraint_checks, message, cause, "
        + "stated_solved_at, cpu_seconds, objective_version, algorithm_version, asked, read_budget";

    /// <summary>
    /// Of a row of <c>trials</c> and its details. What follows a key's 32 digits only sets the row aside.
    /// </summary>
    public const string OfTrial =
        $"checksum_of(substr(trials.key, 1, 32), {Columns}, (SELECT data FROM details WHERE details.id = trials.id))";

    /// <summary>Of <c>experiment</c> and <c>plan</c>. A damaged key only makes its trial count as missing.</summary>
    public const string OfPlan = """
        (SELECT checksum_of(json, trials, held) % 1000000007 FROM experiment) + (
            SELECT coalesce(sum(checksum_of(position, algorithm, objective, dimension, instance, run) % 1000000007), 0)
            FROM plan)
        """;

    public static void AddTo(SqliteConnection connection) =>
        connection.CreateFunction("checksum_of", Of, isDeterministic: true);

    private static long Of(object?[] cells)
    {
        var hash = new XxHash3();
        foreach (var cell in cells)
        {
            ReadOnlySpan<byte> bytes = cell switch
            {
                long whole => BitConverter.GetBytes(whole),
                // SQLite stores -0 as 0.
                double real => BitConverter.GetBytes(real + 0),
                string text => Encoding.UTF8.GetBytes(text),
                byte[] blob => blob,
                _ => [],
            };
            hash.Append(MemoryMarshal.AsBytes<int>([cell is null ? -1 : bytes.Length]));
            hash.Append(bytes);
        }
        return unchecked((long)hash.GetCurrentHashAsUInt64());
    }
}
