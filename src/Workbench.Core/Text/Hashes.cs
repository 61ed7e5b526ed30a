using System.Security.Cryptography;
using System.Text;

namespace Workbench.Core.Text;

/// <summary>SHA-256, in lower-case hexadecimal.</summary>
internal static class Hashes
{
    public static string OfText(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public static string OfFile(string path)
    {
        using var stream = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Of the files' contents, whatever their folders. For one file it is that file's own hash.</summary>
    public static string OfFiles(IReadOnlyList<string> paths) =>
        paths.Count == 1 ? OfFile(paths[0]) : OfText(string.Join('\n', paths.Select(OfFile)));
}
