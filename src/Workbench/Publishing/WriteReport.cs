using Workbench.Loading;
using Workbench.Sharing;
using Workbench.Store;
using Workbench.Viewing;

namespace Workbench.Publishing;

/// <summary>Writes the tables and the report from stored results, of one folder or of several side by side.</summary>
internal sealed class WriteReport(Publisher publisher)
{
    private const string ViewsFolder = "views";

    public Publication Execute(IReadOnlyList<string> folders, Viewpoint viewpoint, View view, string? target)
    {
        using var stored = new StoredResults(folders, viewpoint);
        var home =
            stored.Names.Count == 1 ? folders[0] : Path.Combine(RunFolder.Parent, string.Join('+', stored.Names));
        target ??= view.IsWhole ? home : Path.Combine(home, ViewsFolder, view.Name);
        var shown = new ViewedResults(Shareable.Of(stored.Results), () => Shareable.Of(stored.Earlier())).Of(view);
        StoredResults.CheckTarget(target, folders, view);
        FolderClaim.CheckFiles(target);
        using var writing = FolderLock.Take(target);
        return Outputs.StoreIsIn(target)
            ? publisher.Publish(stored.Results, target, withReport: true)
            : publisher.PublishApart(stored, shown, target);
    }
}
