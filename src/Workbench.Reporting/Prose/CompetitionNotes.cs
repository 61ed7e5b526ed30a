using Workbench.Analysis.Protocols;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>What a reader must know to take a competition's score at its worth.</summary>
internal static class CompetitionNotes
{
    /// <summary>Sentences on how the experiment differs from the protocol.</summary>
    public static IReadOnlyList<string> Departures(this CompetitionAnalysis competition, PrintedNames names) =>
        [.. new Departures(competition.Analysis, competition.Rules, names).All(), .. competition.Entry.Changes];

    /// <summary>Sentences on what keeps the score from being the competition's, beyond the departures.</summary>
    public static IEnumerable<string> ScoreNotes(this CompetitionAnalysis competition, PrintedNames names)
    {
        if (competition.Rules.Score == ScoreRule.None)
            yield break;
        if (competition.Untraced.Count > 0)
        {
            yield return "There is no score: it needs convergence traces, "
                + $"and {List(names.Of(competition.Untraced))} came without.";
            yield break;
        }
        var scored = CompetitionAnalysis.AtOneBudget(competition.Analysis, competition.Rules);
        if (scored.Count < competition.Analysis.Problems.Count)
        {
            var budget = scored.First(at => at.Step is not null).Step!.Value;
            yield return $"The score and the tables are of the runs at {budget.Title} evaluations.";
        }
        if (scored.Except(competition.Scored).ToList() is { Count: > 0 } unscored)
            yield return $"The score leaves out {List(unscored.Select(names.TitleOf))}, "
                + "for want of a known optimum or of runs of every algorithm.";
        if (competition.Rules.Score == ScoreRule.AdjustedValues)
        {
            if (competition.Scored.Count < competition.Rules.Functions.Count)
                yield return "The score is partial: the weights of these problems were scaled to add up to 1.";
            yield return "The score has no threshold, so where all algorithms reach the optimum, last digits "
                + "decide who gets 0 and who gets 1.";
        }
        if (CompetitionScores.LacksWeights(competition.Rules, competition.Fields))
            yield return "The protocol has no weight for some of these dimensions, so all weigh the same.";
        if (competition.Fields.Any(field => field.Entrants.DistinctBy(runs => runs.Errors.Length).Count() > 1))
            yield return "The algorithms have different numbers of runs, so their scores are not comparable.";
        if (competition.Those(runs => double.IsInfinity(runs.Worst)) is { Count: > 0 } failing)
            yield return $"Some runs of {List(names.Of(failing))} have no result, and count as infinitely bad.";
        if (
            competition.Rules.Score == ScoreRule.RanksOfRuns
            && competition.Those(runs => runs.LacksSolvingTimes) is { Count: > 0 } untimed
        )
            yield return $"Some solved runs of {List(names.Of(untimed))} do not say when they were solved, "
                + "and count as solved at the end of the budget.";
        if (competition.Analysis.CoarseAlgorithms.Count > 0)
            yield return "Some results were printed with fewer digits than others. Like the organisers, the score does "
                + "not round them alike, so printed digits can decide between runs that found the same point.";
    }
}
