using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Workbench.Core.Files;

/// <summary>
/// Reads text as people save it: UTF-8 or UTF-16 with or without a mark, or Windows-1252, with any line ending.
/// Another code page is read only where <see cref="CodePage"/> is sure of it.
/// </summary>
internal static class TextFile
{
    /// <summary>The file's text, with \n for every line ending.</summary>
    /// <exception cref="InputException">
    /// The file is missing, unreadable or larger than <paramref name="maxBytes"/>.
    /// </exception>
    public static string Read(string path, int maxBytes) => Decode(Bytes(path, maxBytes), path).Text;

    public static string Read(Stream stream, string name, int maxBytes) =>
        Decode(Bytes(stream, name, maxBytes), name).Text;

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
        if (stream.CanSeek && stream.Length > maxBytes)
            throw TooLarge(name, maxBytes);
        using var bytes = new MemoryStream();
        var chunk = new byte[16 * 1024];
        for (var count = stream.Read(chunk); count > 0; count = stream.Read(chunk))
        {
            if (bytes.Length + count > maxBytes)
                throw TooLarge(name, maxBytes);
            bytes.Write(chunk, 0, count);
        }
        return bytes.ToArray();
    }

    /// <param name="bytes">A file's content.</param>
    /// <param name="name">The file, for messages.</param>
    /// <param name="stated">The code page to use if the file is not Unicode.</param>
    /// <param name="hasFlag">Whether the command has --encoding, so that a message can offer it.</param>
    /// <returns>The text, and its code page if that is not Unicode or Western.</returns>
    /// <exception cref="InputException">The encoding is mixed, or cannot be told.</exception>
    public static (string Text, CodePage? Page) Decode(
        byte[] bytes,
        string name,
        CodePage? stated = null,
        bool hasFlag = false
    )
    {
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [not 0, 0, ..] or [0, not 0, ..] || Utf8.IsValid(bytes))
            return (Decode(bytes), null);
        var isMarked = bytes is [0xEF, 0xBB, 0xBF, ..];
        if (!isMarked && (stated is not null || WesternText.IsUnlikely(bytes)))
        {
            var page = stated ?? CodePageGuess.Sure(bytes) ?? throw CodePageGuess.Question(bytes, name, hasFlag);
            var text = page.Decode(bytes)
                ?? throw new InputException(name, null, $"is not in the encoding {page.Name}; correct --encoding");
            return (WithPlainLineEnds(text), page);
        }
        return LineOfMixedEncodings(bytes) is { } line
            ? throw new InputException(
                name,
                line,
                "this line is not UTF-8, though other parts of the file are; save it all as UTF-8"
            )
            : (Decode(bytes), null);
    }

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(bytes[3..]),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes[4..]),
            [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes[2..]),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes[2..]),
            [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes),
        };
        return WithPlainLineEnds(text);
    }

    // DOS editors end a file with Ctrl+Z.
    private static string WithPlainLineEnds(string text) =>
        text.TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static InputException TooLarge(string name, int maxBytes) =>
        new(name, null, $"larger than the limit of {maxBytes / (1024 * 1024)} MB; is it the right file?");

    // Windows-1252 text almost never holds a valid UTF-8 sequence. A file with both kinds would be misread as either.
    private static int? LineOfMixedEncodings(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes) || bytes.Contains((byte)0))
            return null;
        var firstInvalid = -1;
        var hasUtf8 = false;
        for (int at = 0, length; at < bytes.Length; at += length)
        {
            var valid = Rune.DecodeFromUtf8(bytes[at..], out _, out length) == OperationStatus.Done;
            hasUtf8 |= valid && length > 1;
            if (!valid && firstInvalid < 0)
                firstInvalid = at;
        }
        return hasUtf8 ? 1 + bytes[..firstInvalid].Count((byte)'\n') : null;
    }
}
