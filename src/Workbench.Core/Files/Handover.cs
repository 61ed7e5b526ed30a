using Workbench.Core.Systems;

namespace Workbench.Core.Files;

/// <summary>
/// Puts drafts in place. Before the first file moves, the record gains the new hashes and keeps the old, so after a
/// kill at any moment it vouches for each file of ours, old or new, and for no other.
/// </summary>
internal sealed class Handover(string folder, FolderContents contents, Drafts drafts, Origin? origin)
{
    private readonly Refuge refuge = new(contents);
    private readonly List<string> removed = [];
    private readonly List<(string Name, string Reason)> displaced = [];
    private readonly Dictionary<string, Exception> stuck = [];
    private readonly List<WrittenFile> spares = [];

    public Delivery Make(FolderChanges changes)
    {
        Record([.. contents.Record, .. Entries(drafts.Files)]);
        foreach (var name in changes.Outdated)
            Remove(name);
        foreach (var name in changes.Obstacles.Where(contents.Has))
            Displace(name);
        foreach (var draft in changes.New)
            drafts.MakeFolder(Path.GetDirectoryName(contents.PathOf(draft.Name))!);
        foreach (var draft in changes.New.Where(draft => !stuck.ContainsKey(draft.Name)))
            Try(draft.Name, () => ThisSystem.Files.Rename(draft.Path, contents.PathOf(draft.Name)));

        var faults = stuck.Select(file => Locked(file.Key, file.Value, changes)).ToList();
        Settle(changes);
        var paths = drafts.Files.Select(draft => contents.PathOf(draft.Name));
        return new Delivery([.. paths], removed, displaced, refuge.Folder, faults);
    }

    private void Remove(string name)
    {
        if (!Try(name, () => File.Delete(contents.PathOf(name))))
            return;
        removed.Add(name);
        foreach (var above in FolderContents.FoldersAbove(name))
            DropIfEmpty(contents.PathOf(above));
    }

    private void Displace(string name)
    {
        var reason = contents.Objection(name);
        if (Try(name, () => refuge.Take(name)))
        {
            displaced.Add((name, reason));
            return;
        }
        DropIfEmpty(refuge.Folder);
        DropIfEmpty(Path.GetDirectoryName(refuge.Folder)!);
    }

    private OutputException Locked(string name, Exception cause, FolderChanges changes)
    {
        var draft = changes.New.FirstOrDefault(draft => draft.Name == name);
        var mend =
            draft is null ? "It is outdated; close it and run again to clear it away"
            : Spare(draft) is { } spare
                ? $"The new one is {spare}; close the old one and run again to put it in its place"
            : "Close it and run again";
        var reason = $"it is locked or open in a viewer ({FileFault.Words(cause)}). {mend}";
        return new OutputException(contents.PathOf(name), reason, cause);
    }

    // It keeps its extension, so that a viewer opens it. It has no edition, so the next command finds it outdated.
    private string? Spare(Draft draft)
    {
        var name = Path.ChangeExtension(draft.Name, ".workbench-new" + Path.GetExtension(draft.Name));
        if (origin is null || contents.Has(name))
            return null;
        spares.Add(new WrittenFile(name, draft.Sha256, origin with { Edition = null }));
        Record([.. contents.Record, .. Entries(drafts.Files), .. spares]);
        var path = contents.PathOf(name);
        return FileFault.Of(() => ThisSystem.Files.Rename(draft.Path, path)) is null ? path : null;
    }

    // Drops the entries of what is gone.
    private void Settle(FolderChanges changes)
    {
        var placed = drafts.Files.Where(draft => !stuck.ContainsKey(draft.Name)).ToDictionary(draft => draft.Name);
        HashSet<string> givenUp = [.. placed.Keys, .. removed, .. displaced.Select(file => file.Name)];
        givenUp.UnionWith(changes.Released);
        try
        {
            Record([.. contents.Record.Where(Holds), .. Entries(placed.Values), .. spares]);
        }
        catch (OutputException)
        {
            // The longer record is just as true.
        }

        bool Holds(WrittenFile file) =>
            contents.Has(file.Name)
            && !(givenUp.Contains(file.Name) && origin?.Succeeds(file.Origin) == true)
            && (!placed.TryGetValue(file.Name, out var draft) || draft.Sha256 == file.Sha256);
    }

    private IEnumerable<WrittenFile> Entries(IEnumerable<Draft> files) =>
        origin is null ? [] : files.Select(draft => new WrittenFile(draft.Name, draft.Sha256, origin));

    private void Record(List<WrittenFile> files)
    {
        if (origin is not null)
            WrittenFiles.Save(folder, files);
    }

    // A table that is open in a spreadsheet must not cost the user the other files.
    private bool Try(string name, Action act)
    {
        if (FileFault.Of(act) is { } fault)
            stuck[name] = fault;
        return !stuck.ContainsKey(name);
    }

    private static void DropIfEmpty(string path) => FileFault.Of(() => Directory.Delete(path));
}
