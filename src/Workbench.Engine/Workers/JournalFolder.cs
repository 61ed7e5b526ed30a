using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>
/// Where an output folder keeps the answers that programs gave to unfinished trials: a file for each, named by its key.
/// </summary>
internal sealed class JournalFolder(string output)
{
    private readonly string folder = Path.GetFullPath(Path.Combine(output, "journals"));

    /// <summary>Null for a trial that keeps no journal.</summary>
    public string? PathOf(PlannedTrial trial) =>
        trial.Problem.Spec.Objective is ProgramObjectiveSpec { Journal: true } ? Path.Combine(folder, trial.Key) : null;

    public bool HasAnswersFor(PlannedTrial trial) =>
        PathOf(trial) is { } path && new FileInfo(path) is { Exists: true, Length: > 0 };

    /// <summary>Call it once the result is stored. A failure keeps its journal for a retry.</summary>
    public void Settle(PlannedTrial trial, TrialResult result)
    {
        // Answers that were all NaN, as when a licence server is down, would only fail the retry too.
        var gaveOnlyNaN = result is { Evaluations: > 0, Detail.BestPoint: [] };
        if (result.Status == TrialStatus.Ok || gaveOnlyNaN || !HasAnswersFor(trial))
            Discard(trial);
    }

    public void Discard(PlannedTrial trial)
    {
        try
        {
            if (PathOf(trial) is { } path)
                File.Delete(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A leftover does no harm.
        }
    }
}
