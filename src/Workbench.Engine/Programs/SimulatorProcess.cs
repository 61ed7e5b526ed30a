using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Programs;

/// <summary>A running program that answers points with their values and constraints. A fault ends it.</summary>
internal abstract class SimulatorProcess(ChildProgram child) : IDisposable
{
    public bool HasAnswered { get; protected set; }

    /// <summary>Whether it hung or ended in place of an answer, and not because the system ended it.</summary>
    public bool HasCrashed { get; private set; }

    /// <summary>Whether it did so with the exit code 0.</summary>
    public bool HasEndedQuietly { get; protected set; }

    protected ChildProgram Child => child;
    protected TrialFailedException? Failure { get; private set; }

    /// <summary>The number in the trial of the point that it is busy with, for messages.</summary>
    protected long PointNumber { get; set; }

    public abstract void Send(ReadOnlySpan<PointRequest> requests);

    /// <summary>The answers come in the order of the requests.</summary>
    public abstract double[] Receive(PointRequest request);

    /// <summary>Ends its input, and says whether it has an answer that no point asked for.</summary>
    /// <param name="patience">How long an answer may take.</param>
    public virtual bool HasSpareAnswer(TimeSpan patience) => false;

    /// <summary>A sentence on what it runs on, if it can say.</summary>
    public virtual string? Versions() => null;

    public virtual void Kill() => child.Kill();

    public abstract void Dispose();

    /// <summary>Ends the program, and words the failure.</summary>
    protected TrialFailedException Fail(string fault, FailureCause cause = FailureCause.Other)
    {
        Failure = child.Fail(FormattableString.Invariant($"point {PointNumber}"), fault, cause);
        return Failure;
    }

    protected TrialFailedException Crash(string fault, FailureCause cause = FailureCause.Other)
    {
        HasCrashed = cause == FailureCause.Other;
        return Fail(fault, cause);
    }
}
