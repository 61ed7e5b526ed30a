using System.Runtime.InteropServices;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>One trial of a Python function that is an algorithm, in the frames of host.py.</summary>
internal sealed class PythonTrial(ProgramAlgorithm program, Search search, ChildProgram child)
{
    private const int LargestBatch = 4096;

    private readonly Population batch = search.NewPopulation(0);
    private readonly List<Fitness> answers = [];

    /// <returns>Whether the interpreter is fit for another trial.</returns>
    public bool Run()
    {
        child.Input.SendLine(ProgramTask.Of(search, program.Parameters));
        while (MemoryMarshal.Read<long>(Receive(sizeof(long))) is > 0 and var count)
        {
            Evaluate(count);
            if (search.Stopped)
                return LetItReturn();
            child.Input.SendFrame(count, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(answers)));
        }
        search.Trial.Remark = PythonFrames.ReceiveVersions(child, program.ReplyTimeout);
        if (search.Evaluations == 0)
            throw Fail("returned without calling f");
        return true;
    }

    private void Evaluate(long count)
    {
        answers.Clear();
        for (var left = count; left > 0; left -= LargestBatch)
        {
            batch.Resize((int)Math.Min(left, LargestBatch));
            for (var i = 0; i < batch.Count; i++)
                batch[i].CopyFrom(MemoryMarshal.Cast<byte, double>(Receive(search.Dimension * sizeof(double))));
            if (!search.Stopped)
                EvaluateBatch();
        }
    }

    // A point outside counts only if the trial is still running after all those before it.
    private void EvaluateBatch()
    {
        for (var i = 0; i < batch.Count; i++)
        {
            if (program.Admit(batch[i], search.Bounds) is not var (fault, cause))
                continue;
            batch.Resize(i);
            search.Evaluate(batch);
            if (search.Stopped)
                return;
            throw Fail(fault, cause);
        }
        search.Evaluate(batch);
        answers.AddRange(batch.Fitness);
    }

    // The trial has its result, so how the function ends no longer matters.
    private bool LetItReturn()
    {
        child.Input.SendFrame(PythonFrames.End, []);
        var reception = child.ReceiveBytes(sizeof(long), ChildProgram.Grace);
        if (reception == Reception.TimedOut)
            search.Trial.Referee.NoteIgnoredStop();
        if (reception != Reception.Arrived)
            return false;
        child.Output.Take(sizeof(long));
        search.Trial.Remark = PythonFrames.ReceiveVersions(child, program.ReplyTimeout);
        return true;
    }

    private ReadOnlySpan<byte> Receive(int bytes)
    {
        var reception = child.ReceiveBytes(bytes, program.ReplyTimeout);
        if (reception == Reception.Arrived)
            return child.Output.Take(bytes);
        if (reception == Reception.TimedOut)
            throw Fail(
                Invariant($"did not call f for {program.ReplyTimeout.TotalSeconds} s; raise 'reply-timeout' if it ")
                    + "needs longer"
            );
        var code = child.AwaitExitCode(ChildProgram.Grace) ?? 0;
        throw Fail(
            code == 0 ? "ended Python; return from it instead" : ExitCodes.Describe(code),
            ExitCodes.CauseOf(code)
        );
    }

    private TrialFailedException Fail(string fault, FailureCause cause = FailureCause.Other) =>
        child.Fail(Invariant($"evaluation {search.Evaluations + 1}"), fault, cause);
}
