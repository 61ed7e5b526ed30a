using System.Diagnostics;
using System.Text;
using static System.FormattableString;

namespace Workbench.Core.Systems;

internal sealed class WindowsProcesses : IProcesses
{
    // Each wait on one of a program's three pipes holds a thread, and the pool is slow to add any beyond its minimum.
    private const int FewestPoolThreads = 8;

    private long endedTicks;

    // Windows keeps no sum for a process's children, so each family is counted as it ends.
    public TimeSpan TimeOfEndedPrograms => TimeSpan.FromTicks(Interlocked.Read(ref endedTicks));

    public ProcessFamily Start(string program, IEnumerable<string> arguments, Surroundings surroundings)
    {
        ThreadPool.GetMinThreads(out var threads, out var completionThreads);
        ThreadPool.SetMinThreads(Math.Max(threads, FewestPoolThreads), completionThreads);

        var start = BatchFile.Is(program)
            ? BatchFile.Command(program, arguments)
            : new ProcessStartInfo(program, arguments);

        // Python would write to a pipe in the old code page, and fail on a letter that this lacks.
        start.Environment.TryAdd("PYTHONIOENCODING", "utf-8");
        start.StandardOutputEncoding = Encoding.UTF8;
        start.StandardErrorEncoding = Encoding.UTF8;
        return new WindowsFamily(start, surroundings, time => Interlocked.Add(ref endedTicks, time.Ticks));
    }

    public int? SignalOf(int exitCode) => null;

    public string? DeathOf(int exitCode) =>
        unchecked((uint)exitCode) switch
        {
            0xC0000005 => "an access violation (0xC0000005)",
            0xC00000FD => "a stack overflow (0xC00000FD)",
            0xC0000135 => "a missing DLL (0xC0000135)",
            0xC0000374 => "a damaged heap (0xC0000374)",
            0xC0000409 => "an abort (0xC0000409)",
            >= 0x80000000 and < 0xF0000000 and var status => Invariant($"the fault 0x{status:X8}"),
            _ => null,
        };

    public Func<TimeSpan, bool>? WaiterFor(Stream pipe) => null;
}
