using System.Text;
using System.Text.Unicode;

namespace Workbench.Core.Files;

/// <summary>Reads text that is UTF-8, or UTF-16 with a byte order mark, with any line ending.</summary>
internal static class TextFile
{
    public const string NotUnicode = "is not UTF-8 text; save it as UTF-8";

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: true,
        throwOnInvalidBytes: true
    );

    /// <summary>The file's text, with \n for every line ending.</summary>
    /// <exception cref="InputException">
    /// The file is missing, unreadable, in another encoding or larger than <paramref name="maxBytes"/>.
    /// </exception>
    public static string Read(string path, int maxBytes) => Decode(Bytes(path, maxBytes), path);

    public static string Read(Stream stream, string name, int maxBytes) => Decode(Bytes(stream, name, maxBytes), name);

    public static byte[] Bytes(string path, int maxBytes)
    {
        try
        {
            if (Directory.Exists(path))
                throw new InputException(path, null, "this is a folder; name a file");
            using var stream = File.OpenRead(path);
            return Bytes(stream, path, maxBytes);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, null, "no such file; check the path");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, null, $"cannot be read: {e.Message}");
        }
    }

    private static byte[] Bytes(Stream stream, string name, int maxBytes)
    {
        // A file is refused unread; a pipe has no length, and is counted as it comes.
        var limit = SizeLimit.OfFile(maxBytes);
        var length = stream.CanSeek ? stream.Length : 0;
        limit.Check(length, name);
        using var bytes = new MemoryStream((int)length);
        limit.Copy(stream, bytes, name);
        return bytes.ToArray();
    }

    /// <exception cref="InputException">The bytes are in another encoding.</exception>
    public static string Decode(byte[] bytes, string name) =>
        TryDecode(bytes, StrictUtf8) ?? throw new InputException(name, FirstForeignLine(bytes), NotUnicode);

    /// <summary>For an import, whose --encoding is that of the files that are not Unicode.</summary>
    /// <exception cref="InputException">The bytes are in another encoding.</exception>
    public static string DecodeImported(byte[] bytes, string name, Encoding? stated)
    {
        if (TryDecode(bytes, StrictUtf8) is { } text)
            return text;
        if (bytes.AsSpan().StartsWith(StrictUtf8.Preamble))
            throw new InputException(name, FirstForeignLine(bytes), NotUnicode);
        if (stated is null)
            throw new InputException(
                name,
                FirstForeignLine(bytes),
                $"{NotUnicode}, or give --encoding, such as windows-1252, gbk or shift-jis"
            );
        return TryDecode(bytes, stated)
            ?? throw new InputException(name, null, $"is neither UTF-8 nor {stated.WebName}; correct --encoding");
    }

    private static string? TryDecode(byte[] bytes, Encoding encoding)
    {
        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes), encoding);
            var text = reader.ReadToEnd();

            // UTF-16 without a mark can pass for UTF-8 that is full of zeros. A crash may leave some at a log's end.
            return text.AsSpan().TrimEnd('\0').Contains('\0') ? null : WithPlainLineEnds(text);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    private static int? FirstForeignLine(ReadOnlySpan<byte> bytes)
    {
        var number = 0;
        foreach (var line in bytes.Split((byte)'\n'))
        {
            number++;
            if (!Utf8.IsValid(bytes[line]) || bytes[line].Contains((byte)0))
                return number;
        }
        return null;
    }

    // DOS editors end a file with Ctrl+Z.
    private static string WithPlainLineEnds(string text) =>
        text.TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
}
