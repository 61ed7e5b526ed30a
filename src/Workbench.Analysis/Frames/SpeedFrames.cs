using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Frames;

/// <summary>The table of speed-ups, from the side of the headline's subject. A new column goes last.</summary>
internal static class SpeedFrames
{
    private const string All = "all";

    public static Frame Speedups(ExperimentAnalysis analysis)
    {
        var answer = Answer.Of(analysis);
        return new FrameBuilder<Row>(answer is null ? [] : [.. RowsOf(answer)])
            .Text("objective", row => row.Place.Objective)
            .Text("dimension", row => row.Place.Dimension)
            .Text("algorithm", _ => answer!.Main.Subject)
            .Text("rival", row => row.Rival)
            .Double("speedup", row => row.Factor)
            .Double("low", row => row.Bounds?.Low)
            .Double("high", row => row.Bounds?.High)
            .Build(analysis, row => row.Place.Budget);
    }

    private sealed record Place(
        string Objective,
        string Dimension,
        string? Budget,
        IReadOnlyList<ProblemAnalysis> Problems
    );

    private sealed record Row(Place Place, string Rival, double Factor, Interval<double>? Bounds);

    private static IEnumerable<Row> RowsOf(Answer answer)
    {
        var (analysis, main, _, _) = answer;
        var ranked = main.Ranking.Problems;
        var rivals = analysis.Algorithms.Where(label => label != main.Subject).ToList();
        analysis.Speedups.Prepare(main.Subject, rivals, ranked);
        foreach (var place in PlacesOf(analysis, ranked))
        {
            foreach (var rival in rivals)
            {
                // To resample the runs of every problem would take longer than all the rest of a report.
                if (place is { Objective: not All, Problems: [var one] } && ranked.Count > 1)
                {
                    if (analysis.Speedups.On(one, main.Subject, rival) is { } factor)
                        yield return new Row(place, rival, factor, null);
                }
                else if (analysis.Speedups.Of(main.Subject, rival, place.Problems) is { } speedup)
                    yield return new Row(place, rival, speedup.Factor, speedup.Bounds);
            }
        }
    }

    private static IEnumerable<Place> PlacesOf(ExperimentAnalysis analysis, IReadOnlyList<ProblemAnalysis> ranked)
    {
        foreach (var problem in ranked)
            yield return new(problem.Objective, Text(problem.Record.Dimension), problem.Step?.ToString(), [problem]);
        foreach (var own in ranked.GroupBy(problem => (problem.Objective, problem.Step)).Where(own => own.Count() > 1))
            yield return new(own.Key.Objective, All, own.Key.Step?.ToString(), [.. own]);
        foreach (var scope in analysis.Dimensions)
            yield return Of(scope, Text(scope.Dimension!.Value));
        foreach (var scope in analysis.Budgets.Append(analysis.Overall))
            yield return Of(scope, All);

        Place Of(Scope scope, string dimension) =>
            new(All, dimension, ComparisonFrames.BudgetOf(scope), [.. scope.Problems.Intersect(ranked)]);

        static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);
    }
}
