using System.Text.Json.Serialization;
using Workbench.Core.Suites;

namespace Workbench.Core.Records;

/// <summary>That an experiment is judged by a competition's rules.</summary>
/// <param name="Name">That of the <see cref="Competition"/>.</param>
internal sealed record CompetitionEntry(string Name)
{
    /// <summary>Whether all trials were run under this protocol, and not merely judged by it afterwards.</summary>
    public bool WasFollowed { get; init; }

    /// <summary>Sentences on the manifest's departures from the rules that the results do not show.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    /// <summary>For the table of T0, T1 and T2; null unless they were measured.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public CompetitionTimings? Timings { get; init; }

    /// <summary>Null if a later release wrote it, with a protocol that this one lacks.</summary>
    [JsonIgnore]
    public Competition? Rules => Competitions.Named(Name);

    /// <summary>For results side by side: the protocol that some name and none contradicts.</summary>
    public static CompetitionEntry? Joined(IReadOnlyList<Experiment> experiments)
    {
        var entries = experiments.Select(experiment => experiment.Competition).OfType<CompetitionEntry>().ToList();
        if (entries.DistinctBy(entry => entry.Name).Count() != 1)
            return null;
        return new CompetitionEntry(entries[0].Name)
        {
            WasFollowed = entries.Count(entry => entry.WasFollowed) == experiments.Count,
            Changes = [.. entries.SelectMany(entry => entry.Changes).Distinct()],
        };
    }
}

/// <summary>Processor times in seconds, measured by a <see cref="TimingRule"/> on one machine.</summary>
/// <param name="Loop">Of the arithmetic loop, each time that it was run.</param>
/// <param name="Dimensions">Of the functions and the algorithms.</param>
internal sealed record CompetitionTimings(IReadOnlyList<double> Loop, IReadOnlyList<DimensionTimings> Dimensions);

/// <param name="Dimension">The number of variables, or <see cref="OwnDimensions"/>.</param>
/// <param name="Evaluations">Of the evaluations alone.</param>
/// <param name="Runs">Of whole runs, by the algorithm's label.</param>
internal sealed record DimensionTimings(
    int Dimension,
    IReadOnlyList<double> Evaluations,
    IReadOnlyDictionary<string, double[]> Runs
)
{
    /// <summary>For functions that each have a dimension of their own, and are timed as one group.</summary>
    public const int OwnDimensions = 0;
}
