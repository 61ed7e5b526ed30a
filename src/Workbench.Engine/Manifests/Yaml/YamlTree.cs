using System.Text.RegularExpressions;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Workbench.Engine.Manifests.Yaml;

/// <summary>
/// Turns YAML text into <see cref="Node"/>s, within the limits on depth and on what aliases expand to.
/// </summary>
internal sealed partial class YamlTree
{
    private readonly string text;
    private readonly Faults faults;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (Node Node, int Size)> anchors = [];
    private int size;

    private YamlTree(string text, Faults faults)
    {
        this.text = text;
        this.faults = faults;
        parser = new Parser(new StringReader(text));
    }

    // JSON has no decimal commas, so its [0,5] is two numbers.
    private bool IsJson => text.AsSpan().TrimStart() is ['{', .. var rest] && rest.TrimStart() is ['"', ..];

    /// <exception cref="InputException">The text is not YAML, or passes a limit.</exception>
    public static Node? Parse(string text, Faults faults)
    {
        var tree = new YamlTree(text, faults);
        try
        {
            return tree.Document();
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = (int)((e as YamlException)?.Start.Line ?? tree.parser.Current?.End.Line ?? 1);
            var (at, message) = e is RefusalException ? (line, e.Message) : YamlAdvice.For(e.Message, line, text);
            faults.Add(at, message);
            faults.ThrowIfAny();
            throw;
        }
    }

    private Node? Document()
    {
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
            return null;
        var root = Read(depth: 0);
        parser.Consume<Events.DocumentEnd>();
        if (parser.TryConsume<Events.DocumentStart>(out var second) && Read(depth: 0) is not Scalar { IsEmpty: true })
            throw new RefusalException(
                second.Start,
                "a second document starts here; a manifest is one, so remove the '---'"
            );
        return root;
    }

    private Node Read(int depth)
    {
        var next = parser.Consume<Events.ParsingEvent>();
        if (depth > Limits.ManifestDepth)
            throw new RefusalException(next.Start, $"nested more than {Limits.ManifestDepth} deep; flatten it");
        if (next is Events.AnchorAlias alias)
        {
            if (!anchors.TryGetValue(alias.Value, out var anchor))
                throw new RefusalException(
                    next.Start,
                    $"'*{alias.Value}' names no earlier anchor; put a wildcard that starts with * in quotes"
                );
            Grow(anchor.Size, next.Start);
            return anchor.Node;
        }

        var sizeBefore = size;
        Grow(1 + (next is Events.Scalar { Value.Length: var length } ? length / 32 : 0), next.Start);
        Node node = next switch
        {
            Events.Scalar scalar => ToScalar(scalar),
            Events.SequenceStart => ReadSequence(next.Start, depth),
            Events.MappingStart => ReadMapping(next.Start, depth),
            _ => throw new RefusalException(
                next.Start,
                "a value is missing here; check the brackets and the indentation"
            ),
        };
        if (next is Events.NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor] = (node, size - sizeBefore);
        return node;
    }

    private static Scalar ToScalar(Events.Scalar scalar)
    {
        var quotes = scalar.Style == ScalarStyle.Plain ? 0 : 1;
        var verbatim =
            scalar.Start.Line == scalar.End.Line
            && scalar.End.Column - scalar.Start.Column == scalar.Value.Length + 2 * quotes;
        var empty = scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL";
        return new Scalar((int)scalar.Start.Line, verbatim ? (int)scalar.Start.Column + quotes : 0, scalar.Value, empty)
        {
            IsQuoted = scalar.Style != ScalarStyle.Plain,
        };
    }

    private Sequence ReadSequence(Mark start, int depth)
    {
        List<Node> items = [];
        string? split = null;
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1));
            split ??= items.Count > 1 ? SplitNumber(items[^2], items[^1]) : null;
        }
        return new Sequence((int)start.Line, (int)start.Column, items, split);
    }

    private Mapping ReadMapping(Mark start, int depth)
    {
        List<(Scalar Key, Node Value)> entries = [],
            inherited = [];
        var lines = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var name = Read(depth + 1);
            var value = Read(depth + 1);
            if (name is not Scalar key)
                faults.Add(name.Line, "a key must be a word; check the brackets here");
            else if (key.Text == "<<" && value is Mapping merged)
                inherited.AddRange(merged.Entries);
            else if (
                value is Scalar { IsEmpty: true }
                && entries.Count > 0
                && SplitNumber(entries[^1].Value, key) is { } split
            )
                RejoinNumber(entries, split);
            else if (!lines.TryAdd(key.Text, key.Line))
                faults.Add(
                    key.Line,
                    $"{Spelling.Quote(key.Text)} is given twice, first on line {lines[key.Text]}; keep one"
                );
            else
                entries.Add((key, value));
        }
        entries.AddRange(inherited.Where(entry => lines.TryAdd(entry.Key.Text, entry.Key.Line)));
        return new Mapping((int)start.Line, (int)start.Column, entries);
    }

    // { f: 0,5 } parses as f: 0 and a key 5. Put together again, it gets the same complaint as it does outside braces.
    private static void RejoinNumber(List<(Scalar Key, Node Value)> entries, string number) =>
        entries[^1] = (entries[^1].Key, (Scalar)entries[^1].Value with { Text = number });

    private string? SplitNumber(Node left, Node right) =>
        left is Scalar a
        && right is Scalar b
        && a.Line == b.Line
        && b.Column == a.Column + a.Text.Length + 1
        && CommaNumber().IsMatch($"{a.Text},{b.Text}")
        && !IsJson
            ? $"{a.Text},{b.Text}"
            : null;

    private void Grow(int nodes, Mark at)
    {
        size += nodes;
        if (size > Limits.ManifestNodes)
            throw new RefusalException(
                at,
                $"more than {Limits.ManifestNodes} values, with aliases expanded; split the manifest"
            );
    }

    [GeneratedRegex(@"^[-+]?\d+,\d+([eE][-+]?\d+)?(\s*\*\s*[dD])?$")]
    private static partial Regex CommaNumber();

    private sealed class RefusalException(Mark at, string message) : YamlException(at, at, message);
}
