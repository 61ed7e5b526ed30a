using System.Text.Json.Nodes;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Programs;

namespace Workbench.Engine.Manifests.Keys;

/// <summary>The shapes that many keys have.</summary>
internal static class Shapes
{
    public static Shape<string> Label { get; } = new("text", Text(), (fields, key) => fields.Label(key));

    public static Shape<Located<string>> Word { get; } =
        new("text", Text(), (fields, key) => fields.Single(key)?.Trimmed());

    public static Shape<List<Located<string>>> Words { get; } =
        new("a list", OneOrMany(Text()), (fields, key) => fields.Scalars(key).Select(word => word.Trimmed()).ToList());

    public static Shape<Written> Expression { get; } =
        new("text", Text(), (fields, key) => fields.Single(key)?.Written());

    public static Shape<List<Written>> Expressions { get; } =
        new("a list", OneOrMany(Text()), (fields, key) => fields.Scalars(key).Select(each => each.Written()).ToList());

    public static Shape<Located<string[]>> Command { get; } =
        new("a list", OneOrMany(Text()), (fields, key) =>
            fields.Scalars(key) is [_, ..] words
                ? new Located<string[]>([.. words.Select(word => word.Text)], fields.LineOf(key))
                : null
        );

    public static Shape<Located<string[]>> Python { get; } =
        new("`FILE.py:NAME`", Text(), (fields, key) =>
            fields.Single(key) is { } text
                ? new Located<string[]>([PythonFunction.Word, text.Text.Trim()], text.Line)
                : null
        );

    public static Shape<bool> Truth { get; } = new("true or false", Of("boolean"), (fields, key) => fields.Truth(key));

    public static Shape<Quantity> Budget { get; } =
        new(
            "a count, or `N*D`",
            Matching("integer", "^([dD]|[dD] *[*·×] *[0-9_.eE+]+|[0-9_.eE+]+( *[*·×]? *[dD])?)$", 1, Limits.Budget),
            (fields, key) => fields.Budget(key)
        );

    public static Shape<double> Seconds { get; } = Real(0.001, Limits.WaitSeconds) with { Values = "seconds" };

    public static Shape<double> Real(double min = double.MinValue, double max = double.MaxValue) =>
        new(
            max < double.MaxValue ? $"{Phrases.Typed(min)} to {Phrases.Typed(max)}"
                : min > double.MinValue ? $"{Phrases.Typed(min)} or more"
                : "a number",
            Matching("number", @"^[-+]?[0-9_]*\.?[0-9_]*([eE][-+]?[0-9]+)?$", min, max),
            (fields, key) => fields.Real(key, min, max)
        );

    public static Shape<long> Whole(long min, long max) =>
        new(
            max > int.MaxValue ? "a whole number" : Between(min, max),
            Matching("integer", @"^[-+]?[0-9_.]+([eE]\+?[0-9]+)?$", min, max),
            (fields, key) => fields.Whole(key, min, max)
        );

    public static Shape<int> Count(int min, int max) =>
        new(Between(min, max), Whole(min, max).Schema, (fields, key) => (int?)fields.Whole(key, min, max));

    /// <summary>Different whole numbers, or ranges of them.</summary>
    public static Shape<IReadOnlyList<int>> Counts(int max) =>
        new(
            $"a list, {Between(1, max)}",
            OneOrMany(Matching("integer", @"^[0-9_e]+( *(-|\.\.) *[0-9_e]+)?$", 1, max)),
            (fields, key) => fields.Wholes(key, 1, max)
        );

    /// <param name="noun">What a message calls one of the choices.</param>
    public static Shape<T> Choice<T>(string noun)
        where T : struct, Enum
    {
        var names = Choices.Words<T>();
        return new(string.Join(" or ", names.Select(name => $"`{name}`")), OneOf(names), (fields, key) =>
        {
            if (fields.Text(key)?.Trim() is not { } text)
                return null;
            var choice = Choices.Find<T>(text);
            if (choice is null)
                fields.Fault(key, Choices.Complaint<T>(noun, text));
            return choice;
        });
    }

    public static JsonObject Of(params string[] types) =>
        new() { ["type"] = types is [var only] ? only : ArrayOf(types) };

    public static JsonObject Text() => Of("string", "number");

    public static JsonObject AnyValue() => Of("string", "number", "boolean");

    public static JsonObject OneOf(IEnumerable<string> words) => new() { ["enum"] = ArrayOf(words) };

    public static JsonObject ListOf(JsonObject item) => new() { ["type"] = "array", ["items"] = item.DeepClone() };

    public static JsonObject MappingTo(JsonObject value) =>
        new() { ["type"] = "object", ["additionalProperties"] = value };

    public static JsonObject AnyOf(params JsonObject[] forms) =>
        new() { ["anyOf"] = new JsonArray([.. forms.Select(form => form.DeepClone())]) };

    public static JsonObject OneOrMany(JsonObject item) => AnyOf(item, ListOf(item));

    public static JsonObject Defined(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    public static JsonObject Requiring(params IEnumerable<string> keys) => new() { ["required"] = ArrayOf(keys) };

    private static JsonArray ArrayOf(IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];

    private static string Between(long min, long max) => $"{Phrases.Whole(min)} to {Phrases.Whole(max)}";

    // YAML takes 1e5 and 100_000 for text, and the reader takes them for numbers.
    private static JsonObject Matching(string type, string pattern, double min, double max)
    {
        var schema = Of(type, "string");
        schema["pattern"] = pattern;
        if (min > int.MinValue)
            schema["minimum"] = min;
        if (max <= Limits.Budget)
            schema["maximum"] = max;
        return schema;
    }
}
