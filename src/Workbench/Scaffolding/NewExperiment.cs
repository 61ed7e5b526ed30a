using Workbench.Core.Files;

namespace Workbench.Scaffolding;

/// <summary>Writes a manifest to start from, with its schema beside it.</summary>
internal static class NewExperiment
{
    /// <returns>The manifest's path.</returns>
    public static string Execute(string path)
    {
        path = Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" ? path : path + ".yaml";
        if (Path.Exists(path))
            throw new InputException(path, null, "already exists; choose another name");

        var folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        var title = $"'{Path.GetFileNameWithoutExtension(path).Replace("'", "''", StringComparison.Ordinal)}'";
        var text = Template.Read("experiment.yaml").Replace("__NAME__", title, StringComparison.Ordinal);
        Template.Create(folder, drafts => drafts.Add(Path.GetFileName(path), text));
        return path;
    }
}
