using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;

namespace Workbench.Engine.Planning;

/// <summary>What a manifest's <c>protocol</c> adds to a plan.</summary>
internal static class ProtocolPlanner
{
    /// <summary>The protocol's budget; null without a protocol.</summary>
    /// <exception cref="FormatException">The protocol has none in this dimension.</exception>
    public static long? Budget(Competition? competition, int dimension) =>
        competition is null
            ? null
            : competition.BudgetIn(dimension)
                ?? throw new FormatException(
                    $"the protocol {competition.Name} has no budget for {Numbers.Format(dimension)}-D; "
                        + "add 'budget', or keep to the protocol's dimensions"
                );

    /// <summary>The checkpoints at which a trace would not otherwise be exact; null if there are none.</summary>
    public static long[]? Checkpoints(Competition? competition, int dimension, long budget) =>
        competition is null || competition.Checkpoints.IsAlwaysTraced()
            ? null
            : competition.Checkpoints.In(dimension, budget);

    public static CompetitionEntry? Entry(Manifest manifest) =>
        manifest.Competition is { } competition
            ? new CompetitionEntry(competition.Name) { WasFollowed = true, Changes = [.. Changes(manifest)] }
            : null;

    private static IEnumerable<string> Changes(Manifest manifest)
    {
        if (manifest.Start is not null)
            yield return "Runs started from given points, and not from uniform random ones.";
        if (manifest.Guess is not null || manifest.Objectives.Any(entry => entry.Guess is not null))
            yield return "Runs were given a first guess; the protocol allows none.";
        if (manifest.StopError != manifest.Competition?.StopError)
        {
            var prescribed = manifest.Competition?.StopError is { } error
                ? $"the protocol stops them at {Numbers.Format(error)}"
                : "the protocol has them use the whole budget";
            yield return $"Runs stopped at an error of {Numbers.Format(manifest.StopError ?? 0)}; {prescribed}.";
        }
        if (manifest.StopGenerations is { } generations)
            yield return $"Runs stopped after {Numbers.Format(generations)} generations; the protocol has no limit.";
        if (manifest.TimeoutSeconds is { } seconds)
            yield return $"Runs were limited to {Numbers.Format(seconds)} seconds; the protocol has no limit.";

        foreach (var entry in manifest.Objectives.OfType<PluginObjectiveEntry>())
        {
            foreach (var what in Overridden(entry))
                yield return $"The manifest sets the {what} of {entry.Id.Value}.";
        }
    }

    private static IEnumerable<string> Overridden(PluginObjectiveEntry entry)
    {
        if (entry.Box is not null)
            yield return "bounds";
        if (entry.Optimum is not null)
            yield return "optimum";
        if (entry.Tolerance is not null)
            yield return "tolerance";
        if (entry.Integers.Count > 0)
            yield return "integer variables";
        if (entry.Parameters.Count > 0)
            yield return "parameters";
    }
}
