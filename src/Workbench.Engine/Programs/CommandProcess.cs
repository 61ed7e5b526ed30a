using System.Text;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>A program that answers a line with a line.</summary>
internal sealed class CommandProcess(SimulatorSettings settings, SearchSpace space, string scratch)
    : SimulatorProcess(settings.Start(scratch))
{
    private const string OnlyNumbers =
        "print only numbers, with a decimal point, on standard output, and all else on standard error";
    private const int LongestLine = 1 << 20;

    private string? spareLine;
    private bool disposed;

    public override void Send(ReadOnlySpan<PointRequest> requests)
    {
        if (Failure is not null)
            throw Failure;
        PointNumber = requests[0].Number;
        Child.Output.TryRead(TimeSpan.Zero);
        RefuseSpareLine(TakeLine());
        var lines = requests.ToArray().Select(request => PointText.Line(request.Point, space));
        Child.Input.SendLine(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
        if (settings.PerPoint)
            Child.Input.Close();
    }

    public override double[] Receive(PointRequest request)
    {
        PointNumber = request.Number;
        var line = TakeLine() ?? AwaitAnswer();
        HasAnswered = true;
        if (line.Length >= LongestLine)
            throw Fail($"printed a line of over a million characters; {OnlyNumbers}");
        var numbers = CommandReply.Parse(line);
        if (numbers?.Length != settings.Width)
            throw Fail($"answered \"{CommandReply.Quote(line)}\"; {(numbers is null ? OnlyNumbers : Expected())}");
        if (settings.PerPoint)
            RefuseSpareLine(SpareLine(settings.ReplyTimeout) ?? TextOf(Child.Output.TakeRest()));
        return numbers;
    }

    public override bool HasSpareAnswer(TimeSpan patience) =>
        SpareLine(patience) is { } line && CommandReply.Parse(line)?.Length == settings.Width;

    public override void Dispose()
    {
        if (disposed)
            return;
        disposed = true;
        Child.Input.Close();
        Child.AwaitExitCode(ChildProgram.Grace);
        Child.Dispose();
    }

    /// <summary>Ends the program's input, and gives the first line that it prints beyond its answers.</summary>
    private string? SpareLine(TimeSpan patience)
    {
        if (Failure is not null)
            return spareLine;
        Child.Input.Close();
        if (!HasSpare())
            Child.Receive(patience + ChildProgram.Grace, HasSpare);
        return spareLine;

        bool HasSpare()
        {
            spareLine = TakeLine();
            return spareLine is not null;
        }
    }

    private string Expected() =>
        settings.Width == 1
            ? "print one number, or declare the constraints that follow it with 'inequalities' and 'equalities'"
            : Invariant($"print the value, then {settings.Inequalities} for 'inequalities', ")
                + Invariant($"then {settings.Equalities} for 'equalities'");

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

    private string AwaitAnswer()
    {
        string? answer = null;
        if (Child.Receive(settings.ReplyTimeout, HasArrived) == Reception.TimedOut)
            throw Crash(
                Invariant($"gave no answer within {settings.ReplyTimeoutSeconds} s; ")
                    + "end each answer with a newline and flush it, or raise 'reply-timeout'"
            );
        return answer ?? TextOf(Child.Output.TakeRest()) ?? throw FailEnded();

        bool HasArrived()
        {
            answer = TakeLine();
            return answer is not null;
        }
    }

    /// <summary>The next line that has been read and is not blank.</summary>
    private string? TakeLine()
    {
        while (Child.Output.TryTakeLine(out var line))
        {
            if (TextOf(line) is { } text)
                return text;
        }
        return null;
    }

    private TrialFailedException FailEnded()
    {
        var code = Child.AwaitExitCode(ChildProgram.Grace);
        HasEndedQuietly = code == 0;
        return code switch
        {
            null => Crash("closed its standard output; keep it open until standard input ends"),
            0 when settings.PerPoint => Crash("ended without an answer; print one line for the point that it reads"),
            0 => Crash(
                "ended without an answer; it is started once for a trial, so it must answer line after line "
                    + "until its input ends, or have 'per-point: true'"
            ),
            { } other => Crash(ExitCodes.Describe(other), ExitCodes.CauseOf(other)),
        };
    }
}
