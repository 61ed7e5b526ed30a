using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;
using Workbench.Store;

namespace Workbench.Publishing;

/// <summary>Sees to it that a run destroys nothing in its output folder.</summary>
internal sealed class FolderClaim(IUserOutput output)
{
    // Where the manifest was is kept out of the store, whose set-up goes into reports and must not depend on paths.
    private const string OriginFile = ".manifest";
    private const string DisplacedFolder = "displaced";

    /// <summary>It writes nothing.</summary>
    /// <exception cref="InputException">The folder holds an import, or files that a run would overwrite.</exception>
    public static void Check(string folder)
    {
        OwnFiles.RefuseOthersIn(folder);
        if (OwnFiles.ExperimentIn(folder) is { Protocol: null })
            throw new InputException(
                folder,
                null,
                "holds imported results, which a run would replace; run into another folder with --out, "
                    + "then set the two side by side with 'workbench report A B'"
            );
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
        var earlier = OwnFiles.ExperimentIn(folder);

        var isFromElsewhere = earlierOrigin is null
            ? LooksUnrelated(earlier, plan.Experiment)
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
        else if (earlier is null && MoveAside(folder) is { } kept)
        {
            output.Warn($"{folder} held tables without a store. They and any report are now in {kept}");
        }
        if (earlierOrigin != origin)
            OutputFolder.Write(folder, OriginFile, origin);
    }

    // For a folder that does not say where its manifest was. An edit leaves some algorithm on some objective.
    private static bool LooksUnrelated(Experiment? earlier, Experiment next) =>
        earlier is null
        || earlier.Protocol?.ManifestName != next.Protocol?.ManifestName
        || !earlier.Algorithms.IntersectBy(next.Algorithms.Select(one => one.Id), one => one.Id).Any()
        || !earlier.Problems.IntersectBy(next.Problems.Select(one => one.Objective), one => one.Objective).Any();

    /// <returns>The new folder; null if there was nothing to move.</returns>
    private static string? MoveAside(string folder)
    {
        if (OwnFiles.AtRiskIn(folder) is not [_, ..] names)
            return null;
        var kept = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => Path.Combine(folder, DisplacedFolder, Numbers.Format(number)))
            .First(path => !Path.Exists(path));
        Directory.CreateDirectory(kept);
        foreach (var name in names)
            ThisSystem.Files.Rename(Path.Combine(folder, name), Path.Combine(kept, name));
        return kept;
    }
}
