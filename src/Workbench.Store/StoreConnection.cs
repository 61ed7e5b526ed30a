using System.Text.Json;
using Microsoft.Data.Sqlite;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Store.Formats;

namespace Workbench.Store;

/// <summary>
/// An open results.db whose format has been checked. It turns SQLite's faults into messages for the user.
/// </summary>
internal sealed class StoreConnection : IDisposable
{
    public const string FileName = "results.db";

    /// <summary>Where the shards of a folder keep their own stores, a folder each.</summary>
    public const string ShardsFolder = "shards";

    private const int Corrupt = 11,
        NotADatabase = 26;

    // A long merge or report may keep the others waiting, and must not make a run fail.
    private const int PatienceSeconds = 600;

    private readonly SqliteConnection connection;
    private int format = StoreSchema.Format;

    private StoreConnection(string path, SqliteOpenMode mode)
    {
        FilePath = path;
        var (source, vfs) = ThisSystem.Files.DatabaseAt(Path.GetFullPath(path));
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = source,
            Vfs = vfs,
            Mode = mode,
            Pooling = false,
            DefaultTimeout = PatienceSeconds,
        };
        connection = new SqliteConnection(settings.ToString());
    }

    public string FilePath { get; }

    /// <summary>The SQL for whether a row of <c>trials</c> is as it was written. Earlier formats cannot tell.</summary>
    public string IsSound => format < 3 ? "true" : $"trials.checksum IS {Checksums.OfTrial}";

    public static StoreConnection Open(string folder, bool create)
    {
        var store = create ? Connect(folder, SqliteOpenMode.ReadWriteCreate) : OpenIfAny(folder);
        return store ?? throw new InputException(folder, null, WhyNoStore(folder));
    }

    /// <summary>
    /// Null if there is none. A run that is killed as it begins may leave an empty file, which counts as none.
    /// </summary>
    // Readers open for writing too where they may: only then can SQLite roll back what a killed run left half done.
    public static StoreConnection? OpenIfAny(string folder) =>
        LengthOf(Path.Combine(folder, FileName)) > 0 ? Connect(folder, SqliteOpenMode.ReadWrite) : null;

    public SqliteCommand Command(string sql)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        return command;
    }

    public RepeatedStatement Repeated(string sql) => new(connection.Handle!, sql);

    public object? Execute(string sql)
    {
        using var command = Command(sql);
        return command.ExecuteScalar();
    }

    /// <summary>Null until a plan has been set.</summary>
    public StoreHeader? Header() =>
        Reading(() =>
        {
            using var command = Command("SELECT json, digest, trials, held, stamp FROM experiment");
            using var row = command.ExecuteReader();
            return row.Read()
                ? new StoreHeader(
                    row.GetString(0),
                    row.GetString(1),
                    row.GetInt32(2),
                    row.GetInt32(3),
                    row.GetString(4)
                )
                : null;
        });

    /// <summary>The status of every stored trial, by key.</summary>
    public Dictionary<string, TrialStatus> Finished() =>
        Reading(() =>
        {
            var finished = new Dictionary<string, TrialStatus>();
            using var command = Command($"SELECT key, status FROM trials WHERE {VersionTable.IsInUse}");
            using var rows = command.ExecuteReader();
            while (rows.Read())
                finished[rows.GetString(0)] = TrialStatusText.Parse(rows.GetString(1)) ?? TrialStatus.Failed;
            return finished;
        });

    public T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (IsBadFile(e) || IsBadCell(e))
        {
            throw Damage();
        }
        catch (Exception e) when (e is SqliteException or IOException)
        {
            throw new InputException(FilePath, null, $"cannot be opened: {e.Message}");
        }
    }

    /// <summary>Until it is disposed, reads see the store as it is at one moment, even while a run writes it.</summary>
    public IDisposable Moment() => connection.BeginTransaction(deferred: true);

    /// <summary>
    /// Makes the changes in one transaction: all of them, or none. A store of an earlier format is migrated in that
    /// transaction, so a command that ends up writing nothing leaves it as it was.
    /// </summary>
    public void Writing(Action write)
    {
        try
        {
            using var transaction = connection.BeginTransaction();
            var before = format;
            try
            {
                if (format < StoreSchema.Format)
                    Execute(StoreSchema.MigrationFrom(format));
                format = StoreSchema.Format;
                write();
                transaction.Commit();
            }
            catch
            {
                format = before;
                throw;
            }
        }
        catch (SqliteException e) when (e.SqliteErrorCode is Corrupt or NotADatabase)
        {
            throw Damage();
        }
        catch (SqliteException e)
        {
            throw new OutputException(
                FilePath,
                $"{e.Message.TrimEnd('.')}. Trials stored so far are safe; mend this and run again",
                e
            );
        }
    }

    public InputException Damage() =>
        new(FilePath, null, "is damaged or cut short; restore it from a copy, or move it away to start afresh");

    public void Dispose() => connection.Dispose();

    private static string WhyNoStore(string folder)
    {
        if (File.Exists(folder))
            return $"is a file; name the folder that holds {FileName}";
        if (Directory.Exists(Path.Combine(folder, ShardsFolder)))
            return "holds shards that are not merged yet; run 'workbench merge' on it";
        if (File.Exists(Path.Combine(folder, FileName)))
            return $"its {FileName} is empty; restore it from a copy, or run the manifest again";
        return $"holds no {FileName}; name the folder that 'workbench run' or 'import' wrote";
    }

    private static bool IsBadFile(Exception e) =>
        e is SqliteException { SqliteErrorCode: Corrupt or NotADatabase } or JsonException or EndOfStreamException;

    // What a cell of the wrong type or size throws as it is read. Only from SQLite's reader does the last mean a NULL.
    private static bool IsBadCell(Exception e) =>
        e is InvalidCastException or OverflowException or FormatException
        || (e is InvalidOperationException && e.TargetSite?.Module == typeof(SqliteDataReader).Module);

    private static StoreConnection? Connect(string folder, SqliteOpenMode mode)
    {
        var store = new StoreConnection(Path.Combine(folder, FileName), mode);
        var isUsable = false;
        try
        {
            isUsable = store.Reading(() => store.CheckFormat(create: mode == SqliteOpenMode.ReadWriteCreate));
            return isUsable ? store : null;
        }
        finally
        {
            if (!isUsable)
                store.Dispose();
        }
    }

    private bool CheckFormat(bool create)
    {
        connection.Open();
        Checksums.AddTo(connection);
        bool isEmpty;
        using (Moment())
        {
            // A later format may have tables that we cannot even parse, so its number is read first.
            var isOurs = Execute("PRAGMA application_id") is (long)StoreSchema.ApplicationId;
            if (isOurs && Execute("PRAGMA user_version") is long later && later > StoreSchema.Format)
            {
                throw new InputException(
                    FilePath,
                    null,
                    $"has format {later}, but this Workbench reads formats up to {StoreSchema.Format}; "
                        + "upgrade Workbench"
                );
            }

            if (isOurs)
                format = Execute("PRAGMA user_version") is long number and > 0 ? (int)number : throw Damage();

            // SQLite itself takes a last page that is cut short for one that ends in zeros, and a single byte for no
            // file.
            var length = LengthOf(FilePath);
            var expected = Execute("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size") as long?;
            if (length < expected || (length > 0 && expected == 0))
                throw new EndOfStreamException();
            isEmpty = length == 0;
            if (!isEmpty && !isOurs)
                throw new InputException(
                    FilePath,
                    null,
                    "is not a Workbench store; move it away or choose another folder"
                );
        }

        if (isEmpty && !create)
            return false;
        if (isEmpty)
            Execute(StoreSchema.Create);
        if (format < StoreSchema.Format)
            Execute(StoreSchema.ViewOf(format));

        // WAL is unsafe on network file systems. Truncating the journal spares a directory update in each commit.
        if (create)
            Execute("PRAGMA journal_mode = TRUNCATE");

        // A plugin's source that is no longer to be attached must not linger in free pages.
        if (create)
            Execute("PRAGMA secure_delete = ON");

        // Keys are random, so their index is read all over: 32 MB of it stays in memory.
        Execute("PRAGMA cache_size = -32000");
        return true;
    }

    private static long LengthOf(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            return 0;
        var target = file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
        return target is FileInfo { Exists: true } found ? found.Length : 0;
    }
}
