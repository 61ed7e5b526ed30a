using System.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace Workbench.Core.Systems;

/// <summary>
/// A job object: a process, and all that it starts from now on. They end when this is disposed of, or its owner dies.
/// If Windows refuses the job, as a scheduler's own job can make it do, the process runs without one.
/// </summary>
internal sealed class WindowsJob : IDisposable
{
    private const int BasicAccounting = 1,
        ExtendedLimits = 9;
    private const long DieOnUnhandledException = 0x400,
        KillOnClose = 0x2000;

    // The sizes of the two structures in words of 64 bits, and the word that holds the limits' flags.
    private const int AccountingWords = 6,
        LimitWords = 18,
        LimitWordsIn32Bits = 14,
        FlagsWord = 2;

    private readonly SafeFileHandle handle = Kernel32.CreateJobObjectW(0, 0);

    public WindowsJob(Process process)
    {
        // A crash would otherwise wait for someone to close a dialogue.
        var limits = new long[Environment.Is64BitProcess ? LimitWords : LimitWordsIn32Bits];
        limits[FlagsWord] = KillOnClose | DieOnUnhandledException;
        Kernel32.SetInformationJobObject(handle, ExtendedLimits, limits, sizeof(long) * limits.Length);
        Kernel32.AssignProcessToJobObject(handle, process.SafeHandle);
    }

    /// <summary>Of all its processes, living or ended. Zero if Windows does not tell.</summary>
    public TimeSpan ProcessorTime
    {
        get
        {
            // It begins with the user's and the kernel's time, in ticks.
            var account = new long[AccountingWords];
            Kernel32.QueryInformationJobObject(handle, BasicAccounting, account, sizeof(long) * account.Length, 0);
            return TimeSpan.FromTicks(account[0] + account[1]);
        }
    }

    public void Kill() => Kernel32.TerminateJobObject(handle, exitCode: 1);

    public void Dispose() => handle.Dispose();
}
