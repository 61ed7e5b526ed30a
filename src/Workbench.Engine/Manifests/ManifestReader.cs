using Workbench.Core.Files;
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
    public static Definition Read(string path, IReadOnlyList<string> sectionNames) =>
        Parse(TextFile.Read(path, Limits.ManifestBytes), path, sectionNames);

    /// <param name="text">The manifest.</param>
    /// <param name="path">Where it is, for messages and for the paths in it.</param>
    /// <param name="sectionNames">The names that <c>report.sections</c> may hold.</param>
    /// <param name="isOfReport">Whether a report carries it, which an earlier release may have written.</param>
    public static Definition Parse(
        string text,
        string path,
        IReadOnlyList<string> sectionNames,
        bool isOfReport = false
    )
    {
        var faults = new Faults(path) { PassesOverRetiredKeys = isOfReport };
        var node = YamlTree.Parse(text, faults);
        if (node is not Mapping root)
            throw new InputException(
                path,
                node?.Line ?? 1,
                "this is not a manifest; write 'algorithms:' and 'objectives:', each with a list"
            );

        var keys = ManifestKeys.Table(sectionNames);
        var fields = keys.Open(root, faults);
        string[] required = fields["protocol"] is null ? ["algorithms", "objectives"] : ["algorithms"];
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
