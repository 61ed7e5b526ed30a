using Workbench.Engine.Plugins;

namespace Workbench.Viewing;

/// <summary>The sets of bundled algorithms. The plugins are loaded only if a view may have named one.</summary>
internal sealed class BundledSets(CatalogueLoader catalogues)
{
    private readonly Lazy<Catalogue> catalogue = new(() => catalogues.Load([]));

    public IEnumerable<string> MembersOf(string name) =>
        AlgorithmSets.Members(catalogue.Value.Algorithms, name).Select(member => member.Id);
}
