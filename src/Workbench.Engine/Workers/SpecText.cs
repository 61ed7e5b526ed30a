using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Workbench.Engine.Workers;

/// <summary>
/// Carries a specification to a worker, field by field. A JSON library would take a tenth of a second to start in each
/// process. Both ends are the same build, so they agree on the types and on the order of their fields.
/// </summary>
internal static class SpecText
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, List<FieldInfo>> Fields = new();

    public static string Write<T>(T spec)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Write(writer, typeof(T), spec);
        return Convert.ToBase64String(bytes.ToArray());
    }

    public static T? Read<T>(string text)
    {
        using var reader = new BinaryReader(new MemoryStream(Convert.FromBase64String(text)));
        return (T?)Read(reader, typeof(T));
    }

    private static void Write(BinaryWriter writer, Type declared, object? value)
    {
        writer.Write(value is not null);
        switch (value)
        {
            case null:
                break;
            case string text:
                writer.Write(text);
                break;
            case bool truth:
                writer.Write(truth);
                break;
            case int or Enum:
                writer.Write((int)value);
                break;
            case long whole:
                writer.Write(whole);
                break;
            case double real:
                writer.Write(real);
                break;
            case TimeSpan time:
                writer.Write(time.Ticks);
                break;
            case IEnumerable items:
                List<object?> list = [.. items];
                writer.Write(list.Count);
                list.ForEach(item => Write(writer, ItemType(declared), item));
                break;
            default:
                writer.Write(value.GetType() == declared ? "" : value.GetType().FullName!);
                foreach (var field in FieldsOf(value.GetType()))
                    Write(writer, field.FieldType, field.GetValue(value));
                break;
        }
    }

    private static object? Read(BinaryReader reader, Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return !reader.ReadBoolean() ? null
            : type == typeof(string) ? reader.ReadString()
            : type == typeof(bool) ? reader.ReadBoolean()
            : type == typeof(int) ? reader.ReadInt32()
            : type.IsEnum ? Enum.ToObject(type, reader.ReadInt32())
            : type == typeof(long) ? reader.ReadInt64()
            : type == typeof(double) ? reader.ReadDouble()
            : type == typeof(TimeSpan) ? TimeSpan.FromTicks(reader.ReadInt64())
            : type.IsAssignableTo(typeof(IEnumerable)) ? ReadList(reader, ItemType(type))
            : ReadRecord(reader, type);
    }

    private static Array ReadList(BinaryReader reader, Type itemType)
    {
        var items = Array.CreateInstance(itemType, reader.ReadInt32());
        for (var k = 0; k < items.Length; k++)
            items.SetValue(Read(reader, itemType), k);
        return items;
    }

    private static object ReadRecord(BinaryReader reader, Type declared)
    {
        var kind = reader.ReadString();
        var type = kind.Length == 0 ? declared : declared.Assembly.GetType(kind, throwOnError: true)!;
        var record = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var field in FieldsOf(type))
            field.SetValue(record, Read(reader, field.FieldType));
        return record;
    }

    private static Type ItemType(Type list) => list.GetElementType() ?? list.GenericTypeArguments[0];

    private static List<FieldInfo> FieldsOf(Type type) => Fields.GetOrAdd(type, FindFields);

    // Reflection promises no order.
    private static List<FieldInfo> FindFields(Type type)
    {
        if (type.IsValueType)
            throw new NotSupportedException($"A specification cannot hold a {type.Name}.");
        List<FieldInfo> fields = [];
        for (var level = type; level is not null; level = level.BaseType)
            fields.AddRange(level.GetFields(OwnFields));
        fields.Sort((a, b) => a.MetadataToken.CompareTo(b.MetadataToken));
        return fields;
    }
}
