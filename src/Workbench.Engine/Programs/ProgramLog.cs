using System.Text;

namespace Workbench.Engine.Programs;

/// <param name="Name">What a failure calls the log.</param>
/// <param name="Length">How many of its last characters a failure shows.</param>
/// <param name="IsShown">
/// Whether all of it goes to the console, which a worker discards and <c>--in-process</c> shows.
/// </param>
internal sealed record LogRules(string Name, int Length, bool IsShown);

/// <summary>The end of what a program prints beside its questions or answers, however much that is.</summary>
internal sealed class ProgramLog
{
    // The streams are kept apart, so that the same failure always has the same message.
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();
    private readonly LogRules rules;
    private readonly Task errorsEnded;

    public ProgramLog(StreamReader standardError, LogRules rules)
    {
        this.rules = rules;
        errorsEnded = KeepErrors(standardError);
    }

    public string Name => rules.Name;

    /// <summary>Adds a line of standard output.</summary>
    public void AddLine(ReadOnlySpan<byte> line) => Add(output, Encoding.UTF8.GetString(line) + "\n");

    /// <summary>Forgets what earlier trials printed.</summary>
    public void Clear()
    {
        lock (errors)
        {
            output.Clear();
            errors.Clear();
        }
    }

    /// <summary>Standard output, then standard error. Ask once the program has ended.</summary>
    public string Tail()
    {
        errorsEnded.Wait(ChildProgram.Grace);
        lock (errors)
        {
            var ofOutput = CommandReply.Printable(output.ToString()).Trim();
            var ofErrors = CommandReply.Printable(errors.ToString()).Trim();

            // Standard output gets a third of the length, and whatever standard error leaves.
            var forOutput = Math.Min(ofOutput.Length, Math.Max(rules.Length / 3, rules.Length - ofErrors.Length));
            return $"{Last(ofOutput, forOutput)}\n{Last(ofErrors, rules.Length - forOutput)}".Trim();
        }
    }

    private static string Last(string text, int length) => text.Length <= length ? text : "..." + text[^length..];

    private void Add(StringBuilder stream, string text)
    {
        if (rules.IsShown)
            Console.Out.Write(CommandReply.Printable(text));
        lock (errors)
            stream.Append(text).Remove(0, Math.Max(0, stream.Length - 2 * rules.Length));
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
