using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Workbench.Core.Json;

/// <summary>A public property of a record, as it is stored.</summary>
internal sealed class RecordMember
{
    private static readonly ConcurrentDictionary<Type, RecordMember[]> Known = new();

    private readonly bool isOmittedIfDefault;
    private readonly object? defaultValue;

    private RecordMember(PropertyInfo property, bool isOmittedIfDefault)
    {
        this.isOmittedIfDefault = isOmittedIfDefault;
        Property = property;
        Name = JsonNamingPolicy.CamelCase.ConvertName(property.Name);
        IsRequired = property.IsDefined(typeof(RequiredMemberAttribute));
        defaultValue = property.PropertyType.IsValueType ? Activator.CreateInstance(property.PropertyType) : null;
    }

    public PropertyInfo Property { get; }
    public string Name { get; }
    public bool IsRequired { get; }
    public bool MayBeNull => Nullability.WriteState != NullabilityState.NotNull;

    private NullabilityInfo Nullability => field ??= new NullabilityInfoContext().Create(Property);

    /// <summary>In the order of their declaration, without those that are always ignored.</summary>
    public static RecordMember[] Of(Type record) => Known.GetOrAdd(record, Find);

    public bool Omits(object? value) => isOmittedIfDefault && Equals(value, defaultValue);

    private static RecordMember[] Find(Type record)
    {
        if (record.IsValueType || record.BaseType != typeof(object))
            throw new NotSupportedException($"A {record.Name} cannot be stored as a record.");
        List<RecordMember> members = [];
        foreach (var property in record.GetProperties(BindingFlags.Instance | BindingFlags.Public))
        {
            var ignored = property.GetCustomAttribute<JsonIgnoreAttribute>()?.Condition;
            if (ignored != JsonIgnoreCondition.Always)
                members.Add(new RecordMember(property, ignored == JsonIgnoreCondition.WhenWritingDefault));
        }
        members.Sort((a, b) => a.Property.MetadataToken.CompareTo(b.Property.MetadataToken));
        return [.. members];
    }
}
