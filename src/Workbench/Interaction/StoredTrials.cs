using Workbench.Engine.Planning;

namespace Workbench.Interaction;

/// <summary>Names some trials in a message.</summary>
internal static class StoredTrials
{
    /// <summary>Such as "60 stored trials of myde on sphere, rastrigin".</summary>
    public static string Named(IReadOnlyCollection<PlannedTrial> trials) =>
        $"{Count(trials.Count, "stored trial")} of "
        + $"{Few(trials.Select(trial => trial.Algorithm.Record.Label), "algorithm")} on {ObjectivesOf(trials)}";

    public static string ObjectivesOf(IEnumerable<PlannedTrial> trials) =>
        Few(trials.Select(trial => trial.Problem.Label), "objective");

    private static string Few(IEnumerable<string> labels, string noun)
    {
        var distinct = labels.Distinct().ToList();
        return distinct.Count <= 3 ? string.Join(", ", distinct) : Count(distinct.Count, noun);
    }
}
