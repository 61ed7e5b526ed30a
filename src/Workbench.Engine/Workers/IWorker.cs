using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>Somewhere to run trials. Results come back in the order in which the trials were sent.</summary>
internal interface IWorker : IDisposable
{
    void Send(IReadOnlyList<PlannedTrial> trials);

    /// <summary>
    /// Waits for the oldest trial under way. After a result that needs a new worker, the others are lost.
    /// </summary>
    TrialResult Receive();
}
