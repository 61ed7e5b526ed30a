using System.Runtime.InteropServices;

namespace Workbench.Core.Systems;

/// <summary>All that differs between Windows and the POSIX systems, which are Linux and macOS.</summary>
internal static class ThisSystem
{
    public static string Name =>
        OperatingSystem.IsWindows() ? "Windows"
        : OperatingSystem.IsMacOS() ? "macOS"
        : "Linux";

    public static string Processor => RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

    public static string ProcessorModel => Systems.ProcessorModel.Name() ?? $"{Processor}, under {Name}";

    public static IConsole Console { get; } = OperatingSystem.IsWindows() ? new WindowsConsole() : new PosixConsole();

    public static IFiles Files { get; } = OperatingSystem.IsWindows() ? new WindowsFiles() : new PosixFiles();

    public static IProcesses Processes { get; } =
        OperatingSystem.IsWindows() ? new WindowsProcesses() : new PosixProcesses();

    public static IPrograms Programs { get; } =
        OperatingSystem.IsWindows() ? new WindowsPrograms() : new PosixPrograms();

    public static IWorkers Workers { get; } = OperatingSystem.IsWindows() ? new WindowsWorkers() : new PosixWorkers();

    /// <summary>The word as the user must type it. Windows has several shells.</summary>
    public static string Quote(string word) =>
        OperatingSystem.IsWindows() ? Quoting.ForAnyShell(word) : Quoting.ForPosix(word);

    /// <summary>The paths that an argument stands for. The shells of Windows leave its wildcards to us.</summary>
    public static IReadOnlyList<string> Expand(string path) =>
        OperatingSystem.IsWindows() && VisibleFiles.Matching(path) is [_, ..] found ? found : [path];
}
