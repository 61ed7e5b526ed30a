using Workbench.Core.Text;

namespace Workbench.Core.Files;

/// <summary>
/// The one rule for every file that a command writes: Workbench replaces or removes only what it wrote for the same
/// experiment and view, and nobody has changed since. Any other file that is in the way stops the command before it
/// changes anything, unless the folder <see cref="Displaces"/> it.
/// </summary>
internal sealed class OutputFolder(string path)
{
    private const int MostNamed = 20;

    /// <summary>Whether a file that is in the way moves to displaced/, as it does in a folder of results.</summary>
    public bool Displaces { get; init; }

    /// <summary>Whether the user could have named another folder.</summary>
    public bool IsChosen { get; init; } = true;

    /// <summary>Writes files that are the user's from then on: none replaces another, and no record is kept.</summary>
    /// <returns>Their paths.</returns>
    /// <exception cref="InputException">A file is in the way.</exception>
    /// <exception cref="OutputException">They cannot be written.</exception>
    public IReadOnlyList<string> Create(Action<Drafts> write)
    {
        var delivery = Write(origin: null, write);
        return delivery.Faults is [var fault, ..] ? throw fault : delivery.Paths;
    }

    /// <summary>Puts a whole output in the place of the earlier one.</summary>
    /// <param name="origin">What it is an output of; null to keep no record.</param>
    /// <param name="write">Adds all its files.</param>
    /// <param name="omitted">Files that belong to it but were not asked for, and must not stay if outdated.</param>
    /// <exception cref="InputException">A file is in the way. Nothing has changed.</exception>
    /// <exception cref="OutputException">The files cannot be written. Nothing has changed.</exception>
    public Delivery Write(Origin? origin, Action<Drafts> write, params string[] omitted)
    {
        using var drafts = new Drafts(path);
        write(drafts);
        var contents = new FolderContents(path);
        var changes = new FolderChanges(contents, origin, drafts.Files, omitted);
        Refuse(changes.Obstacles, contents);
        return new Handover(path, contents, drafts, origin).Make(changes);
    }

    /// <summary>Stops a command before its work, if a file of the user's would stop it afterwards.</summary>
    /// <exception cref="InputException">One of these is unrecorded, or has been changed.</exception>
    public void Check(IEnumerable<string> names)
    {
        var contents = new FolderContents(path);
        Refuse([.. names.Where(name => contents.Has(name) && contents.OriginsOf(name).Count == 0)], contents);
    }

    /// <summary>Moves these to displaced/, whoever wrote them.</summary>
    /// <returns>Where they are now; null if there were none.</returns>
    public string? Displace(IEnumerable<string> names)
    {
        var contents = new FolderContents(path);
        var present = names.Where(contents.Has).ToList();
        if (present.Count == 0)
            return null;
        var refuge = new Refuge(contents);
        present.ForEach(refuge.Take);
        return refuge.Folder;
    }

    private void Refuse(IReadOnlyList<string> obstacles, FolderContents contents)
    {
        if (Displaces || obstacles.Count == 0)
            return;
        var named = obstacles
            .Take(MostNamed)
            .Select(name => new InputError(contents.PathOf(name), null, $"is in the way: {contents.Objection(name)}"));
        var those = obstacles.Count == 1 ? "that file" : "those files";
        var more = obstacles.Count > MostNamed ? $" ({Phrases.Whole(obstacles.Count)} in all)" : "";
        var mend = $"rename, move or delete {those}{more}{(IsChosen ? ", or name another folder" : "")}";
        throw new InputException([.. named, new InputError(null, null, $"nothing was written; {mend}")]);
    }
}
