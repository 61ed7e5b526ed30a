using Microsoft.Win32.SafeHandles;

namespace Workbench.Core.Systems;

/// <summary>The terminal that the tool was started in.</summary>
internal interface IConsole
{
    /// <summary>Has it show UTF-8 for as long as this process lives.</summary>
    void UseUtf8();

    /// <summary>Whether a terminal on standard error obeys the ANSI codes that redraw a line.</summary>
    bool TryEnableAnsi();

    /// <summary>Disposing of the handle leaves standard output open.</summary>
    SafeFileHandle StandardOutput();

    /// <summary>Whether a write failed because nobody reads the pipe any more.</summary>
    bool IsReaderGone(IOException fault);
}
