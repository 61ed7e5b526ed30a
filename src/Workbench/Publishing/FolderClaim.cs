using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;
using Workbench.Loading;
using Workbench.Reporting.Export;
using Workbench.Store;

namespace Workbench.Publishing;

/// <summary>Makes a folder that of one experiment's results, and sees to it that no other's are lost there.</summary>
internal sealed class FolderClaim(IUserOutput output)
{
    // Where the manifest was is kept out of the store, whose set-up goes into reports and must not depend on paths.
    private const string OriginFile = ".manifest";

    /// <summary>The tables and the report that a folder of results has.</summary>
    private static readonly string[] Published = [.. CsvFiles.Names, RunFolder.ReportName];

    /// <summary>Whether a run may go there. It writes nothing.</summary>
    /// <exception cref="InputException">The folder holds an import, or the user's files are in the way.</exception>
    public static void Check(string folder)
    {
        CheckFiles(folder);
        if (ExperimentIn(folder) is { Protocol: null })
            throw new InputException(
                folder,
                null,
                "holds imported results, which a run would replace; run into another folder with --out, "
                    + "then set the two side by side with 'workbench report A B'"
            );
    }

    /// <summary>Whether a folder is one of results, or may become one. It writes nothing.</summary>
    /// <exception cref="InputException">It is the user's, and has files with the names of ours.</exception>
    public static void CheckFiles(string folder)
    {
        // A joined report has no store, and neither has a folder whose store was deleted to start afresh.
        if (!Outputs.StoreIsIn(folder) && !FolderLock.WasEverTaken(folder))
            new OutputFolder(folder).Check(Published);
    }

    public void WarnIfUnlocked(string folder)
    {
        if (!FolderLock.WorksIn(folder))
            output.Warn(
                $"{folder}: its file system has no locks, so a second command that writes here would go unnoticed "
                    + "and could damage the store; start only one at a time"
            );
    }

    /// <summary>Call it with the folder locked, before its store takes the plan.</summary>
    public void Take(string folder, Plan plan)
    {
        WarnIfUnlocked(folder);
        var origin = Path.GetRelativePath(RealPath.Of(folder), RealPath.Of(plan.Definition.FilePath))
            .Replace(Path.DirectorySeparatorChar, '/');
        var originFile = Path.Combine(folder, OriginFile);
        var earlierOrigin = File.Exists(originFile) ? File.ReadAllText(originFile) : null;
        var earlier = ExperimentIn(folder);

        var isFromElsewhere = earlierOrigin is null
            ? earlier?.Protocol?.ManifestName != plan.Experiment.Protocol?.ManifestName
            : earlierOrigin != origin;
        if (earlier?.Protocol is { } protocol && protocol.ManifestText != plan.Definition.Text && isFromElsewhere)
        {
            var manifest = earlierOrigin is null
                ? protocol.ManifestName
                : Path.GetRelativePath(".", Path.Combine(RealPath.Of(folder), earlierOrigin));
            output.Warn(
                $"{folder} held the results of another manifest, {manifest}. Their trials stay in the store"
                    + (MoveAside(folder) is { } kept ? $", and their tables and any report are now in {kept}" : "")
                    + ". To keep two experiments apart, give each its own --out"
            );
        }
        else if (earlier is null)
        {
            KeepOrphans(folder);
        }
        if (earlierOrigin != origin)
            AtomicFile.Write(originFile, stream => stream.Write(Encoding.UTF8.GetBytes(origin)));
    }

    /// <summary>As <see cref="Take"/>, for an import. Call it before the store is opened.</summary>
    /// <exception cref="InputException">The folder holds a run, or the user's files are in the way.</exception>
    public void TakeForImport(string folder, ResultSet import)
    {
        CheckFiles(folder);
        var earlier = ExperimentIn(folder);
        if (earlier?.Protocol is not null)
            throw new InputException(
                folder,
                null,
                "holds a run of yours; import into another folder, "
                    + "then set the two side by side with 'workbench report A B'"
            );

        var losesResults = earlier is not null && !HasAllOf(folder, import);
        using var writing = FolderLock.Take(folder);
        if (earlier is null)
            KeepOrphans(folder);
        else if (losesResults)
            KeepImport(folder, earlier);
    }

    // Without their store, they are the only copy of their results.
    private void KeepOrphans(string folder)
    {
        if (MoveAside(folder) is { } kept)
            output.Warn($"{folder} held tables without a store. They and any report are now in {kept}");
    }

    // Nothing can run its trials again, and its files may be gone, so its store moves with its tables.
    private void KeepImport(string folder, Experiment earlier)
    {
        var kept = MoveAside(folder, CsvFiles.Welch, StoreConnection.FileName + "-journal", StoreConnection.FileName);
        var quoted = earlier.Quoted?.Select(mean => mean.Algorithm) ?? [];
        var labels = earlier.Algorithms.Select(algorithm => algorithm.Label).Union(quoted);
        output.Warn(
            $"{folder} held an earlier import, of {Phrases.List(labels)}, which is now in {kept}. "
                + "To have both in one folder, name all their files in one import"
        );
    }

    private static bool HasAllOf(string folder, ResultSet next)
    {
        using var stored = StoreReader.Open(folder);
        var lostRuns = stored.Results.Trials.Select(Outcome).Except(next.Trials.Select(Outcome));
        var lostMeans = (stored.Results.Experiment.Quoted ?? []).Except(next.Experiment.Quoted ?? []);
        return !lostRuns.Any() && !lostMeans.Any();

        static (TrialSlot, double?, long) Outcome(TrialRecord trial) => (trial.Slot, trial.Best, trial.Evaluations);
    }

    private static Experiment? ExperimentIn(string folder)
    {
        using var store = Directory.Exists(folder) ? StoreConnection.OpenIfAny(folder) : null;
        return store?.Header() is { } header ? store.Reading(() => ExperimentJson.Read(header.Json)) : null;
    }

    private static string? MoveAside(string folder, params string[] more) =>
        new OutputFolder(folder).Displace([.. Published, .. more]);
}
