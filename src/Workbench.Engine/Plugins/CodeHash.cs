using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Security.Cryptography;
using Workbench.Core.Text;

namespace Workbench.Engine.Plugins;

/// <summary>
/// Hashes what a DLL does: its metadata, methods, constant data and resources. A comment, a moved folder or a commit
/// changes only its debug data and its stamps, which are left out. Keys rest on this recipe, so it never changes.
/// </summary>
internal static class CodeHash
{
    /// <summary>Any file but a purely managed DLL is hashed whole.</summary>
    public static string Of(string path)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(path));
            return image.PEHeaders.CorHeader is { } header && header.Flags.HasFlag(CorFlags.ILOnly)
                ? OfManaged(image, header)
                : Hashes.OfFile(path);
        }
        catch (BadImageFormatException)
        {
            return Hashes.OfFile(path);
        }
    }

    private static string OfManaged(PEReader image, CorHeader header)
    {
        var metadata = image.GetMetadataReader();
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(WithoutStamps([.. image.GetMetadata().GetContent()], metadata));

        var methods = metadata.MethodDefinitions.Select(metadata.GetMethodDefinition);
        foreach (var address in methods.Select(method => method.RelativeVirtualAddress).Where(address => address != 0))
            Append(address, image.GetMethodBody(address).Size);
        Append(header.ResourcesDirectory.RelativeVirtualAddress, header.ResourcesDirectory.Size);

        // The contents of constant arrays end their section. They follow the debug data, which can shift them.
        var fields = metadata
            .FieldDefinitions.Select(field => metadata.GetFieldDefinition(field).GetRelativeVirtualAddress())
            .Where(address => address != 0)
            .ToList();
        if (fields.Count > 0)
        {
            var first = fields.Min();
            fields.ForEach(address => hash.AppendData(BitConverter.GetBytes(address - first)));
            Append(first, image.GetSectionData(first).Length);
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());

        void Append(int address, int length) =>
            hash.AppendData(image.GetSectionData(address).GetContent(0, length).AsSpan());
    }

    private static byte[] WithoutStamps(byte[] bytes, MetadataReader metadata)
    {
        // The only GUIDs are those of the build.
        Array.Clear(bytes, metadata.GetHeapMetadataOffset(HeapIndex.Guid), metadata.GetHeapSize(HeapIndex.Guid));

        // Each row of this table starts with the address of a constant array.
        var table = metadata.GetTableMetadataOffset(TableIndex.FieldRva);
        for (var row = 0; row < metadata.GetTableRowCount(TableIndex.FieldRva); row++)
            Array.Clear(bytes, table + row * metadata.GetTableRowSize(TableIndex.FieldRva), sizeof(int));

        // The SDK writes the commit into this attribute. A short blob has one byte for its length.
        foreach (var value in AssemblyAttributes.Values(metadata, "AssemblyInformationalVersionAttribute"))
        {
            var start = metadata.GetHeapMetadataOffset(HeapIndex.Blob) + metadata.GetHeapOffset(value);
            Array.Clear(bytes, start + 1, metadata.GetBlobReader(value).Length);
        }
        return bytes;
    }
}
