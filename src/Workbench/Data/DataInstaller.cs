using Workbench.Core.Files;
using Workbench.Core.Suites;
using Workbench.Core.Text;

namespace Workbench.Data;

/// <summary>
/// Picks the suites' files out of an archive or folder by their checksums, and copies them to the user's data folder.
/// Nothing is written until all have been checked.
/// </summary>
internal static class DataInstaller
{
    /// <returns>The state of each suite that was found.</returns>
    /// <exception cref="InputException">The source has no such file, or one is not what its name says.</exception>
    public static IReadOnlyList<SuiteState> Install(DataSource source, IReadOnlyList<DataSuite> suites, DataHome home)
    {
        var bySuite = source
            .Files.GroupBy(file => file.Folder)
            .SelectMany(folder => Identify([.. folder], source, suites))
            .GroupBy(copy => copy.Suite)
            .ToList();
        if (bySuite.Count == 0)
            throw NothingFound(source, suites);
        foreach (var copies in bySuite)
            RefuseAltered(copies, source);

        Write(bySuite, home);
        return [.. bySuite.Select(copies => SuiteState.Of(copies.Key, home))];
    }

    // An official file that is already there may have other line ends, and stays as it is.
    private static void Write(List<IGrouping<DataSuite, Copy>> bySuite, DataHome home) =>
        new OutputFolder(home.Root) { IsChosen = false }.Create(drafts =>
        {
            foreach (var copies in bySuite)
            {
                var whole = SuiteState.Of(copies.Key, home).Whole;
                foreach (var copy in copies.Where(copy => copy.IsOfficial).ExceptBy(whole, copy => copy.Official.Name))
                    drafts.Add($"{copy.Suite.Name}/{copy.Official.Name}", copy.Content);
            }
        });

    // The suites share their files' names, and even some files. A folder belongs to the suite that it matches best.
    private static IEnumerable<Copy> Identify(
        List<SourceFile> folder,
        DataSource source,
        IReadOnlyList<DataSuite> suites
    )
    {
        List<Copy> copies = [];
        foreach (var file in folder)
        {
            var owners = suites.Where(suite => suite.Files.ContainsKey(file.Name)).ToList();
            if (owners.Count == 0)
                continue;
            var content = source.Read(file, owners.Max(suite => suite.Files[file.Name].MostBytes));
            copies.AddRange(owners.Select(suite => new Copy(suite, suite.Files[file.Name], file.Path, content)));
        }
        var matches = copies.Where(copy => copy.IsOfficial).CountBy(copy => copy.Suite).ToDictionary();
        var most = matches.Values.DefaultIfEmpty().Max();
        return copies.Where(copy => most > 0 && matches.GetValueOrDefault(copy.Suite) == most);
    }

    // The archive of 2020 has two folders, and three files differ in one. One official copy of each is enough.
    private static void RefuseAltered(IGrouping<DataSuite, Copy> copies, DataSource source)
    {
        var altered = copies
            .GroupBy(copy => copy.Official)
            .Where(namesakes => !namesakes.Any(copy => copy.IsOfficial))
            .Select(namesakes => namesakes.First().Path)
            .Order(StringComparer.Ordinal)
            .ToList();
        if (altered.Count > 0)
            throw source.Fault(
                $"the SHA-256 checksum of {Phrases.List(altered)} is not that of {copies.Key.Title}, so nothing was "
                    + $"added; get the organisers' files with 'workbench data fetch {copies.Key.Name}', "
                    + $"or use this copy as it is by naming its folder with 'data' or {copies.Key.Variable}"
            );
    }

    private static InputException NothingFound(DataSource source, IReadOnlyList<DataSuite> suites)
    {
        var titles = Phrases.List(suites.Select(suite => suite.Title), suites.Count);
        var namesake = source.Files.FirstOrDefault(file => suites.Any(suite => suite.Files.ContainsKey(file.Name)));
        return source.Fault(
            namesake is null
                ? $"holds none of the data files of {titles}; name the organisers' ZIP archive or input_data folder"
                : $"has files such as {namesake.Path}, but none with a SHA-256 checksum of {titles}; "
                    + "they are another suite's or have been altered, so get the organisers' archive"
        );
    }

    private sealed record Copy(DataSuite Suite, DataFile Official, string Path, byte[] Content)
    {
        public bool IsOfficial { get; } = Official.Matches(Content);
    }
}
