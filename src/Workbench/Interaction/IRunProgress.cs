using Workbench.Core.Records;
using Workbench.Engine.Planning;

namespace Workbench.Interaction;

/// <summary>Told how a run advances. A trial counts once it is stored.</summary>
internal interface IRunProgress
{
    /// <summary>
    /// Shows progress for as long as <paramref name="run"/> runs, and hands it the way to report finished trials.
    /// </summary>
    void Follow(IReadOnlyList<PlannedTrial> pending, int stored, Action<Action<PlannedTrial, TrialStatus>> run);
}
