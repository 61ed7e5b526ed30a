using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Sharing;

/// <summary>
/// Cuts the absolute paths in parameters, labels and notes to their last part. Two paths never get one name, since a
/// sweep over them would then have one label twice.
/// </summary>
internal sealed partial class PathNames
{
    private const string Root = @"(~|[A-Za-z]:|\\)?[/\\]";

    private readonly bool areShown;
    private readonly HashSet<string> taken;
    private readonly Dictionary<string, string> names = [];
    private readonly Dictionary<string, string> cut = [];

    public PathNames(Experiment experiment)
    {
        areShown = experiment.Report.ShowCommands;
        List<string> values =
        [
            .. experiment.Algorithms.SelectMany(algorithm => ValuesIn(algorithm.Parameters)),
            .. experiment.Problems.SelectMany(problem => ValuesIn(problem.Settings)),
            .. experiment.Algorithms.Select(algorithm => algorithm.Label),
            .. experiment.Problems.Select(problem => problem.Objective),
        ];
        taken = new(values, StringComparer.OrdinalIgnoreCase);

        // Only a whole value tells where a path with spaces ends, so these are learnt before the labels that hold them.
        foreach (var path in values.Where(value => WholePath().IsMatch(value)))
            NameOf(path);
    }

    /// <summary>Whether a setting or a manifest's key of this name holds text in which a slash divides.</summary>
    public static bool IsFormula(string name) => name.ToLowerInvariant() is "formula" or "constraints";

    public string Cut(string text)
    {
        if (areShown)
            return text;
        if (!cut.ContainsKey(text))
            cut[text] = WholePath().IsMatch(text) ? NameOf(text) : CutWithin(text);
        return cut[text];
    }

    /// <summary>It goes through the JSON that a report carries, so that no member can be forgotten.</summary>
    public Experiment CutIn(Experiment experiment)
    {
        var json = CutIn(JsonNode.Parse(ExperimentJson.Write(experiment)))!;
        var shared = ExperimentJson.Read(json.ToJsonString());
        return shared with { Notes = [.. shared.Notes.Select(note => FoldersOfLog().Replace(note, ""))] };
    }

    private static IEnumerable<string> ValuesIn(IReadOnlyList<Setting> settings) =>
        settings.Where(setting => setting != ProgramSettings.CommandIn(settings)).Select(setting => setting.Value);

    private JsonNode? CutIn(JsonNode? node) =>
        node switch
        {
            JsonObject setting when setting["value"] is not null && IsFormula($"{setting["name"]}") =>
                setting.DeepClone(),
            JsonObject record => new JsonObject(record.Select(CutIn)),
            JsonArray list => new JsonArray([.. list.Select(item => CutIn(item))]),
            JsonValue value when value.TryGetValue(out string? text) => Cut(text),
            _ => node?.DeepClone(),
        };

    // An attached source is meant to be shared as it is, and the manifest has rules of its own.
    private KeyValuePair<string, JsonNode?> CutIn(KeyValuePair<string, JsonNode?> member) =>
        new(
            Cut(member.Key),
            member.Key is "source" or "manifestText" ? member.Value?.DeepClone() : CutIn(member.Value)
        );

    private string CutWithin(string text)
    {
        if (!text.AsSpan().ContainsAny('/', '\\'))
            return text;
        foreach (var path in names.Keys.OrderByDescending(path => path.Length))
            text = text.Replace($"={path}", $"={names[path]}", StringComparison.Ordinal);
        return PathInText().Replace(text, path => NameOf(path.Value));
    }

    private string NameOf(string path)
    {
        if (names.TryGetValue(path, out var known))
            return known;
        var last = HomeFolder().IsMatch(path) ? "home" : PathText.NameOf(path);
        var name = last;
        for (var copy = 2; !taken.Add(name); copy++)
            name = $"{Numbers.Format(copy)}/{last}";
        names[path] = name;
        return name;
    }

    [GeneratedRegex($@"^{Root}[^/\\\n]+[/\\]")]
    private static partial Regex WholePath();

    [GeneratedRegex($"""(?<=[\s=,;'"(\[]|^file://){Root}[^\s/\\,;'"()]+[/\\][^\s,;'"()\]]*""")]
    private static partial Regex PathInText();

    // Its last part is its owner's name.
    [GeneratedRegex(@"^([A-Za-z]:)?[/\\](home|Users)[/\\][^/\\]+[/\\]?\z")]
    private static partial Regex HomeFolder();

    // An import names a data file with the two folders above it, which may lie outside what was imported.
    [GeneratedRegex(@"(?<=^|: )[^/:]*/[^/]*/(?=[^/]*\.\w?dat )")]
    private static partial Regex FoldersOfLog();
}
