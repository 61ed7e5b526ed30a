using Workbench.Core.Files;
using Workbench.Core.Records;
using static System.FormattableString;

namespace Workbench.Exchange.Joining;

/// <summary>Sets published means beside runs. They never narrow the problems on which the runs are compared.</summary>
internal static class QuotedJoin
{
    /// <param name="runs">The join of the sources that have runs; null if none has.</param>
    /// <param name="sources">All sources.</param>
    /// <exception cref="InputException">A source has only means, and none on a problem of the runs.</exception>
    public static ResultSet Of(ResultSet? runs, IReadOnlyList<ResultSource> sources)
    {
        var results = runs ?? sources[0].Results with { Experiment = Together(sources) };
        var experiment = results.Experiment;
        List<QuotedMean> quoted = [];
        List<string> notes = [.. experiment.Notes];
        foreach (var source in sources.Where(source => source.Experiment.Quoted is not null))
        {
            var all = source.Experiment.Quoted!;
            var taken = quoted.Select(mean => mean.Algorithm).ToHashSet();
            var placed = Placed(source, experiment).ToList();
            quoted.AddRange(
                placed.Select(mean =>
                    taken.Contains(mean.Algorithm)
                        ? mean with
                        {
                            Algorithm = $"{mean.Algorithm} ({source.Name})",
                        }
                        : mean
                )
            );
            if (placed.Count == 0 && source.HasOnlyMeans)
                throw new JoinNotes(sources).NothingShared();
            if (placed.Count < all.Count)
                notes.Add(
                    $"Left out of {source.Name}, as no runs are on their problems: "
                        + Invariant($"{all.Count - placed.Count} of its {all.Count} means.")
                );
            if (source.HasOnlyMeans)
                notes.AddRange(source.Experiment.Notes.Select(note => $"{source.Name}: {note}"));
        }
        return results with
        {
            Experiment = experiment with { Quoted = quoted.Count > 0 ? quoted : null, Notes = notes },
        };
    }

    private static IEnumerable<QuotedMean> Placed(ResultSource source, Experiment experiment)
    {
        var meansOn = source.Experiment.Quoted!.ToLookup(mean => (mean.Objective, mean.Dimension));
        foreach (var problem in experiment.Problems)
        {
            var own = SharedProblem.Match(problem, experiment, source.Experiment);
            if (own is null || new SharedProblem([problem, own]).Difference() is not null)
                continue;
            foreach (var mean in meansOn[(own.Objective, own.Dimension)])
                yield return mean with
                {
                    Objective = problem.Objective,
                };
        }
    }

    private static Experiment Together(IReadOnlyList<ResultSource> sources) =>
        sources[0].Experiment with
        {
            Name = string.Join(" and ", sources.Select(source => source.Experiment.Name).Distinct()),
            Problems =
            [
                .. sources
                    .SelectMany(source => source.Experiment.Problems)
                    .DistinctBy(problem => (problem.Objective.ToUpperInvariant(), problem.Dimension)),
            ],
            Notes = [],
        };
}
