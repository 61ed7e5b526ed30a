using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Plugins.Sources;

namespace Workbench.Engine.Plugins;

/// <summary>Loads the tool's own plugins and the user's, all in the same way.</summary>
/// <param name="bundledFolder">The tool's own plugins folder.</param>
internal sealed class CatalogueLoader(string bundledFolder)
{
    /// <param name="paths">More DLLs, folders of them, or lone .cs files.</param>
    /// <exception cref="InputException">A path does not exist or compile, or two plugins have one id.</exception>
    public Catalogue Load(IEnumerable<string> paths)
    {
        List<InputError> warnings = [],
            errors = [];
        var files = Directory.Exists(bundledFolder) ? PluginFinder.Find(bundledFolder, bundled: true, warnings) : [];
        foreach (var path in paths.Distinct())
        {
            if (Path.Exists(path) || PluginSource.IsSource(path))
                files.AddRange(Find(path, warnings, errors));
            else
                errors.Add(new(path, null, "no such plugin or folder; check the path, and build the plugin first"));
        }

        var ofUser = files.Where(file => !file.Bundled).Select(file => file.FilePath).Distinct();
        warnings.AddRange(ofUser.Select(ProjectSources.WarningFor).OfType<InputError>());

        // One build may be reached by several paths.
        List<Type> undeclared = [];
        var offers = files
            .DistinctBy(file => file.BuildId)
            .SelectMany(file => OffersOf(file, files, warnings, undeclared))
            .ToList();
        var algorithms = InOrder(offers.OfType<AlgorithmType>(), errors);
        var objectives = InOrder(offers.OfType<ObjectiveType>(), errors);
        return errors.Count == 0
            ? new Catalogue(algorithms, objectives, warnings, undeclared)
            : throw new InputException(errors);
    }

    private static List<PluginFile> Find(string path, List<InputError> warnings, List<InputError> errors)
    {
        try
        {
            return PluginFinder.Find(Path.GetFullPath(path), bundled: false, warnings);
        }
        catch (InputException e)
        {
            errors.AddRange(e.Errors);
            return [];
        }
    }

    private static List<IOffer> OffersOf(
        PluginFile file,
        List<PluginFile> all,
        List<InputError> warnings,
        List<Type> undeclared
    )
    {
        List<IOffer> offers = [];
        try
        {
            var plugin = Plugin.Load(file);
            if (!file.Bundled)
                undeclared.AddRange(plugin.Undeclared());
            var declarations = plugin.Declarations;
            if (declarations.Count == 0 && !PluginFinder.IsLibrary(file, all))
                warnings.Add(
                    new(file.GivenPath, null, "skipped: no class in it has an [Algorithm] or [Objective] attribute")
                );
            foreach (var (id, _, make) in declarations)
            {
                try
                {
                    // The tests check the bundled ones, most of which a command never uses.
                    var offer = make();
                    if (!file.HasRevisions)
                        offer.CheckDeclarations();
                    offers.Add(offer);
                }
                catch (Exception e)
                {
                    warnings.Add(
                        new(file.GivenPath, null, $"skipped {Spelling.Quote(id)}: it {PluginFault.Describe(e)}")
                    );
                }
            }
        }
        catch (Exception e)
        {
            warnings.AddRange(
                (e as InputException)?.Errors ?? [new(file.GivenPath, null, $"skipped: it {PluginFault.Describe(e)}")]
            );
        }
        return offers;
    }

    private static List<T> InOrder<T>(IEnumerable<T> offers, List<InputError> errors)
        where T : class, IOffer
    {
        var byId = new Dictionary<string, T>(StringComparer.OrdinalIgnoreCase);
        foreach (var offer in offers)
        {
            if (!byId.TryAdd(offer.Id, offer))
                errors.Add(
                    new(
                        offer.Plugin.GivenPath,
                        null,
                        $"the id '{offer.Id}' is also in {byId[offer.Id].Plugin.GivenPath}; rename or remove one"
                    )
                );
        }
        var ordered = byId.Values.ToList();
        ordered.Sort((a, b) => Ids.Compare(a.Id, b.Id));
        return ordered;
    }
}
