using System.ComponentModel;
using System.Diagnostics;
using Workbench.Core.Systems;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>
/// One trial of a program that is an algorithm. The questions that have arrived together are evaluated as a batch. How
/// they fall into batches depends on timing, so nothing else may depend on it: a fault counts only if the trial is
/// still running after every point before it.
/// </summary>
internal sealed class ProgramTrial : IDisposable
{
    private const int LargestBatch = 256;

    private readonly ProgramAlgorithm program;
    private readonly Search search;
    private readonly string name;
    private readonly ProcessFamily family;
    private readonly ProgramInput input;
    private readonly ProgramOutput output;
    private readonly ProgramLog log;
    private readonly Population batch;

    /// <exception cref="TrialFailedException">The program cannot be started.</exception>
    public ProgramTrial(ProgramAlgorithm program, Search search)
    {
        this.program = program;
        this.search = search;
        name = $"the command '{CommandReply.Quote(string.Join(' ', program.Words))}'";
        family = Start();
        input = new ProgramInput(family.Input);
        output = new ProgramOutput(family.Head.StandardOutput.BaseStream);
        log = new ProgramLog(family.Head.StandardError);
        batch = search.NewPopulation(0);
    }

    public void Run()
    {
        input.SendLine(ProgramTask.Of(search, program.Parameters));
        while (!search.Stopped && AwaitOutput())
        {
            while (!search.Stopped && output.TryTakeLine(out var line))
                Take(line);
            Answer();
        }

        if (search.Stopped)
            LetItEnd();
        else
            JudgeEarlyEnd();
    }

    public void Dispose() => family.Dispose();

    private ProcessFamily Start()
    {
        var path = CommandFiles.FindProgram(program.Words[0], program.Folder)
            ?? throw new TrialFailedException(
                $"{name} cannot be started: no such program on PATH or beside the manifest"
            );
        try
        {
            return ThisSystem.Processes.Start(path, program.Words.Skip(1), program.Folder);
        }
        catch (Win32Exception e)
        {
            throw new TrialFailedException($"{name} cannot be started: {e.Message}");
        }
    }

    /// <returns>False when the program will print no more.</returns>
    private bool AwaitOutput()
    {
        // Slices are counted in place of the clock, so that a suspended job is not taken for a silent program.
        var hasExited = false;
        for (var waited = ProgramOutput.Slice; !output.TryRead(); waited += ProgramOutput.Slice)
        {
            // Its children may hold the pipe open.
            if (hasExited)
                return false;
            hasExited = family.Head.HasExited;
            if (!hasExited && waited >= program.ReplyTimeout)
            {
                log.AddLine(output.Rest);
                throw Fail(
                    Invariant($"printed nothing for {program.ReplyTimeout.TotalSeconds} s; ")
                        + "end each question with a newline and flush it, or raise 'reply-timeout'"
                );
            }
        }
        return !output.HasEnded;
    }

    private void Take(ReadOnlySpan<byte> line)
    {
        if (!Question.TryFind(line, out var coordinates))
        {
            log.AddLine(line);
            return;
        }

        batch.Resize(batch.Count + 1);
        var point = batch[batch.Count - 1];
        if (Question.Read(coordinates, point.Span) is { } fault)
        {
            RefuseLastPoint(fault, FailureCause.Other);
            return;
        }
        if (!search.Bounds.Holds(point))
            ClipOrRefuse(point);
        if (batch.Count == LargestBatch)
            Answer();
    }

    private void ClipOrRefuse(Point point)
    {
        var box = search.Bounds;
        if (program.Outside == OutsideRule.Clip)
        {
            for (var k = 0; k < point.Length; k++)
                point[k] = Math.Clamp(point[k], box.Lower[k], box.Upper[k]);
        }
        if (box.FirstOutside(point) is not (>= 0 and var j))
            return;

        var asked = Invariant($"asked for x{j + 1} = {point[j]}");
        if (double.IsNaN(point[j]))
        {
            RefuseLastPoint($"{asked}, not a number; look for 0/0 or ∞ - ∞ in the algorithm", FailureCause.Other);
            return;
        }
        RefuseLastPoint(
            Invariant($"{asked}, outside [{box.Lower[j]}, {box.Upper[j]}]; ")
                + "keep its points in the box and print all 17 digits, or set 'outside: clip'",
            FailureCause.OutsideBox
        );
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
        input.SendAnswers(batch.Fitness[..(int)(search.Evaluations - before)]);
        batch.Resize(0);
    }

    // The trial has its result, so how the program ends no longer matters: many will die of the closed input.
    private void LetItEnd()
    {
        input.Close();
        var clock = Stopwatch.StartNew();
        while (!output.HasEnded && clock.Elapsed < CommandProcess.Grace)
        {
            LogLines();
            if (!output.TryRead() && family.Head.HasExited)
                return;
        }
        if (!family.Head.WaitForExit(output.HasEnded ? CommandProcess.Grace : TimeSpan.Zero))
            search.Trial.Referee.NoteIgnoredStop();
    }

    private void LogLines()
    {
        while (output.TryTakeLine(out var line))
        {
            if (!Question.TryFind(line, out _))
                log.AddLine(line);
        }
    }

    // An algorithm may stop before its budget is spent.
    private void JudgeEarlyEnd()
    {
        input.Close();
        if (!family.Head.WaitForExit(TimeSpan.FromSeconds(Math.Min(program.ReplyTimeout.TotalSeconds, 1e6))))
            throw Fail("closed its standard output, but did not end; keep that open to the end");
        if (family.Head.ExitCode is not 0 and var code)
        {
            log.AddLine(output.Rest);
            throw Fail(ExitCodes.Describe(code), ExitCodes.CauseOf(code));
        }

        if (!output.Rest.IsEmpty)
            Take(output.Rest);
        Answer();
        if (search.Evaluations == 0)
            throw Fail("ended without asking for a value; print '?' and the coordinates on one line");
    }

    private TrialFailedException Fail(string fault, FailureCause cause = FailureCause.Other)
    {
        family.Kill();
        var tail = log.Tail();
        return new TrialFailedException(
            Invariant($"at evaluation {search.Evaluations + 1}, {name} {fault}")
                + (tail.Length == 0 ? "" : $". Its log ends:\n{tail}"),
            cause
        );
    }
}
