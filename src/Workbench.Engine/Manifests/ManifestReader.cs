using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Yaml;

namespace Workbench.Engine.Manifests;

/// <summary>
/// Reads a manifest into a definition. Only text that is not YAML throws: other faults travel in
/// <see cref="Definition.Errors"/>.
/// </summary>
internal static class ManifestReader
{
    public static Definition Read(string path, Vocabulary vocabulary) =>
        Parse(TextFile.Read(path, Limits.ManifestBytes), path, vocabulary);

    /// <param name="text">The manifest.</param>
    /// <param name="path">Where it is, for messages and for the paths in it.</param>
    /// <param name="vocabulary">The names of the sections, tables and figures.</param>
    /// <param name="isOfReport">Whether a report carries it, which an earlier release may have written.</param>
    public static Definition Parse(string text, string path, Vocabulary vocabulary, bool isOfReport = false)
    {
        var faults = new Faults(path) { PassesOverRetiredKeys = isOfReport };
        var root = RootOf(text, path, faults, "write 'algorithms:' and 'objectives:', each with a list");
        var hasProtocol = root.Entries.Any(entry =>
            entry.Key.Text.Equals("protocol", StringComparison.OrdinalIgnoreCase)
        );
        string[] required = hasProtocol ? ["algorithms"] : ["algorithms", "objectives"];
        return Parse(root, text, path, vocabulary, faults, required);
    }

    /// <summary>A manifest of which only the paper is wanted, so that it need not be one that could run.</summary>
    /// <exception cref="InputException">It has faults.</exception>
    public static Definition ReadPaper(string path, Vocabulary vocabulary)
    {
        var text = TextFile.Read(path, Limits.ManifestBytes);
        var faults = new Faults(path) { PassesOverRetiredKeys = true };
        var root = RootOf(text, path, faults, "write 'style:', 'tables:' or 'figures:', each with its keys");
        var definition = Parse(root, text, path, vocabulary, faults, required: []);
        faults.ThrowIfAny();
        return definition;
    }

    private static Mapping RootOf(string text, string path, Faults faults, string mend)
    {
        var node = YamlTree.Parse(text, faults);
        return node as Mapping ?? throw new InputException(path, node?.Line ?? 1, $"this is not a manifest; {mend}");
    }

    private static Definition Parse(
        Mapping root,
        string text,
        string path,
        Vocabulary vocabulary,
        Faults faults,
        string[] required
    )
    {
        var keys = ManifestKeys.Table(vocabulary);
        var fields = keys.Open(root, faults);
        foreach (var list in required)
        {
            if (!root.Entries.Any(entry => entry.Key.Text.Equals(list, StringComparison.OrdinalIgnoreCase)))
                faults.Add(root.Line, $"'{list}' is missing; add it, with ids from 'workbench list'");
        }

        var usual = new Definition
        {
            FilePath = path,
            Text = text,
            Name = Path.GetFileNameWithoutExtension(path),
        };
        return keys.Read(fields, usual) with { Errors = faults.All, Warnings = faults.Warnings };
    }
}
