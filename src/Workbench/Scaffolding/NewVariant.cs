using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Loading;
using Workbench.Scaffolding.Copying;

namespace Workbench.Scaffolding;

/// <summary>A new variant's id, its original's, and the paths of its code and of its manifest.</summary>
internal sealed record Variant(string Id, string OriginalId, string Source, string Manifest);

/// <summary>Writes a copy of a bundled algorithm to edit, and a manifest that races it against its original.</summary>
internal sealed class NewVariant(Loader loader)
{
    /// <param name="folder">Where it goes. The folder's name becomes the algorithm's.</param>
    /// <param name="originalId">The algorithm to copy.</param>
    public Variant Execute(string folder, string originalId)
    {
        var catalogue = loader.Catalogue([]);
        var name = PluginName.OfNew(folder, catalogue);
        var original = Catalogue.Find(catalogue.Algorithms, originalId) ?? throw Unknown(originalId, catalogue);
        var code = AlgorithmCopy.Write(original, name.Type, name.Id) ?? throw name.Taken();
        var manifest = name.Fill("variant.yaml").Replace("__ORIGINAL__", original.Id, StringComparison.Ordinal);

        var variant = new Variant(
            name.Id,
            original.Id,
            Source: Path.Combine(folder, name.Type + ".cs"),
            Manifest: Path.Combine(folder, name.Id + ".yaml")
        );
        Template.Create(folder, drafts =>
        {
            drafts.Add(Path.GetFileName(variant.Source), code);
            drafts.Add(Path.GetFileName(variant.Manifest), manifest);
        });
        return variant;
    }

    private static InputException Unknown(string id, Catalogue catalogue)
    {
        var ids = catalogue.Algorithms.Select(offer => offer.Id);
        var mend = IdHints.For(id, catalogue.Algorithms) ?? Spelling.Mend(id, ids, "'workbench list' shows them");
        return new(
            null,
            null,
            $"--from needs the id of one bundled algorithm, and {Spelling.Quote(id)} is none; {mend}"
        );
    }
}
