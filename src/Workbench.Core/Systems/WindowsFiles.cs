namespace Workbench.Core.Systems;

internal sealed class WindowsFiles : IFiles
{
    private const int SharingViolation = unchecked((int)0x80070020),
        LockViolation = unchecked((int)0x80070021);

    // Windows' limit is 260 characters, and SQLite adds endings such as "-journal".
    private const int LongestPlainPath = 240;

    private static readonly int[] PausesInMilliseconds = [10, 20, 50, 100, 200, 400, 600, 800];

    public string? CacheHome =>
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData) is { Length: > 0 } folder
            ? folder
            : null;

    // A virus scanner, the search index or a cloud drive opens each new file for a moment, and that bars a rename.
    public void Rename(string from, string to)
    {
        foreach (var pause in PausesInMilliseconds)
        {
            try
            {
                File.Move(from, to, overwrite: true);
                return;
            }
            catch (Exception e)
                when (e is UnauthorizedAccessException || e.HResult is SharingViolation or LockViolation)
            {
                Thread.Sleep(pause);
            }
        }
        File.Move(from, to, overwrite: true);
    }

    public (string DataSource, string? Vfs) DatabaseAt(string path) =>
        path.Length <= LongestPlainPath ? (path, null) : (Extended(path), "win32-longpath");

    /// <summary>The form of a full path that has no limit. .NET uses it by itself, but SQLite does not.</summary>
    private static string Extended(string path) =>
        path switch
        {
            ['\\', '\\', '?' or '.', '\\', ..] => path,
            ['\\', '\\', .. var share] => @"\\?\UNC\" + share,
            _ => @"\\?\" + path,
        };
}
