using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Interaction;

namespace Workbench.Cluster.Shards;

/// <summary>Keeps the shard's progress file up to date, and passes everything on.</summary>
internal sealed class ShardProgressWriter : IRunProgress, IDisposable
{
    private static readonly TimeSpan Pace = TimeSpan.FromSeconds(5);

    private readonly string output;
    private readonly IRunProgress inner;
    private readonly Timer timer;
    private readonly Lock gate = new();
    private volatile ShardProgress current;
    private ShardProgress? written;

    public ShardProgressWriter(ShardProgress start, string output, IRunProgress inner)
    {
        current = start;
        this.output = output;
        this.inner = inner;
        WriteIfChanged();
        timer = new Timer(_ => WriteIfChanged(), null, Pace, Pace);
    }

    public void Follow(
        IReadOnlyList<PlannedTrial> pending,
        int stored,
        Action<Action<PlannedTrial, TrialStatus>> run
    ) => inner.Follow(pending, stored, report => run((trial, status) => Count(trial, status, report)));

    public void Dispose()
    {
        timer.DisposeAsync().AsTask().Wait();
        WriteIfChanged();
    }

    private void Count(PlannedTrial trial, TrialStatus status, Action<PlannedTrial, TrialStatus> report)
    {
        current = current with
        {
            Finished = current.Finished + 1,
            Failed = current.Failed + (status == TrialStatus.Ok ? 0 : 1),
        };
        report(trial, status);
    }

    private void WriteIfChanged()
    {
        lock (gate)
        {
            if (current == written)
                return;
            written = current;
            written.Write(output);
        }
    }
}
