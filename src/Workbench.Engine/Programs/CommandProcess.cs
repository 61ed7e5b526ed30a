using System.Text;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>A running program that answers a line with a line. A fault ends it.</summary>
internal sealed class CommandProcess(
    IReadOnlyList<string> command,
    string workingFolder,
    Dictionary<string, string> environment
) : IDisposable
{
    public const string OnlyNumbers =
        "print only numbers, with a decimal point, on standard output, and all else on standard error";

    private const int LongestLine = 1 << 20;

    private readonly ChildProgram child = new(
        command,
        workingFolder,
        new("standard error", 1500, IsShown: false),
        environment
    );
    private TrialFailedException? failure;
    private string? spareLine;
    private bool disposed;

    // Of the trial, for messages.
    private long point;

    public bool HasAnswered { get; private set; }

    /// <summary>Whether it hung or ended in place of an answer, and not because the system ended it.</summary>
    public bool HasCrashed { get; private set; }

    /// <summary>Whether it did so with the exit code 0.</summary>
    public bool HasEndedQuietly { get; private set; }

    /// <param name="first">The number of the first point.</param>
    /// <param name="lines">A point each.</param>
    public void Send(long first, string[] lines)
    {
        if (failure is not null)
            throw failure;
        point = first;
        child.Output.TryRead(TimeSpan.Zero);
        RefuseSpareLine(TakeLine());
        child.Input.SendLine(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }

    public string Receive(long number, TimeSpan timeout, bool isOnlyPoint)
    {
        point = number;
        var answer = TakeLine() ?? AwaitAnswer(timeout, isOnlyPoint);
        HasAnswered = true;
        return answer.Length < LongestLine
            ? answer
            : throw Fail($"printed a line of over a million characters; {OnlyNumbers}");
    }

    public void CloseInput() => child.Input.Close();

    /// <summary>Waits for the end of its output, which must hold no further line.</summary>
    public void AwaitEnd(TimeSpan timeout) => RefuseSpareLine(SpareLine(timeout) ?? TextOf(child.Output.TakeRest()));

    public void Kill() => child.Kill();

    /// <summary>Ends the program, and words the failure.</summary>
    public TrialFailedException Fail(string fault, FailureCause cause = FailureCause.Other)
    {
        failure = child.Fail(Invariant($"point {point}"), fault, cause);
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
    private void RefuseSpareLine(string? line)
    {
        spareLine = line;
        if (spareLine is { } spare)
            throw Fail(
                $"printed \"{CommandReply.Quote(spare)}\" unasked; "
                    + "print exactly one line for each point, and all else on standard error"
            );
    }

    private string AwaitAnswer(TimeSpan timeout, bool isOnlyPoint)
    {
        string? answer = null;
        if (child.Receive(timeout, HasArrived) == Reception.TimedOut)
            throw Crash(
                Invariant($"gave no answer within {timeout.TotalSeconds} s; ")
                    + "end each answer with a newline and flush it, or raise 'reply-timeout'"
            );
        return answer ?? TextOf(child.Output.TakeRest()) ?? throw FailEnded(isOnlyPoint);

        bool HasArrived()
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

    private TrialFailedException FailEnded(bool isOnlyPoint)
    {
        var code = child.AwaitExitCode(ChildProgram.Grace);
        HasEndedQuietly = code == 0;
        return code switch
        {
            null => Crash("closed its standard output; keep it open until standard input ends"),
            0 when isOnlyPoint => Crash("ended without an answer; print one line for the point that it reads"),
            0 => Crash(
                "ended without an answer; it is started once for a trial, so it must answer line after line "
                    + "until its input ends, or have 'per-point: true'"
            ),
            { } other => Crash(ExitCodes.Describe(other), ExitCodes.CauseOf(other)),
        };
    }

    private TrialFailedException Crash(string fault, FailureCause cause = FailureCause.Other)
    {
        HasCrashed = cause == FailureCause.Other;
        return Fail(fault, cause);
    }
}
