using Workbench.Cluster.Submitting;
using Workbench.Core.Files;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Store;

namespace Workbench.Cluster;

/// <param name="Folder">An output folder.</param>
/// <param name="Status">How far it has come.</param>
/// <param name="Logs">The folder of its last submission's logs, if any.</param>
/// <param name="Report">Its report, if it has one.</param>
internal sealed record FolderNews(string Folder, FolderStatus Status, string? Logs, string? Report);

/// <summary>Finds how far a submission, a set of shards or a run has come.</summary>
internal sealed class ReadStatus(IUserOutput output)
{
    /// <param name="place">An output folder or a manifest; null for every default folder.</param>
    /// <param name="outputFolder">The manifest's output folder, if it is not the default one.</param>
    public IEnumerable<FolderNews> Execute(string? place, string? outputFolder)
    {
        var named = outputFolder ?? (File.Exists(place) ? RunFolder.For(place) : place);
        foreach (var folder in named is null ? DefaultFolders() : [named.Length > 0 ? named : "."])
        {
            var status = FolderStatus.Of(folder, JobsOf(folder));
            var report = Path.Combine(folder, RunFolder.ReportName);
            yield return new FolderNews(
                folder,
                status,
                Submission.LastIn(folder)?.Logs,
                File.Exists(report) ? report : null
            );
        }
    }

    private static List<string> DefaultFolders()
    {
        var reports = RunFolder.Parent;
        var used = (Directory.Exists(reports) ? Directory.GetDirectories(reports) : [])
            .Where(folder =>
                File.Exists(Path.Combine(folder, StoreConnection.FileName)) || ShardFolders.In(folder).Count > 0
            )
            .Order(StringComparer.Ordinal)
            .ToList();
        return used.Count > 0
            ? used
            : throw new InputException(null, null, $"nothing has been run into {reports}; name the output folder");
    }

    private List<QueuedJob> JobsOf(string folder)
    {
        try
        {
            return Submission.LastIn(folder) is null ? [] : Slurm.JobsOf(folder);
        }
        catch (InputException e)
        {
            output.Warn($"jobs that wait in the queue are not shown: {e.Message}");
            return [];
        }
    }
}
