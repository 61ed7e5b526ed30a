using System.Text.Json.Nodes;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Programs;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The keys of one item of a manifest's <c>algorithms</c>.</summary>
internal static class AlgorithmKeys
{
    public static KeyTable<AlgorithmEntry> Table { get; } =
        new("an algorithm")
        {
            {
                "id",
                Word,
                "an id from `workbench list`, a wildcard, or a set such as `champions`",
                id => new PluginAlgorithmEntry(id)
            },
            {
                "command",
                Command,
                "[a program in any language](programs.md), and its arguments",
                command => new ProgramAlgorithmEntry(command)
            },
            {
                "python",
                Python,
                "[a Python function](python.md#an-algorithm)",
                words => new ProgramAlgorithmEntry(words)
            },
            {
                "label",
                Label,
                "its id in CSV files, and elsewhere its name in papers",
                "its name in tables and figures",
                (entry, label) => entry with { Label = label }
            },
            {
                "color",
                Color,
                "[its usual one](paper.md#names-and-looks)",
                "its colour in figures",
                (entry, rgb) => entry with { Color = rgb }
            },
            {
                "parameters",
                ParameterReader.Values,
                null,
                "values for what `workbench describe ID` lists. A list of values is a sweep",
                (entry, parameters) => entry with { Parameters = parameters }
            },
            {
                "ablate",
                ParameterReader.OffValues,
                null,
                "[the parts to switch off in turn](ablation.md), each with the value that does so. `preset` "
                    + "takes back each departure from the preset",
                (entry, ablated) => ablated(entry)
            },
            {
                TuneReader.Key,
                TuneReader.Shape,
                null,
                "the ranges or lists that [`workbench tune`](tuning.md) searches, or `all`",
                (entry, tune) => entry with { Tune = tune }
            },
            {
                "verify",
                Truth,
                "the manifest's",
                "`false` spares it from being [replayed](verifying.md)",
                (entry, wanted) => entry with { Verify = wanted }
            },
            {
                "preset",
                Word,
                null,
                "a named choice of parameters, such as `published`. `parameters` overrides it",
                (entry, name) => (PluginAlgorithmEntry)entry with { PresetName = name },
                "id"
            },
            {
                "outside",
                Choice<OutsideRule>("value"),
                "`fail`",
                "what happens when the program asks for a point outside the bounds",
                (entry, rule) => (ProgramAlgorithmEntry)entry with { Outside = rule },
                "command",
                "python"
            },
            {
                "reply-timeout",
                Seconds,
                Numbers.Format(ProgramObjectiveEntry.DefaultReplyTimeoutSeconds),
                "how long the program may print nothing",
                (entry, seconds) => (ProgramAlgorithmEntry)entry with { ReplyTimeoutSeconds = seconds },
                "command",
                "python"
            },
        };

    public static Shape<List<AlgorithmEntry>> List { get; } =
        new("a list", OneOrMany(Defined("algorithm")), (fields, key) =>
            fields.Items(key).Select(item => Read(item, fields.Faults)).OfType<AlgorithmEntry>().ToList()
        );

    private static Shape<int> Color => new("such as `\"#c00\"`", Of("string"), (fields, key) =>
        {
            if (fields.Text(key)?.Trim() is not { } text)
                return null;
            if (Colours.Parse(text) is { } rgb)
                return rgb;
            fields.Fault(
                key,
                $"{Spelling.Quote(text)} is no colour; write one such as \"#c00\" or \"#0072b2\", or a name "
                    + $"such as navy"
            );
            return null;
        });

    private static AlgorithmEntry? Read(Node node, Faults faults)
    {
        if (node is Scalar bare)
            return new PluginAlgorithmEntry(bare.Trimmed());
        var fields = Table.Open(node, faults);
        if (Table.KindOf(fields) is { } kind)
            return Table.ReadEntry(fields, kind);
        faults.Add(node.Line, "an algorithm needs exactly one of 'id' (from 'workbench list'), 'command' and 'python'");
        return null;
    }
}
