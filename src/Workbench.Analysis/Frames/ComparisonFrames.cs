using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Frames;

/// <summary>
/// The tables of ranks and tests. A column without a prefix is in the final order, and a new one goes last.
/// </summary>
internal static class ComparisonFrames
{
    public static Frame Comparisons(ExperimentAnalysis analysis)
    {
        List<(string Algorithm, Comparison Final, Comparison Convergence)> rows = [];
        foreach (var problem in analysis.Problems)
        {
            foreach (var label in analysis.Algorithms)
            {
                if (analysis.AgainstBaseline(label, problem, RunOrder.Final) is { } final)
                    rows.Add((label, final, analysis.AgainstBaseline(label, problem, RunOrder.Convergence)!));
            }
        }
        return new FrameBuilder<(string Algorithm, Comparison Final, Comparison Convergence)>(rows)
            .Text("objective", row => row.Final.Problem.Objective)
            .Int32("dimension", row => row.Final.Problem.Record.Dimension)
            .Text("algorithm", row => row.Algorithm)
            .Text("baseline", _ => analysis.Experiment.Baseline)
            .Double("p", row => row.Final.P)
            .Double("p_holm", row => row.Final.PHolm)
            .Double("a12", row => row.Final.A12)
            .Text("verdict", row => WordFor(row.Final.Verdict))
            .Double("convergence_p", row => row.Convergence.P)
            .Double("convergence_p_holm", row => row.Convergence.PHolm)
            .Double("convergence_a12", row => row.Convergence.A12)
            .Text("convergence_verdict", row => WordFor(row.Convergence.Verdict))
            .Build(analysis, row => row.Final.Problem.Step?.ToString());
    }

    public static Frame Ranks(ExperimentAnalysis analysis) =>
        WithRanks(analysis, RanksOf(analysis.Dimensions).Int32("dimension", row => row.Scope.Dimension!.Value));

    public static Frame Overall(ExperimentAnalysis analysis) =>
        WithRanks(analysis, RanksOf([.. analysis.Budgets, analysis.Overall]));

    public static Frame Pairs(ExperimentAnalysis analysis)
    {
        List<Pair> rows = [];
        foreach (var scope in analysis.Dimensions)
            rows.AddRange(PairsOf(scope.Dimension!.Value.ToString(CultureInfo.InvariantCulture), scope, [scope]));
        foreach (var scope in analysis.Budgets.Append(analysis.Overall))
            rows.AddRange(PairsOf("all", scope, [.. scope.Problems.Select(analysis.DimensionOf).Distinct()]));
        return new FrameBuilder<Pair>(rows)
            .Text("dimension", row => row.Dimension)
            .Text("order", row => WordFor(row.Order))
            .Text("algorithm", row => row.Algorithm)
            .Text("rival", row => row.Rival)
            .Int32("wins", row => row.Tally.Wins)
            .Int32("ties", row => row.Tally.Ties)
            .Int32("losses", row => row.Tally.Losses)
            .Double("r_plus", row => row.Test.SignedRanks?.Positive)
            .Double("r_minus", row => row.Test.SignedRanks?.Negative)
            .Double("p", row => row.Test.P)
            .Double("p_holm", row => row.Test.PHolm)
            .Text("verdict", row => WordFor(row.Test.Verdict))
            .Build(analysis, row => BudgetOf(row.Scope));
    }

    private sealed record Pair(
        string Dimension,
        Scope Scope,
        RunOrder Order,
        string Algorithm,
        string Rival,
        Tally Tally,
        PairResult Test
    );

    // A scope's tally is the sum of its dimensions', which are known already.
    private static IEnumerable<Pair> PairsOf(string name, Scope scope, IReadOnlyList<Scope> dimensions)
    {
        if (scope.Leading.Ranking is null)
            return [];
        RunOrder[] orders = [RunOrder.Final, RunOrder.Convergence];
        var sides = orders.SelectMany(_ => scope.Algorithms, (order, algorithm) => (order, algorithm)).ToList();
        return Concurrently.Map(sides, side => RowsOf(side.order, side.algorithm).ToList()).SelectMany(rows => rows);

        IEnumerable<Pair> RowsOf(RunOrder order, string algorithm)
        {
            foreach (var rival in scope.Algorithms.Where(rival => rival != algorithm))
            {
                var tally = dimensions.Select(own => own[order].TallyOf(algorithm, rival)).Aggregate((a, b) => a + b);
                yield return new Pair(
                    name,
                    scope,
                    order,
                    algorithm,
                    rival,
                    tally,
                    scope[order].Pairs![algorithm, rival]
                );
            }
        }
    }

    private static FrameBuilder<(Scope Scope, string Label)> RanksOf(IEnumerable<Scope> scopes) =>
        new([.. scopes.SelectMany(scope => scope.Leading.Ranking?.Algorithms ?? [], (scope, label) => (scope, label))]);

    private static Frame WithRanks(ExperimentAnalysis analysis, FrameBuilder<(Scope Scope, string Label)> frame) =>
        frame
            .Text("algorithm", row => row.Label)
            .Double("mean_rank", row => row.Scope[RunOrder.Final].Ranking!.MeanRank(row.Label))
            .Double("win_share", row => row.Scope[RunOrder.Final].Ranking!.WinShare(row.Label))
            .Double("convergence_rank", row => row.Scope[RunOrder.Convergence].Ranking!.MeanRank(row.Label))
            .Double("convergence_win_share", row => row.Scope[RunOrder.Convergence].Ranking!.WinShare(row.Label))
            .Build(analysis, row => BudgetOf(row.Scope));

    public static string? BudgetOf(Scope scope) => scope.MixesBudgets ? "all" : scope.Step?.ToString();

    public static string WordFor(RunOrder order) => order == RunOrder.Final ? "final" : "convergence";

    public static string WordFor(Verdict verdict) =>
        verdict switch
        {
            Verdict.Better => "better",
            Verdict.Worse => "worse",
            _ => "same",
        };
}
