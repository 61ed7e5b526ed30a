using Workbench.Core.Records;

namespace Workbench.Tuning;

/// <summary>Told how a tuning advances. Its trials are not known ahead, but only how many there may be.</summary>
internal interface ITuningProgress
{
    /// <summary>
    /// Shows progress for as long as <paramref name="run"/> runs, and hands it the way to report finished trials.
    /// </summary>
    void Follow(int most, int stored, Action<Action<TrialStatus>> run);
}
