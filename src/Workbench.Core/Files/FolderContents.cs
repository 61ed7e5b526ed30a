using System.Security.Cryptography;

namespace Workbench.Core.Files;

/// <summary>Tells whose the files in a folder are, by their bytes and the folder's record.</summary>
internal sealed class FolderContents
{
    private readonly string folder;
    private readonly ILookup<string, WrittenFile> byName;
    private readonly Dictionary<string, string?> hashes = [];

    public FolderContents(string folder)
    {
        this.folder = folder;
        Record = WrittenFiles.Read(folder);
        byName = Record.ToLookup(file => NameLetters.Folded(file.Name));
    }

    public IReadOnlyList<WrittenFile> Record { get; }

    public string PathOf(string name) => Path.Combine(folder, name.Replace('/', Path.DirectorySeparatorChar));

    /// <summary>A link whose target is missing takes up its name too.</summary>
    public bool Has(string name) => Path.Exists(PathOf(name));

    /// <summary>Whether the way to it leads through a link, and so perhaps out of the folder.</summary>
    public bool IsBehindLink(string name) =>
        FoldersAbove(name).Any(above => new DirectoryInfo(PathOf(above)).LinkTarget is not null);

    /// <summary>What takes up a name: the file itself, or a file where one of its folders belongs.</summary>
    public string? OccupantOf(string name) =>
        Has(name) ? name : FoldersAbove(name).FirstOrDefault(above => File.Exists(PathOf(above)));

    /// <summary>As it was when first asked for. Null for all but a plain file that can be read.</summary>
    public string? HashOf(string name)
    {
        if (!hashes.ContainsKey(name))
            hashes[name] = Hash(new FileInfo(PathOf(name)));
        return hashes[name];
    }

    /// <summary>What the record says of a name, whatever its file now holds.</summary>
    public IEnumerable<WrittenFile> EntriesOf(string name) => byName[NameLetters.Folded(name)];

    /// <summary>What the file is an output of; nothing if it is unrecorded, or has been changed.</summary>
    public List<Origin> OriginsOf(string name) =>
        [.. EntriesOf(name).Where(file => file.Sha256 == HashOf(name)).Select(file => file.Origin)];

    /// <summary>Why a file is not an earlier output of the one who wants its name.</summary>
    public string Objection(string name) =>
        OriginsOf(name) is [var other, ..] ? $"it is part of {other}"
        : !EntriesOf(name).Any() ? "Workbench has no record of writing it"
        : HashOf(name) is null ? "it cannot be read as a file, so it may have been changed"
        : "it has been changed since Workbench wrote it";

    /// <summary>From the nearest to the outermost.</summary>
    public static IEnumerable<string> FoldersAbove(string name)
    {
        for (var end = name.LastIndexOf('/'); end > 0; end = name.LastIndexOf('/', end - 1))
            yield return name[..end];
    }

    private static string? Hash(FileInfo file)
    {
        if (file is not { Exists: true, LinkTarget: null })
            return null;
        try
        {
            // A pipe has no length, and opening it would block.
            using var stream =
                file.Length == 0
                    ? Stream.Null
                    : file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Convert.ToHexStringLower(SHA256.HashData(stream));
        }
        catch (Exception e) when (FileFault.Is(e))
        {
            return null;
        }
    }
}
