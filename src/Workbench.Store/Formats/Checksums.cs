using System.Buffers;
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

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? bytes;

    public static void AddTo(SqliteConnection connection) =>
        connection.CreateFunction("checksum_of", (object?[] cells) => Of(cells), isDeterministic: true);

    public static long Of(params ReadOnlySpan<object?> cells)
    {
        bytes ??= new ArrayBufferWriter<byte>();
        bytes.ResetWrittenCount();
        foreach (var cell in cells)
        {
            ReadOnlySpan<byte> own = cell switch
            {
                long whole => MemoryMarshal.AsBytes<long>([whole]),

                // SQLite stores -0 as 0.
                double real => MemoryMarshal.AsBytes<double>([real + 0]),

                // It hands a text to a function only up to its first NUL.
                string text => Encoding.UTF8.GetBytes(text.Contains('\0') ? text.Split('\0')[0] : text),
                byte[] blob => blob,
                _ => [],
            };
            bytes.Write(MemoryMarshal.AsBytes<int>([cell is null or DBNull ? -1 : own.Length]));
            bytes.Write(own);
        }
        return unchecked((long)XxHash3.HashToUInt64(bytes.WrittenSpan));
    }
}
