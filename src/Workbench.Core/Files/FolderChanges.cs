namespace Workbench.Core.Files;

/// <summary>What it takes to put an output in a folder. Working that out changes nothing.</summary>
internal sealed class FolderChanges
{
    private readonly FolderContents contents;
    private readonly Origin? origin;

    public FolderChanges(FolderContents contents, Origin? origin, IReadOnlyList<Draft> drafts, string[] omitted)
    {
        this.contents = contents;
        this.origin = origin;

        var earlier = contents.Record.Where(file => IsOwn(file.Origin)).Select(file => file.Name);
        var left = earlier
            .Concat(omitted)
            .Except(drafts.Select(draft => draft.Name))
            .Where(name => contents.Has(name) && !contents.IsBehindLink(name) && !IsCurrent(name))
            .ToLookup(IsShared);
        Released = [.. left[true]];
        Outdated = [.. left[false].Where(IsOurs)];

        // Where case is ignored, a file that leaves may be the very one that a draft would have found in place.
        var leaving = left[false].Select(NameLetters.Folded).ToHashSet();
        New =
        [
            .. drafts.Where(draft =>
                contents.HashOf(draft.Name) != draft.Sha256 || leaving.Contains(NameLetters.Folded(draft.Name))
            ),
        ];

        var occupants = New.Where(draft => contents.HashOf(draft.Name) != draft.Sha256)
            .Select(draft => contents.OccupantOf(draft.Name))
            .OfType<string>();
        Obstacles = [.. occupants.Where(name => !IsReplaceable(name)).Union(left[false].Except(Outdated))];
    }

    /// <summary>The drafts that are not already there, byte for byte.</summary>
    public IReadOnlyList<Draft> New { get; }

    /// <summary>The unchanged files of the earlier output that have no successor.</summary>
    public IReadOnlyList<string> Outdated { get; }

    /// <summary>Files without a successor that stay, as another output has them too.</summary>
    public IReadOnlyList<string> Released { get; }

    /// <summary>What would have to be replaced or removed, and may not be.</summary>
    public IReadOnlyList<string> Obstacles { get; }

    private bool IsOwn(Origin earlier) => origin?.Succeeds(earlier) == true;

    private bool IsOurs(string name) => contents.OriginsOf(name).Exists(IsOwn);

    // Two formats may both have a figure.
    private bool IsReplaceable(string name) =>
        origin is not null && contents.OriginsOf(name).Exists(origin.ShowsSameAs);

    private bool IsShared(string name) => IsOurs(name) && !contents.OriginsOf(name).TrueForAll(IsOwn);

    // A file that the user has annotated still shows the results that it was written for.
    private bool IsCurrent(string name)
    {
        var origins = contents.OriginsOf(name);
        if (origins.Count == 0)
            origins = [.. contents.EntriesOf(name).Select(file => file.Origin)];
        return origin?.Edition is { } edition
            && origins.Count > 0
            && origins.TrueForAll(earlier => IsOwn(earlier) && earlier.Edition == edition);
    }
}
