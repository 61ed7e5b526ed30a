using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Workbench.Core.Files;
using Workbench.Core.Systems;
using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins.Sources;

/// <summary>
/// The DLLs that lone files were compiled to. Each is named by all that went into it and never changes, so runs share
/// them without a lock, and an edit cannot reach a run that has begun.
/// </summary>
internal static class SourceCache
{
    public const string AssemblyName = "SourcePlugin";

    private static readonly TimeSpan KeptUnused = TimeSpan.FromDays(90);

    /// <summary>The cache's folder. Null if the user has no home.</summary>
    public static string? Home
    {
        get
        {
            if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } given && Path.IsPathRooted(given))
                return Path.Combine(given, "workbench", "compiled");
            return ThisSystem.Files.CacheHome is { } caches ? Path.Combine(caches, "workbench", "compiled") : null;
        }
    }

    /// <summary>The path of the file's DLL, which is compiled unless the cache holds it.</summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static string DllOf(string path, string? home)
    {
        var text = TextFile.Read(path, Limits.SourceBytes);
        var key = Hashes.OfText($"{Toolchain()}\n{Path.GetFileName(path)}\n{text}")[..32];
        if (home is null)
            return StoreForThisProcess(SourceCompiler.Compile(text, path));

        var folder = Path.Combine(home, key);
        if (Find(folder) is { } cached)
            return cached;
        var image = SourceCompiler.Compile(text, path);
        try
        {
            var dll = Store(image, folder);
            Prune(home);
            return dll;
        }
        catch (Exception e) when (IsFileFault(e))
        {
            return StoreForThisProcess(image);
        }
    }

    private static string Toolchain() =>
        $"{typeof(SourceCache).Module.ModuleVersionId} {typeof(IAlgorithm).Module.ModuleVersionId} "
        + RuntimeInformation.FrameworkDescription;

    // A DLL is named by its own hash, so one that a crash or a full disk has damaged is passed over.
    private static string NameOf(byte[] image) => Convert.ToHexStringLower(SHA256.HashData(image))[..16] + ".dll";

    private static string? Find(string folder)
    {
        string? found = null;
        try
        {
            if (!Directory.Exists(folder))
                return null;
            found = Directory
                .EnumerateFiles(folder, "*.dll")
                .FirstOrDefault(dll => Path.GetFileName(dll) == NameOf(File.ReadAllBytes(dll)));
            Directory.SetLastWriteTimeUtc(folder, DateTime.UtcNow);
        }
        catch (Exception e) when (IsFileFault(e))
        {
            // A cache that cannot be written still serves what it holds.
        }
        return found;
    }

    private static string Store(byte[] image, string folder)
    {
        Directory.CreateDirectory(folder);
        var dll = Path.Combine(folder, NameOf(image));
        var draft = Path.Combine(folder, $"{Guid.NewGuid():N}.partial");
        File.WriteAllBytes(draft, image);
        ThisSystem.Files.Rename(draft, dll);
        return dll;
    }

    // Not a fixed name in the temporary folder: another user could put code there first.
    private static string StoreForThisProcess(byte[] image)
    {
        var folder = Directory.CreateTempSubdirectory("workbench-").FullName;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Discard(folder);
        return Store(image, folder);
    }

    private static void Prune(string home)
    {
        foreach (var folder in Directory.EnumerateDirectories(home))
        {
            if (DateTime.UtcNow - Directory.GetLastWriteTimeUtc(folder) > KeptUnused)
                Discard(folder);
        }
    }

    private static void Discard(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception e) when (IsFileFault(e))
        {
            // A leftover does no harm.
        }
    }

    private static bool IsFileFault(Exception e) => e is IOException or UnauthorizedAccessException;
}
