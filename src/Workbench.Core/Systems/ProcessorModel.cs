using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace Workbench.Core.Systems;

/// <summary>The processor's name, as its maker gives it.</summary>
internal static class ProcessorModel
{
    // The three leaves of CPUID that spell it.
    private const int FirstLeaf = unchecked((int)0x8000_0002);

    /// <summary>Null where the processor does not say, as on Arm.</summary>
    public static string? Name()
    {
        if (!X86Base.IsSupported)
            return null;
        var leaves = Enumerable.Range(0, 3).Select(k => X86Base.CpuId(FirstLeaf + k, 0));
        int[] words = [.. leaves.SelectMany(leaf => (int[])[leaf.Eax, leaf.Ebx, leaf.Ecx, leaf.Edx])];
        return Encoding.ASCII.GetString(MemoryMarshal.AsBytes(words.AsSpan())).Trim('\0', ' ') is [_, ..] name
            ? name
            : null;
    }
}
