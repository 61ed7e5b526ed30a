namespace Workbench.Loading;

/// <summary>Where results go.</summary>
internal static class RunFolder
{
    /// <summary>Holds the folders that --out did not name.</summary>
    public const string Parent = "reports";
    public const string ReportName = "report.pdf";
    public const string TrialsName = "trials.csv";

    /// <summary>Where a manifest's results go unless --out says otherwise.</summary>
    public static string For(string manifest) => Path.Combine(Parent, Path.GetFileNameWithoutExtension(manifest));
}
