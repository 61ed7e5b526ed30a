using Microsoft.Win32.SafeHandles;

namespace Workbench.Core.Systems;

internal sealed class WindowsConsole : IConsole
{
    private const int Output = -11,
        Error = -12;
    private const uint Utf8 = 65001;
    private const uint VirtualTerminalProcessing = 4;
    private const int BrokenPipe = unchecked((int)0x8007006D),
        PipeClosing = unchecked((int)0x800700E8);

    public void UseUtf8()
    {
        if (Console.IsOutputRedirected && Console.IsErrorRedirected)
            return;

        // The code page belongs to the window, which outlives us.
        var before = Kernel32.GetConsoleOutputCP();
        if (before != Utf8 && Kernel32.SetConsoleOutputCP(Utf8))
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Kernel32.SetConsoleOutputCP(before);
    }

    // A console prints the codes as text until it is asked, and a legacy console refuses.
    public bool TryEnableAnsi()
    {
        var console = Kernel32.GetStdHandle(Error);
        return Kernel32.GetConsoleMode(console, out var mode)
            && Kernel32.SetConsoleMode(console, mode | VirtualTerminalProcessing);
    }

    public SafeFileHandle StandardOutput() => new(Kernel32.GetStdHandle(Output), ownsHandle: false);

    public bool IsReaderGone(IOException fault) => fault.HResult is BrokenPipe or PipeClosing;
}
