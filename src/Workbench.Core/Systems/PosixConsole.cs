using Microsoft.Win32.SafeHandles;

namespace Workbench.Core.Systems;

internal sealed class PosixConsole : IConsole
{
    private const int BrokenPipe = 32;

    // The terminal decodes the bytes itself, and has no setting for a program to change.
    public void UseUtf8() { }

    public bool TryEnableAnsi() => true;

    public SafeFileHandle StandardOutput() => new(1, ownsHandle: false);

    public bool IsReaderGone(IOException fault) => fault.HResult == BrokenPipe;
}
