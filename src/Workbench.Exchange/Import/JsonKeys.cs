using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Workbench.Exchange.Import;

/// <summary>Finds which keys an object lacks, as the serialiser says that only in words.</summary>
internal static class JsonKeys
{
    /// <summary>The required keys that the object lacks at a place such as $.scenarios[0].</summary>
    public static List<string> Missing(string json, string place, JsonTypeInfo type)
    {
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        var steps = place.Split(['$', '.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        try
        {
            using var document = JsonDocument.Parse(json, options);
            return Missing(document.RootElement, steps, type);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            // The text has a worse fault than a missing key.
            return [];
        }
    }

    private static List<string> Missing(JsonElement element, string[] steps, JsonTypeInfo type)
    {
        if (steps is not [var step, .. var rest])
            return element.ValueKind == JsonValueKind.Object ? MissingFrom(element, type) : [];
        if (type.ElementType is { } itemType && int.TryParse(step, CultureInfo.InvariantCulture, out var index))
        {
            var item = element.EnumerateArray().ElementAtOrDefault(index);
            return Missing(item, rest, type.Options.GetTypeInfo(itemType));
        }
        var property = type.Properties.FirstOrDefault(property => property.Name == step);
        return property is not null && element.TryGetProperty(step, out var value)
            ? Missing(value, rest, type.Options.GetTypeInfo(property.PropertyType))
            : [];
    }

    private static List<string> MissingFrom(JsonElement element, JsonTypeInfo type)
    {
        var required = type.Properties.Where(property => property.IsRequired).Select(property => property.Name);
        return [.. required.Where(name => !element.TryGetProperty(name, out _))];
    }
}
