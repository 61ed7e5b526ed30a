using Workbench.Core.Files;
using Workbench.Engine.Manifests;
using Workbench.Reporting;

namespace Workbench.Scaffolding;

/// <summary>The working examples that new files start from.</summary>
internal static class Template
{
    /// <summary>Writes all of some new files or none, with the schema of manifests unless the folder has one.</summary>
    public static void Create(string folder, Action<Drafts> write) =>
        new OutputFolder(folder).Create(drafts =>
        {
            write(drafts);
            if (!Path.Exists(Path.Combine(folder, ManifestSchema.FileName)))
                drafts.Add(ManifestSchema.FileName, ManifestSchema.Text(Report.Vocabulary));
        });

    public static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(Template).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
        );
        return reader.ReadToEnd();
    }
}
