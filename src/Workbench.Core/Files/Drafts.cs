using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;

namespace Workbench.Core.Files;

/// <param name="Name">Where it is to go, below the folder, with / between its parts.</param>
/// <param name="Path">Where it waits.</param>
/// <param name="Sha256">In lower-case hexadecimal.</param>
internal sealed record Draft(string Name, string Path, string Sha256);

/// <summary>
/// A command's outputs, which wait in a hidden folder until all of them are whole. Another command that writes to the
/// same place waits its turn. Disposing leaves no trace of those that were not put in place.
/// </summary>
internal sealed class Drafts : FileSink, IDisposable
{
    private const string FolderName = ".workbench-drafts";
    private const string LockName = ".workbench-lock";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private readonly string folder;
    private readonly List<Draft> files = [];
    private readonly Stack<string> madeFolders = [];
    private readonly FileStream? turn;

    /// <exception cref="OutputException">The folder cannot be written.</exception>
    public Drafts(string folder)
    {
        this.folder = folder;
        try
        {
            MakeFolder(folder);
            turn = AwaitTurn(Path.Combine(folder, LockName));
            if (Directory.Exists(Waiting))
                Directory.Delete(Waiting, recursive: true);
            Directory.CreateDirectory(Waiting);
        }
        catch (Exception e) when (FileFault.Is(e))
        {
            Dispose();
            throw new OutputException(folder, $"{FileFault.Words(e)}. Name another folder", e);
        }
    }

    public IReadOnlyList<Draft> Files => files;

    private string Waiting => Path.Combine(folder, FolderName);

    /// <summary>Whether this is what a command that was killed leaves, and the next one clears away.</summary>
    public static bool IsLeftover(string path) => Path.GetFileName(path) is FolderName or LockName;

    /// <exception cref="OutputException">It cannot be written.</exception>
    public override void Add(string name, Action<Stream> write)
    {
        var path = Path.Combine(Waiting, FormattableString.Invariant($"{files.Count}"));
        try
        {
            using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16);
            write(stream);
            stream.Flush(flushToDisk: true);
            stream.Position = 0;
            files.Add(new Draft(name, path, Convert.ToHexStringLower(SHA256.HashData(stream))));
        }
        catch (Exception e) when (FileFault.Is(e))
        {
            throw OutputException.Unwritten(Path.Combine(folder, name), e);
        }
    }

    /// <summary>Makes a folder, which goes again if it stays empty.</summary>
    public void MakeFolder(string path)
    {
        var full = Path.GetFullPath(path);
        if (Directory.Exists(full))
            return;
        if (Path.GetDirectoryName(full) is { } parent)
            MakeFolder(parent);
        Directory.CreateDirectory(full);
        madeFolders.Push(full);
    }

    public void Dispose()
    {
        if (turn is not null)
            FileFault.Of(() => Directory.Delete(Waiting, recursive: true));
        turn?.Dispose();
        foreach (var made in madeFolders)
            FileFault.Of(() => Directory.Delete(made));
    }

    private static FileStream AwaitTurn(string path)
    {
        var waited = Stopwatch.StartNew();
        // The lock's file goes with its holder, so one failure without a file may only mean that it has just left.
        for (var misses = 0; ; misses = File.Exists(path) ? 0 : misses + 1)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
            }
            catch (IOException) when (misses < 3 && waited.Elapsed < Patience)
            {
                Thread.Sleep(20);
            }
        }
    }
}
