using Workbench.Core.Files;

namespace Workbench.Engine.Plugins;

/// <summary>Finds what a plan names in its plugins. It loads each once, and only the build that was pinned.</summary>
internal sealed class PluginCache
{
    private readonly Dictionary<string, Plugin> plugins = [];
    private readonly Dictionary<Key, IOffer> offers = [];

    /// <param name="loaded">What this process has loaded already.</param>
    public PluginCache(IEnumerable<IOffer> loaded)
    {
        foreach (var offer in loaded)
            offers[new(offer.Plugin.FilePath, offer.Id, offer is AlgorithmType)] = offer;
    }

    /// <exception cref="StalePlanException">The plugin has changed.</exception>
    public AlgorithmType Algorithm(PluginPin pin, string id) => (AlgorithmType)Offer(pin, id, isAlgorithm: true);

    /// <exception cref="StalePlanException">The plugin has changed.</exception>
    public ObjectiveType Objective(PluginPin pin, string id) => (ObjectiveType)Offer(pin, id, isAlgorithm: false);

    private IOffer Offer(PluginPin pin, string id, bool isAlgorithm)
    {
        if (!offers.TryGetValue(new(pin.FilePath, id, isAlgorithm), out var offer))
        {
            var declaration = Load(pin)
                .Declarations.First(declared => declared.Id == id && declared.IsAlgorithm == isAlgorithm);
            offer = declaration.Make();
            offers[new(pin.FilePath, id, isAlgorithm)] = offer;
        }
        return offer;
    }

    private Plugin Load(PluginPin pin)
    {
        if (plugins.TryGetValue(pin.FilePath, out var plugin))
            return plugin;
        try
        {
            if (PluginFile.Read(pin.FilePath) is not { } file || file.Hash != pin.Hash)
                throw StalePlanException.Changed(pin.FilePath);
            plugin = Plugin.Load(file);
        }
        catch (Exception e) when (e is IOException or BadImageFormatException or InputException)
        {
            throw StalePlanException.Changed(pin.FilePath);
        }
        plugins[pin.FilePath] = plugin;
        return plugin;
    }

    private sealed record Key(string Plugin, string Id, bool IsAlgorithm);
}
