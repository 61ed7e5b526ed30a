using System.Reflection.Metadata;

namespace Workbench.Engine.Plugins;

/// <summary>Reads an assembly's own attributes without loading it.</summary>
internal static class AssemblyAttributes
{
    /// <summary>The encoded arguments of each attribute of a type that another assembly defines.</summary>
    public static IEnumerable<BlobHandle> Values(MetadataReader metadata, string typeName)
    {
        foreach (var handle in metadata.GetCustomAttributes(EntityHandle.AssemblyDefinition))
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (TypeName(metadata, attribute) == typeName)
                yield return attribute.Value;
        }
    }

    /// <summary>Whether the project has an <c>AssemblyMetadata</c> item with this name.</summary>
    public static bool HasMetadata(MetadataReader metadata, string name) =>
        Values(metadata, "AssemblyMetadataAttribute").Any(value => FirstText(metadata.GetBlobReader(value)) == name);

    private static string? FirstText(BlobReader arguments)
    {
        arguments.Offset = sizeof(ushort);
        return arguments.ReadSerializedString();
    }

    private static string? TypeName(MetadataReader metadata, CustomAttribute attribute)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference)
            return null;
        var type = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        return type.Kind == HandleKind.TypeReference
            ? metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)type).Name)
            : null;
    }
}
