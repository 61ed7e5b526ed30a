using System.Collections;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests.Keys;

/// <summary>
/// The keys of one mapping in a manifest. They are read in this order, so a later one may override an earlier.
/// </summary>
/// <param name="what">What a message calls the mapping: "an algorithm".</param>
internal sealed partial class KeyTable<T>(string what) : IEnumerable<Key>
    where T : class
{
    private readonly List<Key<T>> keys = [];
    private readonly Dictionary<string, (string Advice, bool IsHarmless)> retired = new(
        StringComparer.OrdinalIgnoreCase
    );

    public IEnumerable<string> Kinds => keys.Where(key => key.IsKind).Select(key => key.Name);

    public void Add<TValue>(
        string name,
        Shape<TValue> shape,
        string? usual,
        string help,
        Func<T, TValue, T> set,
        params ReadOnlySpan<string> kinds
    )
    {
        keys.Add(new Key<T>(name, shape, help, Apply) { Default = usual, Kinds = [.. kinds] });

        T? Apply(T? target, Fields fields) =>
            shape.Read(fields, name) is TValue value && target is not null ? set(target, value) : target;
    }

    /// <summary>Adds a key that makes an entry of its kind.</summary>
    public void Add<TValue>(string name, Shape<TValue> shape, string help, Func<TValue, T> create)
    {
        keys.Add(new Key<T>(name, shape, help, Apply) { IsKind = true });

        T? Apply(T? none, Fields fields) => shape.Read(fields, name) is TValue value ? create(value) : null;
    }

    /// <summary>
    /// Adds a key that an earlier release had, with the advice to give to a manifest that still has it. That is only
    /// a warning if the manifest's results are the same without the key.
    /// </summary>
    public void Add(string name, string advice, bool isHarmless = false) => retired.Add(name, (advice, isHarmless));

    public Fields Open(Node? node, Faults faults)
    {
        if (node is Mapping mapping)
        {
            var gone = mapping.Entries.Where(entry => retired.ContainsKey(entry.Key.Text)).ToList();
            foreach (var (key, _) in faults.PassesOverRetiredKeys ? [] : gone)
            {
                var (advice, isHarmless) = retired[key.Text];
                if (isHarmless)
                    faults.Warn(key.Line, $"{key.Text}: {advice}");
                else
                    faults.Add(key.Line, $"{key.Text}: {advice}");
            }
            node = mapping with { Entries = [.. mapping.Entries.Except(gone)] };
        }
        return new Fields(node, what, [.. keys.Select(key => key.Name)], faults);
    }

    public T Read(Fields fields, T usual) =>
        Given(fields).Aggregate(usual, (target, key) => key.Apply(target, fields)!);

    /// <summary>Reads the mapping that is the value of a key.</summary>
    public T Read(Fields outer, string key, T usual) => Read(Open(outer[key], outer.Faults), usual);

    /// <summary>The key of an entry's kind; null unless it has exactly one.</summary>
    public string? KindOf(Fields fields) =>
        Kinds.Where(kind => fields[kind] is not null).ToList() is [var only] ? only : null;

    /// <returns>Null if a fault leaves nothing to plan.</returns>
    public T? ReadEntry(Fields fields, string kind)
    {
        T? entry = null;
        foreach (var key in Given(fields))
        {
            if (key.Kinds.Length == 0 || key.Kinds.Contains(kind))
                entry = key.Apply(entry, fields);
            else
                fields.Fault(
                    key.Name,
                    $"goes with {string.Join(" or ", key.Kinds.Select(own => $"'{own}'"))}, not with '{kind}'; "
                        + $"remove it"
                );
        }
        return entry;
    }

    /// <summary>
    /// The shape of a key whose value is this mapping, and is read once the value to change is at hand.
    /// </summary>
    public Shape<Func<T, T>> AsShape() =>
        new("keys", Schema(), (fields, key) => (Func<T, T>)(usual => Read(fields, key, usual)));

    public JsonObject Schema()
    {
        var schema = Shapes.Of("object");
        schema["additionalProperties"] = false;
        if (Kinds.Any())
            schema["oneOf"] = new JsonArray([.. Kinds.Select(kind => Shapes.Requiring(kind))]);
        schema["properties"] = new JsonObject(
            keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)SchemaOf(key)))
        );
        return schema;
    }

    public IEnumerator<Key> GetEnumerator() => keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private IEnumerable<Key<T>> Given(Fields fields) => keys.Where(key => fields[key.Name] is not null);

    private static JsonObject SchemaOf(Key key)
    {
        var help = Markup().Replace(key.Help + "." + (key.Default is null ? "" : $" Default: {key.Default}."), "$1");
        var schema = key.Shape.Schema.DeepClone().AsObject();
        schema.Insert(0, "description", char.ToUpperInvariant(help[0]) + help[1..]);
        return schema;
    }

    [GeneratedRegex(@"\[([^\]]*)\]\([^)]*\)")]
    private static partial Regex Markup();
}
