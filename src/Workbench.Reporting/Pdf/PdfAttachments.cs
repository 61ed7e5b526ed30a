using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Reporting.Pdf;

/// <summary>
/// Takes attachments out of a stranger's PDF. A PDF library follows references and unpacks streams without limit, so
/// this reads the file once from front to back instead, follows nothing but an attachment's own reference, and counts
/// every byte that it unpacks.
/// </summary>
internal sealed partial class PdfAttachments
{
    public const int MaxBytes = 256 << 20;

    private const int MaxObjects = 1_000_000;

    private readonly string path;
    private readonly byte[] file;

    // A later definition of a number replaces an earlier one, as when a viewer appends a reader's comments.
    private readonly Dictionary<int, PdfObject> objects = [];
    private int unpacked;

    private PdfAttachments(string path, byte[] file)
    {
        this.path = path;
        this.file = file;
    }

    /// <summary>Those of the named attachments that the file has.</summary>
    /// <exception cref="InputException">
    /// The file is no PDF, is damaged, or is or unpacks to more than <see cref="MaxBytes"/>.
    /// </exception>
    public static Dictionary<string, byte[]> Read(string path, params string[] names)
    {
        var pdf = new PdfAttachments(path, Load(path));
        try
        {
            pdf.FindObjects();
            return pdf.Attachments(names);
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw new InputException(
                path,
                null,
                "is damaged, cut short or encrypted; ask for the file as Workbench wrote it"
            );
        }
    }

    private static byte[] Load(string path)
    {
        try
        {
            var length = File.Exists(path)
                ? new FileInfo(path).Length
                : throw new InputException(path, null, "no such file; name a report.pdf");
            if (length > MaxBytes)
                throw TooLarge(path);
            var bytes = length == 0 ? [] : File.ReadAllBytes(path);
            return bytes.AsSpan(0, Math.Min(bytes.Length, 1024)).IndexOf("%PDF-"u8) >= 0
                ? bytes
                : throw new InputException(path, null, "is not a PDF; name the report.pdf that Workbench wrote");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, null, $"cannot be read: {e.Message}");
        }
    }

    private static InputException TooLarge(string path) =>
        new(path, null, "holds more than the limit of 256 MB; ask for its manifest instead");

    private void FindObjects()
    {
        var text = Encoding.Latin1.GetString(file);
        if (!text.Contains("%%EOF", StringComparison.Ordinal))
            throw new InvalidDataException();
        var start = ObjectStart().Match(text);
        while (start.Success)
        {
            var from = start.Index + start.Length;
            if (ObjectEnd().Match(text, from) is not { Success: true } end)
                break;
            var head = text[from..end.Index];
            var next = end.Index + end.Length;
            var length = end.Value == "endobj" ? 0 : StreamLength(text, head, next);
            var found = new PdfObject(head, next, length);
            Add(Number(start.Groups[1]), found);
            if (head.Contains("/ObjStm", StringComparison.Ordinal))
                AddPacked(found);
            start = ObjectStart().Match(text, next + length);
        }
    }

    private static int StreamLength(string text, string head, int start)
    {
        if (
            Length().Match(head) is { Success: true } stated
            && Number(stated.Groups[1]) is var length
            && length <= text.Length - start
        )
            return length;
        return text.IndexOf("endstream", start, StringComparison.Ordinal) is >= 0 and var end
            ? end - start
            : throw new InvalidDataException();
    }

    // Viewers that save a PDF again pack its small objects into streams, each of which opens with their numbers and
    // offsets.
    private void AddPacked(PdfObject stream)
    {
        var text = Encoding.Latin1.GetString(Unpack(stream));
        var first = Number(First().Match(stream.Head).Groups[1]);
        var number = -1;
        var from = first;
        for (var entry = IndexEntry().Match(text, 0, Math.Min(first, text.Length)); ; entry = entry.NextMatch())
        {
            var to = entry.Success ? first + Number(entry.Groups[2]) : text.Length;
            if (to < from || to > text.Length)
                throw new InvalidDataException();
            if (number >= 0)
                Add(number, new PdfObject(text[from..to], 0, 0));
            if (!entry.Success)
                return;
            number = Number(entry.Groups[1]);
            from = to;
        }
    }

    private void Add(int number, PdfObject found) =>
        objects[number] = objects.Count < MaxObjects ? found : throw TooLarge(path);

    private Dictionary<string, byte[]> Attachments(string[] names)
    {
        Dictionary<string, byte[]> attachments = [];
        foreach (
            var head in objects
                .Values.Select(found => found.Head)
                .Where(head => head.Contains("/EF", StringComparison.Ordinal))
        )
        {
            var name = FileName().Matches(head).Select(Decode).FirstOrDefault(names.Contains);
            if (name is null || EmbeddedFile().Match(head) is not { Success: true } reference)
                continue;
            var stream = objects.GetValueOrDefault(Number(reference.Groups[1])) ?? throw new InvalidDataException();
            var bytes = Unpack(stream);

            // A packed stream that has lost its end unpacks without complaint, and a plain one may have taken in a line
            // break.
            if (
                Size().Match(stream.Head) is { Success: true } size
                && Number(size.Groups[1]) is var length
                && bytes.Length != length
            )
                bytes = bytes.Length > length && !stream.IsPacked ? bytes[..length] : throw new InvalidDataException();
            if (!attachments.TryAdd(name, bytes))
                throw new InputException(
                    path,
                    null,
                    $"has two attachments named {name}; ask for the file as Workbench wrote it"
                );
        }
        return attachments;
    }

    // It is measured before it is kept, so that a refusal costs no memory.
    private byte[] Unpack(PdfObject stream)
    {
        var bytes = new byte[Measure(stream)];
        using var source = Open(stream);
        source.ReadExactly(bytes);
        return bytes;
    }

    private int Measure(PdfObject stream)
    {
        using var source = Open(stream);
        var before = unpacked;
        var chunk = new byte[16 * 1024];
        for (var count = source.Read(chunk); count > 0; count = source.Read(chunk))
        {
            unpacked += count;
            if (unpacked > MaxBytes)
                throw TooLarge(path);
        }
        return unpacked - before;
    }

    private Stream Open(PdfObject stream)
    {
        var raw = new MemoryStream(file, stream.Start, stream.Length, writable: false);
        return stream.IsPacked ? new ZLibStream(raw, CompressionMode.Decompress) : raw;
    }

    // Our names are ASCII, so of UTF-16 only the mark and the zero bytes need to go.
    private static string Decode(Match name) =>
        string.Concat(
            (
                name.Groups["hex"].Success
                    ? Encoding.Latin1.GetString(Convert.FromHexString(name.Groups["hex"].Value))
                    : name.Groups["text"].Value
            ).Where(sign => sign is > '\0' and < '\x7F')
        );

    private static int Number(Group digits) =>
        digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : throw new InvalidDataException();

    [GeneratedRegex(@"(?<![0-9])([0-9]{1,9})\s{1,9}[0-9]{1,5}\s{1,9}obj")]
    private static partial Regex ObjectStart();

    [GeneratedRegex(@"endobj|(?<=[>\s])stream\r?\n")]
    private static partial Regex ObjectEnd();

    [GeneratedRegex(@"/Length\s{1,9}([0-9]{1,9})\s{0,9}[/>]")]
    private static partial Regex Length();

    [GeneratedRegex(@"/First\s{1,9}([0-9]{1,9})")]
    private static partial Regex First();

    [GeneratedRegex(@"/Size\s{1,9}([0-9]{1,9})\s{0,9}[/>]")]
    private static partial Regex Size();

    [GeneratedRegex(@"(?<![0-9])([0-9]{1,9})\s{1,9}([0-9]{1,9})")]
    private static partial Regex IndexEntry();

    [GeneratedRegex(@"/U?F\s{0,9}(?:\((?<text>[^()]{1,80})\)|<(?<hex>(?:[0-9A-Fa-f]{2}){1,80})>)")]
    private static partial Regex FileName();

    [GeneratedRegex(@"/EF\s{0,9}<<\s{0,9}/U?F\s{1,9}([0-9]{1,9})\s{1,9}[0-9]{1,5}\s{1,9}R")]
    private static partial Regex EmbeddedFile();

    /// <summary>An object's text up to its stream, and where in the file that stream lies.</summary>
    private sealed record PdfObject(string Head, int Start, int Length)
    {
        public bool IsPacked => Head.Contains("/Filter", StringComparison.Ordinal);
    }
}
