using System.Text.RegularExpressions;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The keys of one of a manifest's <c>tables</c> or <c>figures</c>.</summary>
internal static partial class ExhibitKeys
{
    private const int MostExhibits = 200,
        LongestCaption = 2000;

    // An export writes files with these names itself.
    private static readonly string[] Reserved = ["methods", "references", "tables"];

    /// <param name="noun">"table" or "figure".</param>
    /// <param name="kinds">What it may show.</param>
    public static KeyTable<ExhibitEntry> Table(string noun, IReadOnlyList<string> kinds) =>
        new($"a {noun}")
        {
            {
                "show",
                Kind(noun, kinds),
                null,
                "which [table](paper.md#the-tables) or [figure](paper.md#the-figures) it is",
                (entry, kind) => entry with { Show = kind }
            },
            {
                "algorithms",
                Words,
                "all",
                "as [`--algorithms`](views.md)",
                (entry, names) => entry with { Algorithms = names.ConvertAll(name => name.Value) }
            },
            {
                "objectives",
                Words,
                "all",
                "as `--objectives`",
                (entry, names) => entry with { Objectives = names.ConvertAll(name => name.Value) }
            },
            {
                "dimensions",
                Counts(Limits.Dimension),
                "all",
                "as `--dimensions`",
                (entry, dimensions) => entry with { Dimensions = dimensions }
            },
            {
                "at",
                Word with
                {
                    Values = "evaluations, or a share",
                },
                "the end",
                "as `--at`",
                (entry, point) => entry with { At = point.Value }
            },
            {
                "candidate",
                Word,
                "the experiment's",
                "the algorithm that it tests against each rival",
                (entry, name) => entry with { Candidate = name.Value }
            },
            {
                "caption",
                Caption,
                "ours",
                "plain text. A table keeps its notes on how to read it",
                (entry, text) => entry with { Caption = text }
            },
            {
                "width",
                Choice<Breadth>("width"),
                "as it needs",
                "how much of the page it spans",
                (entry, breadth) => entry with { Breadth = breadth }
            },
            {
                "parameter",
                Label,
                "those that several record",
                "with `show: parameter`: the name of what was recorded",
                (entry, name) => entry with { Parameter = name }
            },
        };

    public static Shape<List<ExhibitEntry>> Mapping(string noun, IReadOnlyList<string> kinds)
    {
        var table = Table(noun, kinds);
        var schema = table.Schema();
        schema["required"] = new System.Text.Json.Nodes.JsonArray("show");
        return new("names, each with keys", MappingTo(schema), (fields, key) => Read(fields, key, table));
    }

    private static List<ExhibitEntry>? Read(Fields outer, string key, KeyTable<ExhibitEntry> table)
    {
        if (outer[key] is not Mapping { Entries.Count: > 0 and <= MostExhibits } named)
        {
            outer.Fault(key, $"needs 1 to {MostExhibits} names, each with its keys, as in 'main: {{ show: ... }}'");
            return null;
        }

        List<ExhibitEntry> entries = [];
        foreach (var (name, node) in named.Entries)
        {
            var fields = table.Open(node, outer.Faults);
            var entry = table.Read(fields, new ExhibitEntry(name.Text, fields.LineOf));
            if (Complaint(entry, fields, outer, key) is { } complaint)
                outer.Faults.Add(name.Line, $"{key}: {Spelling.Quote(name.Text)} {complaint}");
            entries.Add(entry);
        }

        return entries;
    }

    private static string? Complaint(ExhibitEntry entry, Fields fields, Fields outer, string key)
    {
        var all = new[] { outer["tables"], outer["figures"] }.OfType<Mapping>().SelectMany(named => named.Entries);
        if (!FileName().IsMatch(entry.Name))
            return "will name a file and a label, so keep to 60 letters, digits, - and _, without accents";
        if (Reserved.Contains(entry.Name, StringComparer.OrdinalIgnoreCase))
            return "is the name of another file of an export; choose another";
        if (all.Count(other => other.Key.Text.Equals(entry.Name, StringComparison.OrdinalIgnoreCase)) > 1)
            return "names two tables or figures, which would share a file; rename one";
        if (fields["show"] is null)
            return $"needs 'show', such as 'show: {(key == "tables" ? "means" : "convergence")}'";
        return entry is { Parameter: not null, Show: not ("parameter" or "") }
            ? "has 'parameter', which goes only with 'show: parameter'"
            : null;
    }

    private static Shape<string> Kind(string noun, IReadOnlyList<string> kinds) =>
        new("a name", OneOf(kinds), (fields, key) =>
        {
            if (fields.Text(key)?.Trim() is not { } text)
                return null;
            if (PaperNames.Among(text, kinds, kind => kind) is [var found, ..])
                return found;
            fields.Fault(
                key,
                $"no {noun} is called {Spelling.Quote(text)}; "
                    + $"{Spelling.Mend(text, kinds, $"use one of: {string.Join(", ", kinds)}")}"
            );
            return null;
        });

    private static Shape<string> Caption => new("text", Text(), (fields, key) =>
        {
            var text = fields.Text(key)?.ReplaceLineEndings(" ").Trim();
            if (text is not { Length: > LongestCaption })
                return text;
            fields.Fault(key, $"is longer than {LongestCaption} characters, which is the limit");
            return null;
        });

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_-]{0,59}\z")]
    private static partial Regex FileName();
}
