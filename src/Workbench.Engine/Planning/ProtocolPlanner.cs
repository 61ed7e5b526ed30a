using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;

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

    /// <summary>
    /// The definition's objectives, or else the protocol's whole suite, with the protocol's instances.
    /// </summary>
    public static IEnumerable<ObjectiveEntry> Objectives(Definition definition)
    {
        if (definition.Competition is not { } competition)
            return definition.Objectives;
        var listed = definition.Objectives.DefaultIfEmpty(new PluginObjectiveEntry(new($"{competition.Suite}/*")));
        return listed.Select(entry =>
            IsOfSuite(entry) ? entry with { Instances = entry.Instances ?? competition.Instances } : entry
        );

        bool IsOfSuite(ObjectiveEntry entry) =>
            entry is PluginObjectiveEntry { Id.Value: var id }
            && id.StartsWith(competition.Suite + "/", StringComparison.OrdinalIgnoreCase);
    }

    public static CompetitionEntry? Entry(Definition definition) =>
        definition.Competition is { } competition
            ? new CompetitionEntry(competition.Name) { WasFollowed = true, Changes = [.. Changes(definition)] }
            : null;

    private static IEnumerable<string> Changes(Definition definition)
    {
        if (definition.Start is not null)
            yield return "Runs started from given points, and not from uniform random ones.";
        if (definition.Guess is not null || definition.Objectives.Any(entry => entry.Guess is not null))
            yield return "Runs were given a first guess; the protocol allows none.";
        if (definition.Rules.StopError != definition.Competition?.StopError)
        {
            var prescribed = definition.Competition?.StopError is { } error
                ? $"the protocol stops them at {Numbers.Format(error)}"
                : "the protocol has them use the whole budget";
            yield return $"Runs stopped at an error of {Numbers.Format(definition.Rules.StopError ?? 0)}; "
                + $"{prescribed}.";
        }
        if (definition.Rules.StopGenerations is { } generations)
            yield return $"Runs stopped after {Numbers.Format(generations)} generations; the protocol has no limit.";
        if (definition.Rules.StopValue is { } value)
            yield return $"Runs stopped at a value of {Numbers.Format(value)}; the protocol has no such rule.";
        if (definition.Rules.StopStagnation is { } count)
            yield return $"Runs stopped after {Numbers.Format(count)} evaluations without a gain; the protocol "
                + $"has no such rule.";
        if ((definition.Rules.StopSeconds ?? definition.TimeoutSeconds) is { } seconds)
            yield return $"Runs were limited to {Numbers.Format(seconds)} seconds; the protocol has no limit.";

        foreach (var entry in definition.Objectives.OfType<PluginObjectiveEntry>())
        {
            foreach (var what in Overridden(entry))
                yield return $"The manifest sets the {what} of {entry.Id.Value}.";
        }
    }

    private static IEnumerable<string> Overridden(PluginObjectiveEntry entry)
    {
        if (entry.Space.HasBounds)
            yield return "bounds";
        if (entry.Optimum is not null)
            yield return "optimum";
        if (entry.Tolerance is not null)
            yield return "tolerance";
        if (entry.Space.Integers.Count > 0)
            yield return "integer variables";
        if (entry.Formulas.Constraints.Count > 0)
            yield return "constraints";
        if (entry.Parameters.Count > 0)
            yield return "parameters";
    }
}
