namespace Workbench.Core.Systems;

/// <summary>Starts users' programs, and says how processes ended.</summary>
internal interface IProcesses
{
    /// <summary>The processor time of the programs that this process started, and that have been disposed of.</summary>
    TimeSpan TimeOfEndedPrograms { get; }

    /// <param name="program">Its full path.</param>
    /// <param name="arguments">Each reaches the program as the text that it is.</param>
    /// <param name="surroundings">Where it runs.</param>
    /// <exception cref="System.ComponentModel.Win32Exception">The program cannot be started.</exception>
    ProcessFamily Start(string program, IEnumerable<string> arguments, Surroundings surroundings);

    /// <summary>The number of the signal that ended a process, if one did.</summary>
    int? SignalOf(int exitCode);

    /// <summary>What a process died of, such as "signal 11". Null if it chose its exit code itself.</summary>
    string? DeathOf(int exitCode);

    /// <summary>
    /// A way to wait, for at most the given time, until a read of the pipe would not block. Null if there is none.
    /// </summary>
    Func<TimeSpan, bool>? WaiterFor(Stream pipe);
}
