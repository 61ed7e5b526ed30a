using System.Text;
using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Yaml;
using static Workbench.Engine.Manifests.Yaml.YamlText;

namespace Workbench.Tuning;

/// <summary>Writes a manifest again, with the winning values in place of <c>tune</c>, and the records.</summary>
internal static class TunedManifest
{
    private const string Heading = "# Written by 'workbench tune': the same experiment, with the winning parameters.\n";

    private const string RecordsHeading = """

        # How those values were found, for the report. Changing it changes no trial.
        # A row of 'tried' has the iteration, the runs that the setting was given, and a value for each range.

        """;

    public static string Of(Definition definition, IReadOnlyList<(Tunable Algorithm, TuningRecord Record)> tuned)
    {
        var root = (Mapping)YamlTree.Parse(definition.Text, new Faults(definition.FilePath))!;
        var text = new StringBuilder();
        var schemaLine = definition.Text.Split('\n', 2)[0].Trim();
        if (schemaLine.StartsWith("# yaml-language-server:", StringComparison.Ordinal) && !schemaLine.Contains('\r'))
            text.Append(schemaLine).Append('\n');
        text.Append(Heading);
        foreach (var (key, value) in root.Entries)
        {
            if (Is(key, "algorithms"))
                text.Append(YamlText.Of(key, Algorithms(value, tuned)));
            else if (!Is(key, TunedReader.Key) && value is not Scalar { IsEmpty: true })
                text.Append(YamlText.Of(key, value));
        }

        var records = tuned.Select(each => (each.Algorithm.Label, each.Record)).ToList();
        var earlier = definition
            .Tuned.ExceptBy(
                records.Select(each => each.Label),
                each => each.Label.Value,
                StringComparer.OrdinalIgnoreCase
            )
            .Select(each => (each.Label.Value, each.Record));
        var items = TunedItems.Of([.. earlier, .. records]);
        return text.Append(RecordsHeading)
            .Append(YamlText.Of(Plain(TunedReader.Key), items, spreadsItems: true))
            .ToString();
    }

    private static Sequence Algorithms(Node node, IReadOnlyList<(Tunable Algorithm, TuningRecord Record)> tuned)
    {
        var byPlace = tuned.ToLookup(each => each.Algorithm.Place);
        List<Node> written = [];
        foreach (var (place, item) in (node is Sequence list ? list.Items : [node]).Index())
        {
            if (item is not Mapping entry || !entry.Entries.Any(pair => Is(pair.Key, TuneReader.Key)))
                written.Add(item);
            else
                written.AddRange(byPlace[place].Select(each => Entry(entry, each.Algorithm, each.Record)));
        }
        return List(written);
    }

    private static Mapping Entry(Mapping entry, Tunable algorithm, TuningRecord record)
    {
        List<(string Key, Node Value)> pairs = [];
        var id = (algorithm.Entry as PluginAlgorithmEntry)?.Id.Value;
        if (id is not null)
            pairs.Add(("id", Plain(id)));
        if (algorithm.Label != id)
            pairs.Add(("label", Plain(algorithm.Label)));
        string[] replaced = ["id", "label", "parameters", "ablate", TuneReader.Key];
        var kept = entry.Entries.Where(pair => !replaced.Any(key => Is(pair.Key, key)));
        pairs.AddRange(kept.Select(pair => (pair.Key.Text, pair.Value)));

        if (LeftToAblate(entry, algorithm.PartsOffIn(record.Best)) is { Entries.Count: > 0 } parts)
            pairs.Add(("ablate", parts));
        if (algorithm.Entry.AblatesPresetAt is not null && algorithm.DepartsFromPreset(record.Best))
            pairs.Add(("ablate", Plain("preset")));

        var settings = algorithm.SettingsWith(record.Best);
        pairs.Add(
            ("parameters", Pairs(settings.Select(setting => (setting.Name, (Node)Value(setting.Value, algorithm)))))
        );
        return Pairs(pairs);
    }

    private static Mapping LeftToAblate(Mapping entry, List<string> off)
    {
        var parts = entry.Entries.FirstOrDefault(pair => Is(pair.Key, "ablate")).Value as Mapping;
        var left = parts?.Entries.Where(part => !off.Exists(name => Is(part.Key, name))) ?? [];
        return Pairs(left.Select(part => (part.Key.Text, part.Value)));
    }

    // A program's text that looks like a number is spelt with its quotes.
    private static Scalar Value(string text, Tunable algorithm) =>
        algorithm.IsProgram && text.StartsWith('"') ? Plain(text[1..^1]) with { IsQuoted = true } : Plain(text);

    private static bool Is(Scalar key, string name) => key.Text.Equals(name, StringComparison.OrdinalIgnoreCase);
}
