using System.Buffers.Binary;
using System.Reflection.PortableExecutable;

namespace Workbench.Cli.Tests.Systems;

/// <summary>
/// Windows loads each DLL at a high address. Wine 8 puts one whose own address is taken below 2 GB, where .NET's JIT
/// gives up optimising and its runtime later crashes.
/// </summary>
/// <remarks>
/// With coreclr.dll that low, the JIT of .NET 10.0.12 abandons its first attempt at many methods and compiles them
/// unoptimised, so trials take ten times as long. When a full collection later frees a dynamic method, the runtime
/// reads the abandoned attempt's empty header and dies with "Internal CLR error". A high address ends both faults.
/// For a run by hand, DOTNET_EnableWriteXorExecute=0 prevents the crash.
/// </remarks>
internal static class LoadAddress
{
    private const long High = 0x7F_0000_0000;
    private const int ImageBaseInHeader = 24,
        BlockHeader = 8,
        Address64 = 10;

    /// <summary>Does to the file what Windows' loader does in memory.</summary>
    public static void MoveHigh(string dll)
    {
        var image = File.ReadAllBytes(dll);
        var headers = new PEHeaders(new MemoryStream(image));
        var shift = High - (long)headers.PEHeader.ImageBase;
        Add(headers.PEHeaderStartOffset + ImageBaseInHeader);

        // Each block lists the absolute addresses in one page, as a kind of 4 bits and an offset of 12.
        var table = headers.PEHeader.BaseRelocationTableDirectory;
        var blocks = image.AsSpan(OffsetOf(table.RelativeVirtualAddress), table.Size);
        while (!blocks.IsEmpty)
        {
            var page = BinaryPrimitives.ReadInt32LittleEndian(blocks);
            var length = BinaryPrimitives.ReadInt32LittleEndian(blocks[4..]);
            for (var at = BlockHeader; at < length; at += 2)
            {
                var entry = BinaryPrimitives.ReadUInt16LittleEndian(blocks[at..]);
                if (entry >> 12 == Address64)
                    Add(OffsetOf(page + (entry & 0xFFF)));
            }
            blocks = blocks[length..];
        }
        File.WriteAllBytes(dll, image);

        void Add(int offset)
        {
            var address = image.AsSpan(offset);
            BinaryPrimitives.WriteInt64LittleEndian(address, BinaryPrimitives.ReadInt64LittleEndian(address) + shift);
        }

        int OffsetOf(int address)
        {
            var section = headers.SectionHeaders[headers.GetContainingSectionIndex(address)];
            return address - section.VirtualAddress + section.PointerToRawData;
        }
    }
}
