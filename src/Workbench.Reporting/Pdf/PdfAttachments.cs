using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Tokens;
using Workbench.Core.Files;

namespace Workbench.Reporting.Pdf;

/// <summary>Takes attachments out of a stranger's PDF.</summary>
internal static class PdfAttachments
{
    public const int MaxBytes = 256 << 20;

    private const string AskAgain = "ask for the file as Workbench wrote it";

    /// <summary>Those of the named attachments that the file has.</summary>
    /// <exception cref="InputException">
    /// The file is no PDF, is damaged, or is or unpacks to more than <see cref="MaxBytes"/>.
    /// </exception>
    public static Dictionary<string, byte[]> Read(string path, params string[] names)
    {
        Dictionary<string, byte[]> attachments = [];
        foreach (var file in EmbeddedFiles(path).Where(file => names.Contains(file.FileSpecification)))
        {
            if (IsCutShort(file))
                throw Damaged(path);
            if (!attachments.TryAdd(file.FileSpecification, file.Bytes.ToArray()))
                throw new InputException(path, null, $"has two attachments named {file.FileSpecification}; {AskAgain}");
        }
        return attachments;
    }

    private static IReadOnlyList<EmbeddedFile> EmbeddedFiles(string path)
    {
        var bytes = TextFile.Bytes(path, MaxBytes);
        if (bytes.AsSpan(0, Math.Min(bytes.Length, 1024)).IndexOf("%PDF-"u8) < 0)
            throw new InputException(path, null, "is not a PDF; name the report.pdf that Workbench wrote");
        var filter = new CountedFlate(SizeLimit.OfContent(MaxBytes, "ask for its manifest instead"), path);
        try
        {
            using var pdf = PdfDocument.Open(bytes, new ParsingOptions { FilterProvider = filter.AsOnlyFilter() });
            var found = pdf.Advanced.TryGetEmbeddedFiles(out var files) ? files : [];
            return filter.Refusal is null ? found : throw filter.Refusal;
        }
        // The library reports damage with whatever exception it meets.
        catch (Exception e) when (e is not InputException)
        {
            throw filter.Refusal ?? Damaged(path);
        }
    }

    // A packed stream that has lost its end unpacks without complaint.
    private static bool IsCutShort(EmbeddedFile file) =>
        file.Stream.StreamDictionary.TryGet(NameToken.Params, out DictionaryToken parameters)
        && parameters.TryGet(NameToken.Size, out NumericToken size)
        && size.Long != file.Bytes.Length;

    private static InputException Damaged(string path) =>
        new(path, null, $"is damaged, cut short or encrypted; {AskAgain}");
}
