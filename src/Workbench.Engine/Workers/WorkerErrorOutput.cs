using System.Text;
using System.Text.RegularExpressions;
using Workbench.Core.Systems;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>Drains a worker's standard error, however much there is, and keeps what may explain its death.</summary>
internal sealed partial class WorkerErrorOutput
{
    private const int Kept = 300;

    private readonly Thread reader;
    private volatile string tail = "";
    private volatile TrialResult? failure;

    public WorkerErrorOutput(Stream errors)
    {
        reader = new Thread(() => Drain(errors)) { IsBackground = true };
        reader.Start();
    }

    /// <summary>The failure that the worker itself announced as it died, if any. Ask once it has ended.</summary>
    public TrialResult? Announced()
    {
        reader.Join(TimeSpan.FromSeconds(2));
        return failure;
    }

    /// <summary>What can be said of a death that was not announced.</summary>
    public string Explain(int exitCode)
    {
        var ending = ThisSystem.Processes.DeathOf(exitCode) is { } death
            ? $"its process died of {death}"
            : $"it ended its process with exit code {exitCode}; a plugin must return or throw instead";
        return string.IsNullOrWhiteSpace(tail)
            ? ending
            : $"{ending}. Its last output: {tail.ReplaceLineEndings(" ").Trim()}";
    }

    // How the runtime begins its account of an exception on another thread, of FailFast, and of a bad memory access.
    [GeneratedRegex(@"(Unhandled exception|Process terminated|Fatal error)\.\r?\s?[^\n]{0,250}")]
    private static partial Regex Fatal();

    private void Drain(Stream errors)
    {
        var buffer = new byte[64 * 1024];
        try
        {
            while (errors.Read(buffer) is > 0 and var count)
            {
                // The runtime names the cause first, and may follow it with pages of stack.
                var text = tail + Encoding.UTF8.GetString(buffer, 0, count);
                if (text.Contains("Stack overflow.", StringComparison.Ordinal))
                    failure = TrialResult.Failed("overflowed its stack; look for a recursion that does not end");
                else if (
                    text.Contains(WorkerMain.MemoryMark, StringComparison.Ordinal)
                    || text.Contains("Out of memory.", StringComparison.Ordinal)
                )
                    failure = TrialResult.OutOfMemory;
                else if (Fatal().Match(text) is { Success: true } fatal)
                    failure = TrialResult.Failed($"its process died: {fatal.Value.ReplaceLineEndings(" ").Trim()}");
                tail = text.Length > Kept ? text[^Kept..] : text;
            }
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException)
        {
            // The worker is gone, and so is its output.
        }
    }
}
