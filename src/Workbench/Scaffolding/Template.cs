using Workbench.Engine.Manifests;
using Workbench.Reporting;

namespace Workbench.Scaffolding;

/// <summary>The working examples that new files start from.</summary>
internal static class Template
{
    /// <summary>Writes the schema of manifests into a folder, unless it has one.</summary>
    public static void AddSchema(string folder)
    {
        var path = Path.Combine(folder, ManifestSchema.FileName);
        if (!File.Exists(path))
            File.WriteAllText(path, ManifestSchema.Text(Report.SectionNames));
    }

    public static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(Template).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
        );
        return reader.ReadToEnd();
    }
}
