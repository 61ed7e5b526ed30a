using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>Runs trials on the calling thread, where a debugger can follow them.</summary>
internal sealed class InProcessWorker(JournalFolder? journals) : IWorker
{
    private readonly TrialExecutor executor = new();
    private readonly Queue<PlannedTrial> waiting = [];

    public void Send(IReadOnlyList<PlannedTrial> trials)
    {
        foreach (var trial in trials)
            waiting.Enqueue(trial);
    }

    public TrialResult Receive()
    {
        var trial = waiting.Dequeue();
        var result = executor.TryRun(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed, journals?.PathOf(trial));

        // This process's time is also spent on the store and the display.
        return result with
        {
            NeedsNewWorker = false,
            CpuSeconds = null,
        };
    }

    public void Dispose() { }
}
