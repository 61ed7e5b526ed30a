using System.Text;

namespace Workbench.Engine.Programs;

/// <summary>A program's two output streams, read in bounded memory however much it prints.</summary>
internal sealed class CommandOutput
{
    public const int MaxLineLength = 1 << 20;

    private const int TailLength = 1500;

    private readonly StreamReader output;
    private readonly char[] chunk = new char[4096];
    private readonly StringBuilder errorTail = new();
    private readonly Task errorsEnded;
    private int next,
        filled;

    public CommandOutput(StreamReader output, StreamReader errors)
    {
        this.output = output;
        errorsEnded = KeepTail(errors);
    }

    /// <summary>The next line that is not blank, cut off at <see cref="MaxLineLength"/>; null at the end.</summary>
    public async Task<string?> ReadLine()
    {
        var line = new StringBuilder();
        while (line.Length < MaxLineLength)
        {
            if (next == filled)
            {
                next = 0;
                filled = await Read(output, chunk).ConfigureAwait(false);
            }
            if (filled == 0)
                break;
            var sign = chunk[next++];
            if (sign == '\n' && line.Length > 0)
                break;
            if (line.Length > 0 || !char.IsWhiteSpace(sign))
                line.Append(sign);
        }
        return line.Length > 0 ? line.ToString() : null;
    }

    /// <summary>The end of standard error. Ask once the program has ended.</summary>
    public string ErrorTail()
    {
        errorsEnded.Wait(CommandProcess.Grace);
        lock (errorTail)
            return (errorTail.Length == TailLength ? "..." : "") + CommandReply.Printable(errorTail.ToString()).Trim();
    }

    private async Task KeepTail(StreamReader errors)
    {
        var text = new char[16 * 1024];
        while (await Read(errors, text).ConfigureAwait(false) is > 0 and var count)
        {
            lock (errorTail)
                errorTail.Append(text, 0, count).Remove(0, Math.Max(0, errorTail.Length - TailLength));
        }
    }

    private static async Task<int> Read(StreamReader reader, char[] into)
    {
        try
        {
            // A stream that always has more would otherwise keep the caller from ever reaching its timeout.
            await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            return await reader.ReadAsync(into).ConfigureAwait(false);
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException or OperationCanceledException)
        {
            return 0;
        }
    }
}
