using System.Text;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>A running program that answers a line with a line. A fault ends it, and fails the trial.</summary>
internal sealed class CommandProcess(IReadOnlyList<string> command, string workingFolder) : IDisposable
{
    public const string OnlyNumbers =
        "print only numbers, with a decimal point, on standard output, and all else on standard error";

    private const int LongestLine = 1 << 20;

    private readonly ChildProgram child = new(command, workingFolder, new("standard error", 1500, IsShown: false));
    private TrialFailedException? failure;
    private string? spareLine;
    private bool disposed;

    /// <summary>How many points the trial has asked for, for messages.</summary>
    public long Points { get; set; }

    public string Ask(string question, TimeSpan timeout)
    {
        // An algorithm may swallow the exception and ask again.
        if (failure is not null)
            throw failure;
        Points++;
        RefuseSpareLine();
        child.Input.SendLine(Encoding.ASCII.GetBytes(question));
        var answer = AwaitAnswer(timeout);
        return answer.Length < LongestLine
            ? answer
            : throw Fail($"printed a line of over a million characters; {OnlyNumbers}");
    }

    /// <summary>Ends the program, and words the failure.</summary>
    public TrialFailedException Fail(string fault, FailureCause cause = FailureCause.Other)
    {
        failure = child.Fail(Invariant($"point {Points}"), fault, cause);
        return failure;
    }

    /// <summary>Ends the program's input, and gives the first line that it prints beyond its answers.</summary>
    /// <param name="patience">How long an answer may take.</param>
    public string? SpareLine(TimeSpan patience)
    {
        if (failure is not null)
            return spareLine;
        child.Input.Close();
        if (!HasSpare())
            child.Receive(patience + ChildProgram.Grace, HasSpare);
        return spareLine;

        bool HasSpare()
        {
            spareLine = TakeLine();
            return spareLine is not null;
        }
    }

    public void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        child.Input.Close();
        child.AwaitExitCode(ChildProgram.Grace);
        child.Dispose();
    }

    // A program in .NET may begin with a byte order mark.
    private static string? TextOf(ReadOnlySpan<byte> line) =>
        Encoding.UTF8.GetString(line).TrimStart('\uFEFF').TrimStart() is { Length: > 0 } text ? text : null;

    // It would make every later value belong to the wrong point.
    private void RefuseSpareLine()
    {
        child.Output.TryRead(TimeSpan.Zero);
        spareLine = TakeLine();
        if (spareLine is { } spare)
            throw Fail(
                $"printed \"{CommandReply.Quote(spare)}\" unasked; "
                    + "print exactly one line for each point, and all else on standard error"
            );
    }

    private string AwaitAnswer(TimeSpan timeout)
    {
        string? answer = null;
        if (child.Receive(timeout, HasAnswered) == Reception.TimedOut)
            throw Fail(
                Invariant($"gave no answer within {timeout.TotalSeconds} s; ")
                    + "end each answer with a newline and flush it, or raise 'reply-timeout'"
            );
        return answer ?? TextOf(child.Output.TakeRest()) ?? throw FailEnded();

        bool HasAnswered()
        {
            answer = TakeLine();
            return answer is not null;
        }
    }

    /// <summary>The next line that has been read and is not blank.</summary>
    private string? TakeLine()
    {
        while (child.Output.TryTakeLine(out var line))
        {
            if (TextOf(line) is { } text)
                return text;
        }
        return null;
    }

    private TrialFailedException FailEnded() =>
        child.AwaitExitCode(ChildProgram.Grace) switch
        {
            null => Fail("closed its standard output; keep it open until standard input ends"),
            0 => Fail(
                "ended without an answer; "
                    + "it is started once for a trial, so it must answer line after line until its input ends"
            ),
            { } code => Fail(ExitCodes.Describe(code), ExitCodes.CauseOf(code)),
        };
}
