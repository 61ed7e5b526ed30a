using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Workbench.Core.Systems;

/// <summary>The calls to Windows that .NET does not offer.</summary>
internal static class Kernel32
{
    [DllImport("kernel32.dll")]
    public static extern bool AssignProcessToJobObject(SafeHandle job, SafeHandle process);

    [DllImport("kernel32.dll")]
    public static extern SafeFileHandle CreateJobObjectW(nint security, nint name);

    [DllImport("kernel32.dll")]
    public static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32.dll")]
    public static extern uint GetConsoleOutputCP();

    [DllImport("kernel32.dll")]
    public static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    public static extern bool QueryInformationJobObject(
        SafeHandle job,
        int kind,
        [Out] long[] words,
        int bytes,
        nint written
    );

    [DllImport("kernel32.dll")]
    public static extern bool SetConsoleMode(nint console, uint mode);

    [DllImport("kernel32.dll")]
    public static extern bool SetConsoleOutputCP(uint codePage);

    [DllImport("kernel32.dll")]
    public static extern uint SetErrorMode(uint mode);

    [DllImport("kernel32.dll")]
    public static extern bool SetHandleInformation(SafeHandle handle, uint mask, uint flags);

    [DllImport("kernel32.dll")]
    public static extern bool SetInformationJobObject(SafeHandle job, int kind, long[] words, int bytes);

    [DllImport("kernel32.dll")]
    public static extern bool TerminateJobObject(SafeHandle job, uint exitCode);
}
