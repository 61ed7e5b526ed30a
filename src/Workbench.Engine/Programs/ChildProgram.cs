using System.ComponentModel;
using System.Diagnostics;
using Workbench.Core.Systems;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Programs;

/// <summary>What a wait for a program's output came to.</summary>
internal enum Reception
{
    Arrived,

    /// <summary>The program will print no more.</summary>
    Ended,
    TimedOut,
}

/// <summary>
/// The channel to a user's program, whether that is an objective or an algorithm. Sending never waits, and receiving
/// has a time limit. Disposing of it ends the program, with all that it started.
/// </summary>
internal sealed class ChildProgram : IDisposable
{
    /// <summary>How long a program gets to end by itself.</summary>
    public static readonly TimeSpan Grace = ProcessFamily.Grace;

    private readonly string name;
    private readonly ProcessFamily family;
    private bool isDisposed;

    /// <exception cref="TrialFailedException">The program cannot be started.</exception>
    public ChildProgram(
        string role,
        IReadOnlyList<string> command,
        string folder,
        LogRules logRules,
        Dictionary<string, string>? environment = null
    )
    {
        var function = PythonFunction.In(command);
        name = function is null
            ? $"the command '{CommandReply.Quote(string.Join(' ', command).ReplaceLineEndings(" "))}'"
            : $"the function '{CommandReply.Quote(function.ToString())}'";
        family = Start(function?.CommandLine(role) ?? command, folder, environment ?? []);
        Input = new ProgramInput(family.Input);
        Output = new ProgramOutput(family.Head.StandardOutput.BaseStream);
        Log = new ProgramLog(family.Head.StandardError, logRules);
    }

    public ProgramInput Input { get; }
    public ProgramOutput Output { get; }
    public ProgramLog Log { get; }

    public bool HasEnded => isDisposed || family.Head.HasExited;

    /// <summary>So far, and without that of its own children.</summary>
    public TimeSpan ProcessorTime
    {
        get
        {
            try
            {
                family.Head.Refresh();
                return family.Head.TotalProcessorTime;
            }
            catch (Exception e) when (e is InvalidOperationException or Win32Exception)
            {
                // It has just ended.
                return TimeSpan.Zero;
            }
        }
    }

    /// <summary>Reads into <see cref="Output"/> until what is awaited has come.</summary>
    /// <param name="limit">It counts as <see cref="AwakeTime"/> does.</param>
    /// <param name="hasArrived">Asked after each read.</param>
    public Reception Receive(TimeSpan limit, Func<bool> hasArrived)
    {
        var hadExited = false;
        var waited = TimeSpan.Zero;
        while (!Output.HasEnded)
        {
            var start = Stopwatch.GetTimestamp();
            if (Output.TryRead(AwakeTime.Slice))
            {
                if (!Output.HasEnded && hasArrived())
                    return Reception.Arrived;
            }
            else if (hadExited)
            {
                // Its children hold the pipe open.
                break;
            }
            else if (family.Head.HasExited)
            {
                hadExited = true;
                continue;
            }

            var taken = Stopwatch.GetElapsedTime(start);
            waited += taken < AwakeTime.Slice ? taken : AwakeTime.Slice;
            if (waited >= limit && !Output.HasEnded)
                return Reception.TimedOut;
        }
        return Reception.Ended;
    }

    /// <summary>Waits until <see cref="Output"/> holds so many bytes.</summary>
    public Reception ReceiveBytes(int count, TimeSpan limit) =>
        Output.Unread >= count ? Reception.Arrived : Receive(limit, () => Output.Unread >= count);

    /// <summary>Null if the program is still running after so long.</summary>
    public int? AwaitExitCode(TimeSpan limit) => family.Head.WaitForExit(limit) ? family.Head.ExitCode : null;

    /// <summary>Ends the program. The failure has our sentence on its first line, and the log's end below.</summary>
    /// <param name="place">Such as "point 3".</param>
    /// <param name="fault">Worded to follow the program's name.</param>
    /// <param name="cause">What the host acts on.</param>
    public TrialFailedException Fail(string place, string fault, FailureCause cause)
    {
        family.Kill();
        var sentence = $"at {place}, {name} {fault}";
        var tail = Log.Tail();
        return new(tail.Length == 0 ? sentence : $"{sentence}.\nIts {Log.Name} ends:\n{tail}", cause);
    }

    public void Kill() => family.Kill();

    public void Dispose()
    {
        isDisposed = true;
        family.Dispose();
    }

    private ProcessFamily Start(IReadOnlyList<string> command, string folder, Dictionary<string, string> environment)
    {
        var path = CommandFiles.FindProgram(command[0], folder)
            ?? throw new TrialFailedException(
                $"{name} cannot be started: no such program on PATH or beside the manifest"
            );
        try
        {
            return ThisSystem.Processes.Start(path, command.Skip(1), new Surroundings(folder, environment));
        }
        catch (Win32Exception e)
        {
            throw new TrialFailedException($"{name} cannot be started: {e.Message}");
        }
    }
}
