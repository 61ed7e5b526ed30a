using System.IO.Pipes;
using static System.FormattableString;

namespace Workbench.Core.Systems;

internal sealed class PosixProcesses : IProcesses
{
    // A process that a signal ended has this code plus the signal's number.
    private const int SignalBase = 128;
    private const int Children = -1;
    private const short Readable = 1;

    // struct rusage is 18 words long, and starts with the user's and the system's time as seconds and microseconds.
    private const int UsageWords = 18;

    public TimeSpan TimeOfEndedPrograms
    {
        get
        {
            Span<nint> usage = stackalloc nint[UsageWords];
            if (Libc.getrusage(Children, ref usage[0]) != 0)
                return TimeSpan.Zero;

            // On macOS the microseconds fill only half of their word.
            var microseconds = unchecked((int)usage[1] + (int)usage[3]);
            return TimeSpan.FromSeconds(usage[0] + usage[2], microseconds: microseconds);
        }
    }

    public ProcessFamily Start(string program, IEnumerable<string> arguments, Surroundings surroundings) =>
        new PosixFamily(program, arguments, surroundings);

    public int? SignalOf(int exitCode) => exitCode > SignalBase ? exitCode - SignalBase : null;

    public string? DeathOf(int exitCode) => SignalOf(exitCode) is { } signal ? Invariant($"signal {signal}") : null;

    public Func<TimeSpan, bool>? WaiterFor(Stream pipe)
    {
        if (pipe is not PipeStream stream)
            return null;
        var file = (int)stream.SafePipeHandle.DangerousGetHandle();
        return limit =>
        {
            var request = new Libc.PollRequest(file, Readable, 0);
            return Libc.poll(ref request, 1, (int)limit.TotalMilliseconds) > 0;
        };
    }
}
