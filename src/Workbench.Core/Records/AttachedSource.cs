using System.Text.RegularExpressions;

namespace Workbench.Core.Records;

/// <summary>A lone-file plugin that a report carries, and the name of its attachment.</summary>
internal sealed partial record AttachedSource(string Name, string Text)
{
    /// <summary>Whether the name is that of a .cs file on every system, with no folder and no device in it.</summary>
    public static bool IsPlain(string name) => PlainName().IsMatch(name) && !DeviceName().IsMatch(name);

    /// <summary>The plugins, with a plain name for each source that no other has.</summary>
    public static List<PluginRecord> Named(IEnumerable<PluginRecord> plugins)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. plugins.Select(plugin =>
                plugin.Source is { } source ? plugin with { Source = source with { Name = Free(source.Name) } } : plugin
            ),
        ];

        string Free(string wanted)
        {
            var stem = Unusual().Replace(Path.GetFileNameWithoutExtension(wanted), "_");
            stem = stem[..Math.Min(stem.Length, 80)];
            var name = $"{stem}.cs";
            for (var copy = 2; !IsPlain(name) || !taken.Add(name); copy++)
                name = $"{stem}_{copy}.cs";
            return name;
        }
    }

    [GeneratedRegex(@"^[A-Za-z0-9_][A-Za-z0-9_-]{0,99}\.cs\z")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d)\.", RegexOptions.IgnoreCase)]
    private static partial Regex DeviceName();

    [GeneratedRegex("^-|[^A-Za-z0-9_-]")]
    private static partial Regex Unusual();
}
