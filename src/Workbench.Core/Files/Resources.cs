using System.Reflection;

namespace Workbench.Core.Files;

internal static class Resources
{
    /// <summary>An embedded text, with the same line ends whatever system built it.</summary>
    public static string Text(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
