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

    public static IConsole Console { get; } = OperatingSystem.IsWindows() ? new WindowsConsole() : new PosixConsole();

    public static IFiles Files { get; } = OperatingSystem.IsWindows() ? new WindowsFiles() : new PosixFiles();

    public static IProcesses Processes { get; } =
        OperatingSystem.IsWindows() ? new WindowsProcesses() : new PosixProcesses();

    public static IPrograms Programs { get; } =
        OperatingSystem.IsWindows() ? new WindowsPrograms() : new PosixPrograms();

    public static IShell Shell { get; } = OperatingSystem.IsWindows() ? WindowsShell.OfUser() : new PosixShell();

    public static IWorkers Workers { get; } = OperatingSystem.IsWindows() ? new WindowsWorkers() : new PosixWorkers();
}
