using Workbench.Core.Files;
using Workbench.Core.Suites;
using Workbench.Core.Text;

namespace Workbench.Data;

/// <summary>
/// Picks the suites' files out of an archive or folder by their checksums, and copies them to the user's data folder.
/// Nothing is written of a suite that has an altered file.
/// </summary>
internal static class DataInstaller
{
    /// <returns>The state of each suite that was found.</returns>
    /// <exception cref="InputException">The source has no such file, or none of its suites is sound.</exception>
    public static IReadOnlyList<SuiteState> Install(DataSource source, IReadOnlyList<DataSuite> suites, DataHome home)
    {
        var bySuite = source
            .Files.GroupBy(file => file.Folder)
            .SelectMany(folder => Identify([.. folder], source, suites))
            .GroupBy(copy => copy.Suite)
            .ToList();
        if (bySuite.Count == 0)
            throw NothingFound(source, suites);

        // The archive of 2020 has two folders, and three files differ in one. One official copy of each is enough.
        var chosen = bySuite.ToDictionary(
            copies => copies.Key,
            copies => copies.GroupBy(copy => copy.Official).Select(Best).ToList()
        );
        var refusals = chosen.ToDictionary(suite => suite.Key, suite => Refusal(suite.Key, suite.Value));
        if (refusals.Values.All(refusal => refusal is not null))
            throw new InputException([.. refusals.Values.Select(text => new InputError(source.Name, null, text!))]);

        return
        [
            .. chosen.Select(suite =>
                refusals[suite.Key] is { } refusal
                    ? SuiteState.Of(suite.Key, home) with
                    {
                        Omissions = [refusal],
                    }
                    : Add(suite.Key, suite.Value, home)
            ),
        ];

        static Copy Best(IEnumerable<Copy> namesakes) =>
            namesakes.OrderByDescending(copy => copy.IsOfficial).ThenBy(copy => copy.IsAltered).First();
    }

    private static SuiteState Add(DataSuite suite, List<Copy> copies, DataHome home)
    {
        // Another spelling of a file that is there already would run its trials again.
        var folder = home.FolderOf(suite);
        var wanted = copies.FindAll(copy => !copy.Official.IsAt(Path.Combine(folder, copy.Official.Name)));
        new OutputFolder(folder) { IsChosen = false }.Create(drafts =>
        {
            foreach (var copy in wanted.Where(copy => copy.IsOfficial))
                drafts.Add(copy.Official.Name, copy.Content);
        });

        var variants = wanted
            .Where(copy => copy.Variant is not null)
            .GroupBy(copy => copy.Variant!, copy => copy.Official.Name)
            .ToLookup(names => names.Key.GivesSameFunctions, Describe);
        var mend =
            $". Those files were left out; get the C code's with 'workbench data fetch {suite.Name}', "
            + $"or use this copy as it is by naming its folder with 'data' or {suite.Variable}";
        return SuiteState.Of(suite, home) with
        {
            Notes = [.. variants[true]],
            Omissions = [.. variants[false].Select(cause => cause + mend)],
        };

        static string Describe(IGrouping<DataVariant, string> names) =>
            $"these are the data of the organisers' {names.Key.Language} code; "
            + $"in {Phrases.List(names.Order(StringComparer.Ordinal))} they {names.Key.Difference}";
    }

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

    private static string? Refusal(DataSuite suite, List<Copy> copies)
    {
        var altered = copies.Where(copy => copy.IsAltered).Select(copy => copy.Path).Order(StringComparer.Ordinal);
        return altered.Any()
            ? $"the SHA-256 checksum of {Phrases.List(altered)} is not that of {suite.Title}, so nothing of that "
                + $"suite was added; get the organisers' files with 'workbench data fetch {suite.Name}', "
                + $"or use this copy as it is by naming its folder with 'data' or {suite.Variable}"
            : null;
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
        public DataVariant? Variant { get; } = Official.VariantOf(Content);
        public bool IsAltered => !IsOfficial && Variant is null;
    }
}
