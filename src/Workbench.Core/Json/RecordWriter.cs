using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Workbench.Core.Json;

/// <summary>
/// Writes records as <see cref="JsonSerializer"/> does with names in camel case, and a test holds it to that. The
/// serializer would first spend a tenth of a second of every command on compiling code for each member.
/// </summary>
internal static class RecordWriter
{
    public static string Write(object record)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
            Write(json, record);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            case Enum choice when Enum.GetName(choice.GetType(), choice) is { } name:
                json.WriteStringValue(JsonNamingPolicy.CamelCase.ConvertName(name));
                break;
            case int or Enum:
                json.WriteNumberValue((int)value);
                break;
            case long whole:
                json.WriteNumberValue(whole);
                break;
            case double real when double.IsFinite(real):
                json.WriteNumberValue(real);
                break;
            case double unusual:
                json.WriteStringValue(unusual.ToString(CultureInfo.InvariantCulture));
                break;
            case IDictionary entries:
                WriteEntries(json, entries);
                break;
            case IEnumerable items:
                WriteItems(json, items);
                break;
            default:
                WriteMembers(json, value);
                break;
        }
    }

    private static void WriteEntries(Utf8JsonWriter json, IDictionary entries)
    {
        json.WriteStartObject();
        foreach (DictionaryEntry entry in entries)
        {
            json.WritePropertyName((string)entry.Key);
            Write(json, entry.Value);
        }
        json.WriteEndObject();
    }

    private static void WriteItems(Utf8JsonWriter json, IEnumerable items)
    {
        json.WriteStartArray();
        foreach (var item in items)
            Write(json, item);
        json.WriteEndArray();
    }

    private static void WriteMembers(Utf8JsonWriter json, object record)
    {
        json.WriteStartObject();
        foreach (var member in RecordMember.Of(record.GetType()))
        {
            var value = member.Property.GetValue(record);
            if (member.Omits(value))
                continue;
            json.WritePropertyName(member.Name);
            Write(json, value);
        }
        json.WriteEndObject();
    }
}
