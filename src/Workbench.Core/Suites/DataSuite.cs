using System.Security.Cryptography;

namespace Workbench.Core.Suites;

/// <summary>A suite whose data files belong to its organisers, and so do not come with Workbench.</summary>
/// <param name="Name">As its objectives' ids start: cec2017.</param>
/// <param name="Title">Its name in prose.</param>
/// <param name="Address">Of the organisers' ZIP archive.</param>
/// <param name="ArchiveHash">The archive's SHA-256.</param>
internal sealed record DataSuite(string Name, string Title, string Address, string ArchiveHash)
{
    /// <summary>The environment variable that names another folder for it.</summary>
    public string Variable => $"WORKBENCH_{Name.ToUpperInvariant()}_DATA";

    /// <summary>The official files, by name in any case.</summary>
    public IReadOnlyDictionary<string, DataFile> Files
    {
        get => field ??= DataSuites.FilesOf(Name);
        init;
    }

    /// <summary>The error of a manifest that needs it where it is missing.</summary>
    public string Complaint =>
        $"the data of {Title} does not come with Workbench; download it with 'workbench data fetch {Name}', "
        + $"take your own copy with 'workbench data add PATH', or name its folder with 'data' or {Variable}"
        + (
            KnownSuites.All.FirstOrDefault(suite => suite.Name == Name)?.WithoutData is { } others
                ? $". {others} run without it"
                : ""
        );
}

/// <summary>One of the organisers' files.</summary>
/// <param name="Name">Without a folder.</param>
/// <param name="Bytes">Its length.</param>
/// <param name="Hash">Its SHA-256.</param>
/// <param name="HashWithoutCr">Its SHA-256 with LF line ends.</param>
internal sealed record DataFile(string Name, int Bytes, string Hash, string HashWithoutCr)
{
    /// <summary>No copy is longer, whatever its line ends.</summary>
    public int MostBytes => 2 * Bytes;

    /// <summary>Those of its suite.</summary>
    public IReadOnlyList<DataVariant> Variants { get; init; } = [];

    /// <summary>
    /// Whether this is the file, with its own line ends or with those of another system, or a variant that gives the
    /// same functions.
    /// </summary>
    public bool Matches(byte[] content) =>
        Convert.ToHexStringLower(SHA256.HashData(content)) == Hash
        || HashWithLineFeeds(content) == HashWithoutCr
        || VariantOf(content) is { GivesSameFunctions: true };

    /// <summary>Whether the file at this path <see cref="Matches"/>.</summary>
    public bool IsAt(string path)
    {
        // A link's own length is not its target's. A pipe has none, and to read it could wait for ever.
        var file = File.Exists(path)
            ? File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)
            : null;
        return file is FileInfo { Exists: true, Length: > 0 and var length }
            && length <= MostBytes
            && Matches(File.ReadAllBytes(path));
    }

    /// <summary>The organisers' other code that has this content under its name, if any.</summary>
    public DataVariant? VariantOf(byte[] content) =>
        Variants.FirstOrDefault(variant =>
            variant.Files.Any(file => file.Name == Name && file.HashWithoutCr == HashWithLineFeeds(content))
        );

    private static string HashWithLineFeeds(ReadOnlySpan<byte> rest)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        for (var end = rest.IndexOf("\r\n"u8); end >= 0; end = rest.IndexOf("\r\n"u8))
        {
            hash.AppendData(rest[..end]);
            rest = rest[(end + 1)..];
        }
        hash.AppendData(rest);
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }
}

/// <summary>The files in which the organisers' code in another language differs from their C code.</summary>
/// <param name="Language">Of that code.</param>
/// <param name="Difference">What its data do, to follow "they".</param>
/// <param name="GivesSameFunctions">Whether it differs only in what no function reads.</param>
/// <param name="Files">Each with its SHA-256 with LF line ends.</param>
internal sealed record DataVariant(
    string Language,
    string Difference,
    bool GivesSameFunctions,
    IReadOnlyList<(string Name, string HashWithoutCr)> Files
);
