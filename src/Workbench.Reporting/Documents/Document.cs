using Workbench.Core.Records;

namespace Workbench.Reporting.Documents;

/// <summary>What a PDF says, with nothing of how it is laid out or stored.</summary>
internal sealed record Document(string Title, IReadOnlyList<Block> Blocks)
{
    public IReadOnlyList<string> Authors { get; init; } = [];
    public PaperSize Paper { get; init; }
    public IReadOnlyList<Attachment> Attachments { get; init; } = [];
}

/// <summary>A file embedded in the PDF. Its name and description are ASCII.</summary>
internal sealed record Attachment(string Name, string Description, byte[] Bytes);

/// <summary>
/// A part of the report, under its name in a manifest. Without blocks it is left out.
/// </summary>
internal sealed record Section(string Name, string Title, IReadOnlyList<Block> Blocks);
