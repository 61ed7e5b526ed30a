using Workbench.Core.Files;

namespace Workbench.Core.Suites;

/// <summary>Where a user's copies of the suites' data are kept, with a folder for each suite.</summary>
/// <param name="Folder">Null for an account that has no home folder.</param>
internal sealed record DataHome(string? Folder)
{
    public const string Variable = "WORKBENCH_DATA";

    public static DataHome OfUser()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named)
            return new(Path.GetFullPath(named));
        var own = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new(Path.IsPathRooted(own) ? Path.Combine(own, "workbench", "data") : null);
    }

    /// <summary>The suite's folder, if anything is in it.</summary>
    public string? Find(DataSuite? suite) =>
        suite is not null
        && Folder is not null
        && FolderOf(suite) is var folder
        && Directory.Exists(folder)
        && Directory.EnumerateFiles(folder, "*.txt", new EnumerationOptions()).Any()
            ? folder
            : null;

    /// <exception cref="InputException">There is no folder.</exception>
    public string Root =>
        Folder ?? throw new InputException(null, null, $"this account has no home folder; set {Variable}");

    public string FolderOf(DataSuite suite) => Path.Combine(Root, suite.Name);
}
