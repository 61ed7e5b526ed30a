using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>Reads a manifest's <c>report</c>.</summary>
internal static class ReportReader
{
    public const double LeastAlpha = 1e-6;
    public const double MostAlpha = 0.5;

    public static readonly string[] Keys =
    [
        "title",
        "authors",
        "paper",
        "sections",
        "snapshots",
        "attach-sources",
        "rank-by",
        "alpha",
        "correction",
        "rope",
    ];

    public static ReportOptions Read(Node? node, IReadOnlyList<string> sectionNames, Faults faults)
    {
        var fields = new Fields(node, "'report'", Keys, faults);
        var sections = fields.Scalars("sections").Select(section => section.Text.ToLowerInvariant()).ToList();
        foreach (var unknown in sections.Except(sectionNames))
            fields.Fault(
                "sections",
                $"unknown section {Spelling.Quote(unknown)}; {Spelling.Mend(unknown, sectionNames)}"
            );

        return new ReportOptions
        {
            Title = fields.Label("title"),
            Authors = [.. fields.Scalars("authors").Select(author => author.Text)],
            Paper = Choice<PaperSize>(fields, "paper", "size"),
            Sections = sections.Count > 0 ? sections : null,
            Snapshots = fields.Truth("snapshots"),
            AttachSources = fields.Truth("attach-sources") ?? false,
            RankBy = Choice<RunOrder>(fields, "rank-by", "order"),
            Alpha = fields.Real("alpha", LeastAlpha, MostAlpha),
            Correction = Choice<Correction>(fields, "correction", "correction"),
            Rope = fields.Real("rope", 0, 0.49),
        };
    }

    private static T Choice<T>(Fields fields, string key, string noun)
        where T : struct, Enum
    {
        if (fields.Text(key) is not { } text)
            return default;
        if (Choices.Find<T>(text) is { } choice)
            return choice;
        fields.Fault(key, Choices.Complaint<T>(noun, text.ToLowerInvariant()));
        return default;
    }
}
