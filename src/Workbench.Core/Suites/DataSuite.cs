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
        + $"take your own copy with 'workbench data add PATH', or name its folder with 'data' or {Variable}";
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

    /// <summary>Whether this is the file, with its own line ends or with those of another system.</summary>
    public bool Matches(byte[] content)
    {
        if (Convert.ToHexStringLower(SHA256.HashData(content)) == Hash)
            return true;
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        ReadOnlySpan<byte> rest = content;
        for (var end = rest.IndexOf("\r\n"u8); end >= 0; end = rest.IndexOf("\r\n"u8))
        {
            hash.AppendData(rest[..end]);
            rest = rest[(end + 1)..];
        }
        hash.AppendData(rest);
        return Convert.ToHexStringLower(hash.GetCurrentHash()) == HashWithoutCr;
    }
}
