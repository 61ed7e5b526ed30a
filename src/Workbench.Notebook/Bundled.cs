using Workbench.Engine.Plugins;

namespace Workbench.Notebook;

/// <summary>The plugins that come with the package.</summary>
internal static class Bundled
{
    private const string FolderName = "workbench-plugins";

    private static readonly Lazy<Catalogue> Loaded = new(() => Loader.Load([]));

    public static Catalogue Catalogue => Loaded.Value;

    public static CatalogueLoader Loader
    {
        get
        {
            // A notebook loads this assembly from the package's lib/net10.0, and copies nothing.
            var home = Path.GetDirectoryName(typeof(Bundled).Assembly.Location) ?? AppContext.BaseDirectory;
            string[] places =
            [
                Path.Combine(home, FolderName),
                Path.GetFullPath(Path.Combine(home, "..", "..", FolderName)),
            ];
            return new(
                Array.Find(places, Directory.Exists)
                    ?? throw new WorkbenchException($"the folder {places[0]} is missing; build the project again")
            );
        }
    }
}
