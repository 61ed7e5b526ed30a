using Workbench.Loading;
using Workbench.Store;

namespace Workbench.Publishing;

/// <summary>Writes the tables and the report from stored results, of one folder or of several side by side.</summary>
internal sealed class WriteReport(Publisher publisher)
{
    public Publication Execute(IReadOnlyList<string> folders, Viewpoint viewpoint, string? target)
    {
        using var stored = new StoredResults(folders, viewpoint);
        target ??=
            stored.Names.Count == 1 ? folders[0] : Path.Combine(RunFolder.Parent, string.Join('+', stored.Names));
        StoredResults.CheckTarget(target, folders);
        FolderClaim.CheckFiles(target);
        using var writing = FolderLock.Take(target);
        return Outputs.StoreIsIn(target)
            ? publisher.Publish(stored.Results, target, withReport: true)
            : publisher.PublishApart(stored, target);
    }
}
