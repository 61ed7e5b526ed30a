using System.Runtime.InteropServices;

namespace Workbench.Core.Systems;

/// <summary>The calls to Linux and macOS that .NET does not offer.</summary>
internal static class Libc
{
    [DllImport("libc")]
    public static extern int dup2(int from, int to);

    [DllImport("libc")]
    public static extern int getrusage(int who, ref nint usage);

    [DllImport("libc")]
    public static extern int kill(int process, int signal);

    [DllImport("libc")]
    public static extern int poll(ref PollRequest requests, nuint count, int milliseconds);

    [DllImport("libc")]
    public static extern int setpgid(int process, int group);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct PollRequest(int File, short Awaited, short Happened);
}
