using System.Collections;
using System.Text.Json;

namespace Workbench.Core.Json;

/// <summary>
/// Reads what <see cref="RecordWriter"/> writes. A member that the text lacks keeps its default, and one that the
/// record lacks is passed over.
/// </summary>
internal static class RecordReader
{
    /// <exception cref="JsonException">The text is no such record.</exception>
    public static T Read<T>(string text)
    {
        using var document = JsonDocument.Parse(text);
        try
        {
            return (T?)Read(document.RootElement, typeof(T)) ?? throw new JsonException("The text is null.");
        }
        catch (Exception e) when (e is InvalidOperationException or FormatException)
        {
            throw new JsonException(e.Message, e);
        }
    }

    private static object? Read(JsonElement json, Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return json.ValueKind == JsonValueKind.Null && (type != declared || !type.IsValueType) ? null
            : type == typeof(string) ? json.GetString()
            : type == typeof(bool) ? json.GetBoolean()
            : type == typeof(int) ? json.GetInt32()
            : type == typeof(long) ? json.GetInt64()
            : type == typeof(double) ? ReadReal(json)
            : type.IsEnum ? ReadChoice(json, type)
            : !type.IsAssignableTo(typeof(IEnumerable)) ? ReadRecord(json, type)
            : type.GenericTypeArguments is [_, var valueType] ? ReadEntries(json, valueType)
            : ReadItems(json, type.GetElementType() ?? type.GenericTypeArguments[0]);
    }

    private static double ReadReal(JsonElement json) =>
        json.ValueKind != JsonValueKind.String
            ? json.GetDouble()
            : json.GetString() switch
            {
                "NaN" => double.NaN,
                "Infinity" => double.PositiveInfinity,
                "-Infinity" => double.NegativeInfinity,
                _ => throw new JsonException($"{json} is no number."),
            };

    private static object ReadChoice(JsonElement json, Type type) =>
        json.ValueKind == JsonValueKind.Number ? Enum.ToObject(type, json.GetInt32())
        : Enum.TryParse(type, json.GetString(), ignoreCase: true, out var choice) ? choice
        : throw new JsonException($"{json} is no {type.Name}.");

    private static IDictionary ReadEntries(JsonElement json, Type valueType)
    {
        var type = typeof(Dictionary<,>).MakeGenericType(typeof(string), valueType);
        var entries = (IDictionary)Activator.CreateInstance(type)!;
        foreach (var entry in json.EnumerateObject())
            entries[entry.Name] = Read(entry.Value, valueType);
        return entries;
    }

    private static Array ReadItems(JsonElement json, Type itemType)
    {
        var items = Array.CreateInstance(itemType, json.GetArrayLength());
        var place = 0;
        foreach (var item in json.EnumerateArray())
            items.SetValue(Read(item, itemType), place++);
        return items;
    }

    // A positional record is made with empty arguments, since its constructor only copies them to its members.
    private static object ReadRecord(JsonElement json, Type type)
    {
        var constructor = type.GetConstructors().Single();
        var record = constructor.Invoke(new object?[constructor.GetParameters().Length]);
        foreach (var member in RecordMember.Of(type))
        {
            if (json.TryGetProperty(member.Name, out var value))
                Set(record, member, value);
            else if (member.IsRequired)
                throw new JsonException($"A {type.Name} lacks its '{member.Name}'.");
        }
        return record;
    }

    private static void Set(object record, RecordMember member, JsonElement json)
    {
        if (!member.Property.CanWrite)
            return;
        var value = Read(json, member.Property.PropertyType);
        if (value is null && !member.MayBeNull)
            throw new JsonException($"'{member.Name}' is null.");
        member.Property.SetValue(record, value);
    }
}
