using Workbench.Engine.Plugins;
using Workbench.Loading;

namespace Workbench.Scaffolding;

/// <summary>A new plugin's id, and the paths of its code, of the DLL that it builds, and of its manifest.</summary>
internal sealed record PluginProject(string Id, string Source, string Dll, string Manifest);

/// <summary>Writes a plugin's project to start from.</summary>
internal sealed class NewPlugin(Loader loader)
{
    /// <param name="what">"algorithm" or "objective".</param>
    /// <param name="folder">Where it goes. The folder's name becomes the plugin's.</param>
    public PluginProject Execute(string what, string folder)
    {
        var name = PluginName.OfNew(folder, loader.Catalogue([]));
        var (given, id, type) = name;

        // The project refers to its own copy of the Sdk, so it builds with no package feed, and on a colleague's
        // machine.
        string[] sdkFiles = [PluginFile.Sdk.FilePath, Path.ChangeExtension(PluginFile.Sdk.FilePath, ".xml")];
        (string From, string Name)[] files =
        [
            ("plugin.csproj", $"{given}.csproj"),
            ($"{what}.cs", $"{type}.cs"),
            ($"{what}.yaml", $"{id}.yaml"),
            ("gitignore", ".gitignore"),
        ];
        Template.Create(folder, drafts =>
        {
            foreach (var file in sdkFiles.Where(File.Exists))
                drafts.Add($"sdk/{Path.GetFileName(file)}", File.ReadAllBytes(file));
            foreach (var (template, fileName) in files)
                drafts.Add(fileName, name.Fill(template));
        });

        return new PluginProject(
            id,
            Source: Path.Combine(folder, type + ".cs"),
            Dll: Path.Combine(folder, "bin", given + ".dll"),
            Manifest: Path.Combine(folder, id + ".yaml")
        );
    }

    /// <inheritdoc cref="Execute"/>
    public (string Source, string Manifest) InPython(string what, string folder)
    {
        var name = PluginName.OfNew(folder, loader.Catalogue([]));

        // A file called after the user's name could hide a module such as numpy.
        var file = $"{what}.py";
        Template.Create(folder, drafts =>
        {
            drafts.Add(file, Template.Read(file));
            drafts.Add($"{name.Id}.yaml", name.Fill($"{file}.yaml"));
        });
        return (Path.Combine(folder, file), Path.Combine(folder, name.Id + ".yaml"));
    }
}
