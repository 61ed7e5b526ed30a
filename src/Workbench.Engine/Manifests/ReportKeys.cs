using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The keys of a manifest's <c>report</c>.</summary>
internal static class ReportKeys
{
    public const double LeastAlpha = 1e-6;
    public const double MostAlpha = 0.5;

    public static KeyTable<ReportOptions> Table(IReadOnlyList<string> sectionNames) =>
        new("'report'")
        {
            {
                "title",
                Label,
                "the experiment's name",
                "the report's title",
                (report, title) => report with { Title = title }
            },
            {
                "authors",
                Expressions,
                null,
                "printed under the title",
                (report, authors) => report with { Authors = [.. authors.Select(author => author.Text)] }
            },
            {
                "paper",
                Choice<PaperSize>("size"),
                "`a4`",
                "the size of the pages",
                (report, size) => report with { Paper = size }
            },
            {
                "sections",
                Sections(sectionNames),
                "all but `snapshots` and `cost`",
                "the sections to print",
                (report, sections) => report with { Sections = sections }
            },
            {
                "snapshots",
                Truth,
                "false",
                "adds [pictures of the first run](watching.md#snapshots-in-a-report) on each objective",
                (report, wanted) => report with { Snapshots = wanted }
            },
            {
                "attach-sources",
                Truth,
                "false",
                "lets the PDF carry the plugins that are [one C# file](plugins.md#one-file-or-a-project)",
                (report, wanted) => report with { AttachSources = wanted }
            },
            {
                "show-commands",
                Truth,
                "false",
                "lets the PDF and the exports show "
                    + "[commands' arguments, and paths in parameters](report.md#what-a-report-shares)",
                (report, wanted) => report with { ShowCommands = wanted }
            },
            {
                "rank-by",
                Choice<RunOrder>("order"),
                "`final`",
                "[the order of runs](statistics.md#two-questions) that the report goes by",
                (report, order) => report with { RankBy = order }
            },
            {
                "alpha",
                Real(LeastAlpha, MostAlpha),
                "0.05",
                "the level of significance",
                (report, alpha) => report with { Alpha = alpha }
            },
            {
                "correction",
                Choice<Correction>("correction"),
                "`holm`",
                "the correction of the tests on single problems",
                (report, correction) => report with { Correction = correction }
            },
            { "rope", "this key is gone with the Bayesian sign test; remove it", true },
        };

    private static Shape<List<string>> Sections(IReadOnlyList<string> names) =>
        new("a list", OneOrMany(OneOf(names)), (fields, key) =>
        {
            var sections = fields.Scalars(key).Select(section => section.Text.ToLowerInvariant()).ToList();
            foreach (var unknown in sections.Except(names))
                fields.Fault(key, $"unknown section {Spelling.Quote(unknown)}; {Spelling.Mend(unknown, names)}");
            return sections.Count > 0 ? sections : null;
        });
}
