using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>
/// One trial of a program that is an algorithm. The questions that have arrived together are evaluated as a batch. How
/// they fall into batches depends on timing, so nothing else may depend on it: a fault counts only if the trial is
/// still running after every point before it.
/// </summary>
/// <param name="program">How it is run.</param>
/// <param name="search">The trial.</param>
/// <param name="child">The program.</param>
/// <param name="isKept">Whether it comes from an earlier trial, whose last questions may still arrive.</param>
internal sealed class ProgramTrial(ProgramAlgorithm program, Search search, ChildProgram child, bool isKept)
{
    private const int LargestBatch = 256;

    private readonly Population batch = search.NewPopulation(0);
    private bool isInEarlierTrial = isKept;
    private bool wantsKeeping;
    private bool isDone;

    private bool IsOver => search.Stopped || isDone;

    /// <returns>Whether the program is to be kept for another trial.</returns>
    public bool Run()
    {
        child.Input.SendLine(ProgramTask.Of(search, program.Parameters));
        do
        {
            while (!IsOver && child.Output.TryTakeLine(out var line))
                Take(line);
            Answer();
        } while (!IsOver && AwaitOutput());

        if (IsOver && wantsKeeping)
            return true;
        if (search.Stopped)
            LetItEnd();
        else
            JudgeEarlyEnd();
        return false;
    }

    /// <returns>False when the program will print no more.</returns>
    private bool AwaitOutput()
    {
        var reception = child.Receive(program.ReplyTimeout, () => true);
        if (reception != Reception.TimedOut)
            return reception == Reception.Arrived;
        child.Log.AddLine(child.Output.TakeRest());
        throw Fail(
            Invariant($"printed nothing for {program.ReplyTimeout.TotalSeconds} s; ")
                + "end each question with a newline and flush it, or raise 'reply-timeout'"
        );
    }

    private void Take(ReadOnlySpan<byte> line)
    {
        if (!Question.TryFind(line, out var coordinates))
        {
            TakeRemark(line);
            return;
        }
        if (isInEarlierTrial)
            return;

        batch.Resize(batch.Count + 1);
        var point = batch[batch.Count - 1];
        if (Question.Read(coordinates, point.Span) is { } fault)
        {
            RefuseLastPoint(fault, FailureCause.Other);
            return;
        }
        if (program.Admit(point, search.Bounds) is var (outside, cause))
            RefuseLastPoint(outside, cause);
        if (batch.Count == LargestBatch)
            Answer();
    }

    private void TakeRemark(ReadOnlySpan<byte> line)
    {
        var word = line.Trim(" \t\r"u8);
        if (word.SequenceEqual("!keep"u8))
        {
            wantsKeeping = true;
            isInEarlierTrial = false;
        }
        else if (word.SequenceEqual("!done"u8))
        {
            isDone = wantsKeeping;
        }
        else
        {
            child.Log.AddLine(line);
        }
    }

    private void RefuseLastPoint(string fault, FailureCause cause)
    {
        batch.Resize(batch.Count - 1);
        Answer();
        if (!search.Stopped)
            throw Fail(fault, cause);
    }

    // Points beyond the end of the trial get no answer.
    private void Answer()
    {
        if (batch.Count == 0)
            return;
        var before = search.Evaluations;
        search.Evaluate(batch);
        child.Input.SendAnswers(batch.Fitness[..(int)(search.Evaluations - before)]);
        batch.Resize(0);
    }

    // The trial has its result, so how the program ends no longer matters: many will die of the closed input.
    private void LetItEnd()
    {
        child.Input.Close();
        LogLines();
        var reception = child.Receive(ChildProgram.Grace, () =>
        {
            LogLines();
            return false;
        });
        if (child.AwaitExitCode(reception == Reception.Ended ? ChildProgram.Grace : TimeSpan.Zero) is null)
            search.Trial.Referee.NoteIgnoredStop();
    }

    private void LogLines()
    {
        while (child.Output.TryTakeLine(out var line))
        {
            if (!Question.TryFind(line, out _))
                child.Log.AddLine(line);
        }
    }

    // An algorithm may stop before its budget is spent.
    private void JudgeEarlyEnd()
    {
        child.Input.Close();
        var code = child.AwaitExitCode(TimeSpan.FromSeconds(Math.Min(program.ReplyTimeout.TotalSeconds, 1e6)))
            ?? throw Fail("closed its standard output, but did not end; keep that open to the end");
        var rest = child.Output.TakeRest();
        if (code != 0)
        {
            child.Log.AddLine(rest);
            throw Fail(ExitCodes.Describe(code), ExitCodes.CauseOf(code));
        }

        if (!rest.IsEmpty)
            Take(rest);
        Answer();
        if (search.Evaluations == 0)
            throw Fail("ended without asking for a value; print '?' and the coordinates on one line");
    }

    private TrialFailedException Fail(string fault, FailureCause cause = FailureCause.Other) =>
        child.Fail(Invariant($"evaluation {search.Evaluations + 1}"), fault, cause);
}
