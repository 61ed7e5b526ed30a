using System.Diagnostics;
using Workbench.Core.Files;

namespace Workbench.Store;

/// <summary>
/// Keeps a second writer out of an output folder. The system releases it when the process ends, however that happens.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private const string FileName = ".lock";

    private static readonly TimeSpan PatienceWithReaders = TimeSpan.FromMinutes(10);

    private readonly FileStream? file;

    private FolderLock(FileStream? file) => this.file = file;

    /// <summary>
    /// Makes the folder if need be. Taking the lock also proves, before any work, that the folder can be written.
    /// </summary>
    public static FolderLock Take(string folder)
    {
        var path = Path.Combine(folder, FileName);
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Combine(folder, $".probe-{Guid.NewGuid():N}"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                folder,
                null,
                $"cannot be written ({e.Message.TrimEnd('.')}); choose another folder with --out"
            );
        }

        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return new FolderLock(
                    new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None)
                );
            }
            catch (UnauthorizedAccessException)
            {
                throw new InputException(
                    folder,
                    null,
                    "belongs to another user's run; choose another folder with --out"
                );
            }
            catch (IOException) when (File.Exists(path) && !IsTaken(folder) && waited.Elapsed < PatienceWithReaders)
            {
                // Only a reader is in the way, and it will soon be done.
                Thread.Sleep(50);
            }
            catch (IOException)
            {
                throw Busy(folder);
            }
        }
    }

    /// <summary>
    /// Makes writers wait while the folder is read, and writes nothing. Null if one is at work there now.
    /// </summary>
    public static FolderLock? Share(string folder)
    {
        try
        {
            return new FolderLock(
                new FileStream(Path.Combine(folder, FileName), FileMode.Open, FileAccess.Read, FileShare.Read)
            );
        }
        catch (Exception e)
            when (e is FileNotFoundException or DirectoryNotFoundException or UnauthorizedAccessException)
        {
            return new FolderLock(null);
        }
        catch (IOException)
        {
            return null;
        }
    }

    public static bool WasEverTaken(string folder) => File.Exists(Path.Combine(folder, FileName));

    public static bool IsTaken(string folder)
    {
        using var shared = Share(folder);
        return shared is null;
    }

    /// <summary>False on a file system without locks, where .NET lets everyone take them, and says nothing.</summary>
    public static bool WorksIn(string folder)
    {
        var probe = Path.Combine(folder, $".probe-{Guid.NewGuid():N}");
        try
        {
            Directory.CreateDirectory(folder);
            using var held = File.Create(probe, 1, FileOptions.DeleteOnClose);
            File.OpenRead(probe).Dispose();
            return false;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Either the lock held, or the folder cannot be written, which taking the real lock reports.
            return true;
        }
    }

    public static InputException Busy(string folder) =>
        new(folder, null, "another run is writing here; wait for it, or choose another folder with --out");

    public void Dispose() => file?.Dispose();
}
