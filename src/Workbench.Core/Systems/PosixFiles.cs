namespace Workbench.Core.Systems;

internal sealed class PosixFiles : IFiles
{
    public string? CacheHome =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) is { Length: > 0 } home
            ? Path.Combine(home, ".cache")
            : null;

    public void Rename(string from, string to) => File.Move(from, to, overwrite: true);

    public (string DataSource, string? Vfs) DatabaseAt(string path) => (path, null);
}
