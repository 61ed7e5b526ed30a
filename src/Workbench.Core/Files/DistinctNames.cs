using Workbench.Core.Text;

namespace Workbench.Core.Files;

/// <summary>Hands out names of which no two are the same file on any file system.</summary>
internal sealed class DistinctNames
{
    private readonly HashSet<string> taken = [];

    /// <summary>The name itself if it is free, or else with -2, -3 and so on.</summary>
    public string Next(string wish)
    {
        var name = wish;
        for (var copy = 2; !taken.Add(NameLetters.Folded(name)); copy++)
            name = $"{wish}-{Numbers.Format(copy)}";
        return name;
    }
}
