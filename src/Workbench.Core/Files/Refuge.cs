using Workbench.Core.Systems;
using Workbench.Core.Text;

namespace Workbench.Core.Files;

/// <summary>The next free one of displaced/1, displaced/2 and so on, for files that are in the way.</summary>
internal sealed class Refuge(FolderContents contents)
{
    public string Folder { get; } =
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => contents.PathOf($"displaced/{Numbers.Format(number)}"))
            .First(path => !Path.Exists(path));

    public void Take(string name)
    {
        var from = contents.PathOf(name);
        var to = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        if (Directory.Exists(from))
            Directory.Move(from, to);
        else
            ThisSystem.Files.Rename(from, to);
    }
}
