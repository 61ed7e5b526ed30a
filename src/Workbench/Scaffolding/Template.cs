namespace Workbench.Scaffolding;

/// <summary>The working examples that new files start from.</summary>
internal static class Template
{
    public const string Schema = "manifest.schema.json";

    public static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(Template).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
        );
        return reader.ReadToEnd();
    }
}
