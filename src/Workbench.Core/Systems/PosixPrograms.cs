using System.Runtime.Versioning;

namespace Workbench.Core.Systems;

[UnsupportedOSPlatform("windows")]
internal sealed class PosixPrograms : IPrograms
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public string? In(string folder, string name) =>
        PlainFile.In(folder, name) is { } path && (File.GetUnixFileMode(path) & Executable) != 0 ? path : null;

    public string? Among(IReadOnlyList<string> folders, string name) =>
        folders.Select(folder => In(folder, name)).FirstOrDefault(path => path is not null);
}
