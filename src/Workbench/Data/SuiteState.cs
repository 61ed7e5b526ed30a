using System.Globalization;
using System.Text.RegularExpressions;
using Workbench.Core.Suites;

namespace Workbench.Data;

/// <summary>What the user's data folder holds of a suite.</summary>
/// <param name="Suite">The suite.</param>
/// <param name="Folder">Where its files are, or would be.</param>
/// <param name="Whole">The names of the files that have the right checksum.</param>
/// <param name="Damaged">The names of those that have not.</param>
internal sealed partial record SuiteState(
    DataSuite Suite,
    string Folder,
    IReadOnlyList<string> Whole,
    IReadOnlyList<string> Damaged
)
{
    /// <summary>What was not taken from an archive or folder, and why.</summary>
    public IReadOnlyList<string> Omissions { get; init; } = [];

    /// <summary>What else there is to say of what was taken.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool IsComplete => Whole.Count == Suite.Files.Count;

    /// <summary>Those for which it has files, rising.</summary>
    public IEnumerable<int> Dimensions =>
        Whole
            .Select(name => DimensionInName().Match(name))
            .Where(match => match.Success)
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
            .Distinct()
            .Order();

    /// <summary>The folder that runs use instead, because the suite's environment variable names it.</summary>
    public string? Overriding => Environment.GetEnvironmentVariable(Suite.Variable) is { Length: > 0 } set ? set : null;

    public static SuiteState Of(DataSuite suite, DataHome home)
    {
        var folder = home.FolderOf(suite);
        var present = suite.Files.Values.Where(file => File.Exists(PathOf(file))).ToLookup(IsWhole, file => file.Name);
        return new SuiteState(suite, folder, [.. present[true]], [.. present[false]]);

        string PathOf(DataFile file) => Path.Combine(folder, file.Name);

        bool IsWhole(DataFile file) => file.IsAt(PathOf(file));
    }

    [GeneratedRegex(@"_D(\d+)\.txt$")]
    private static partial Regex DimensionInName();
}
