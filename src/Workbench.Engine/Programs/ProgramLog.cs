using System.Text;

namespace Workbench.Engine.Programs;

/// <summary>
/// The end of what a program that is an algorithm prints beside its questions. All of it also goes to the console,
/// which a worker discards and <c>--in-process</c> shows, as they do what a plugin prints.
/// </summary>
internal sealed class ProgramLog
{
    // A failure's message is cut at 1,500 characters, and must keep the very end of the log.
    private const int LengthKept = 900,
        LengthKeptOfOutput = 300;

    // The streams are kept apart, so that the same failure always has the same message.
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();
    private readonly Task errorsEnded;

    public ProgramLog(StreamReader standardError) => errorsEnded = KeepErrors(standardError);

    public void AddLine(ReadOnlySpan<byte> line) => Add(output, Encoding.UTF8.GetString(line) + "\n");

    /// <summary>Standard output, then standard error. Ask once the program has ended.</summary>
    public string Tail()
    {
        errorsEnded.Wait(CommandProcess.Grace);
        lock (errors)
        {
            var ofErrors = Last(errors, LengthKept - Math.Min(output.Length, LengthKeptOfOutput));
            return $"{Last(output, LengthKept - ofErrors.Length)}\n{ofErrors}".Trim();
        }
    }

    private static string Last(StringBuilder text, int length) =>
        (text.Length <= length ? text.ToString() : "..." + text.ToString(text.Length - length, length)).Trim();

    private void Add(StringBuilder stream, string text)
    {
        var printable = CommandReply.Printable(text);
        Console.Out.Write(printable);
        lock (errors)
            stream.Append(printable).Remove(0, Math.Max(0, stream.Length - 2 * LengthKept));
    }

    private async Task KeepErrors(StreamReader reader)
    {
        // A program that never stops printing would otherwise hold the caller here.
        await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        var chunk = new char[4096];
        try
        {
            while (await reader.ReadAsync(chunk).ConfigureAwait(false) is > 0 and var count)
                Add(errors, new string(chunk, 0, count));
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The trial is over.
        }
    }
}
