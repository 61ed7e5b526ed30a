using Workbench.Core.Text;
using Workbench.Engine.Definitions;

namespace Workbench.Engine.Workers;

/// <summary>How trials are run. None of this changes the result of a trial that finishes.</summary>
internal sealed record WorkerOptions
{
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// Runs trials in this process, one at a time, for a debugger. Nothing then contains a fault or enforces a limit.
    /// </summary>
    public bool InProcess { get; init; }
    public TimeSpan? Timeout { get; init; }
    public int MemoryMegabytes { get; init; } = Limits.DefaultMemoryMegabytes;

    /// <summary>Whether the cap is a share of a small job, so that a trial that passes it is not to blame.</summary>
    public bool IsCappedByJob { get; init; }

    /// <summary>Null to ask programs afresh, and to keep none of their answers.</summary>
    public JournalFolder? Journals { get; init; }

    /// <summary>Null to start workers for these trials alone.</summary>
    public KeptWorkers? Kept { get; init; }

    /// <summary>Whether to stop trying an algorithm or objective whose every trial fails.</summary>
    public bool GiveUp { get; init; } = true;

    public static WorkerOptions Of(Definition definition) =>
        new()
        {
            Workers = definition.WorkersFor(Environment.ProcessorCount),
            Timeout = definition.TimeoutSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            MemoryMegabytes = definition.MemoryMegabytes ?? Limits.DefaultMemoryMegabytes,
        };

    /// <summary>Lowers the cap to a worker's share of the job's memory, where that is less.</summary>
    public WorkerOptions FittedToJob() =>
        JobMemory.MegabytesForEach(Workers) is { } share && share < MemoryMegabytes
            ? this with
            {
                MemoryMegabytes = (int)share,
                IsCappedByJob = true,
            }
            : this;
}
