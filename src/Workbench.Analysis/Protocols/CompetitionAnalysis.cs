using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;

namespace Workbench.Analysis.Protocols;

/// <summary>An experiment as a competition judges it.</summary>
internal sealed class CompetitionAnalysis
{
    private CompetitionAnalysis(ExperimentAnalysis analysis, CompetitionEntry entry, Competition rules)
    {
        Analysis = analysis;
        Entry = entry;
        Rules = rules;
        Fields =
        [
            .. AtOneBudget(analysis, rules)
                .Where(problem => problem.Scoring.UsesErrors && rules.Score != ScoreRule.AdjustedValues)
                .Where(problem => problem.Samples.Count == analysis.Algorithms.Count)
                .Select(problem => new Field(problem, [.. problem.Samples.Select(own => RunsOf(own, problem))])),
        ];
    }

    public ExperimentAnalysis Analysis { get; }
    public CompetitionEntry Entry { get; }
    public Competition Rules { get; }

    /// <summary>For a score of errors: the problems with a known optimum on which every algorithm has runs.</summary>
    public IReadOnlyList<Field> Fields { get; }

    /// <summary>The total and then its parts; none if the competition has no score, or it cannot be computed.</summary>
    public IReadOnlyList<ScoreColumn> Scores =>
        field ??=
            Scored.Count == 0 || Untraced.Count > 0 ? []
            : Rules.Score == ScoreRule.AdjustedValues ? AdjustedValues.Of(Rules.Name, [.. Scored.Select(RecordsOn)])
            : CompetitionScores.Of(Rules, Fields);

    /// <summary>The problems that the score covers.</summary>
    public IReadOnlyList<ProblemAnalysis> Scored =>
        field ??=
            Rules.Score == ScoreRule.AdjustedValues
                ? [.. AtOneBudget(Analysis, Rules).Where(problem => !problem.Record.Maximize)]
                : [.. Fields.Select(own => own.Problem)];

    /// <summary>The algorithms' places in <see cref="ScoreColumn.Values"/>, the best total first.</summary>
    public IEnumerable<int> ByScore => Enumerable.Range(0, Analysis.Algorithms.Count).OrderBy(PlaceOf);

    /// <summary>The algorithms that lack the traces that the score needs.</summary>
    public IReadOnlyList<string> Untraced =>
        field ??= Rules.Score is ScoreRule.UScore or ScoreRule.AccuracyAndSpeed ? Those(runs => runs.LacksTraces) : [];

    /// <summary>Null unless the experiment names a protocol.</summary>
    public static CompetitionAnalysis? Of(ExperimentAnalysis analysis) =>
        analysis.Experiment.Competition is { Rules: { } rules } entry ? new(analysis, entry, rules) : null;

    /// <summary>Of several budgets, the problems at the competition's own, or else at the largest.</summary>
    public static IReadOnlyList<ProblemAnalysis> AtOneBudget(ExperimentAnalysis analysis, Competition rules)
    {
        var own = analysis.Budgets.FirstOrDefault(scope =>
            scope.Problems.All(at => at.Record.Budget == rules.BudgetIn(at.Record.Dimension))
        );
        var step = (own ?? analysis.Budgets.LastOrDefault())?.Step;
        return [.. analysis.Problems.Where(problem => problem.Step is null || step is null || problem.Step == step)];
    }

    public EntrantRuns RunsOf(Sample sample, ProblemAnalysis problem) => new(sample, problem, Analysis.Results, Rules);

    /// <summary>From 1; equal totals share a place.</summary>
    public int PlaceOf(int algorithm) =>
        1
        + Scores[0]
            .Values.Count(total =>
                Rules.LowerScoreWins ? total < Scores[0].Values[algorithm] : total > Scores[0].Values[algorithm]
            );

    /// <summary>The algorithms whose runs on some problem pass the test.</summary>
    public List<string> Those(Func<EntrantRuns, bool> test) =>
        [.. Fields.SelectMany(field => field.Entrants).Where(test).Select(runs => runs.Algorithm).Distinct()];

    private (int Dimension, ValueRecord?[] Records) RecordsOn(ProblemAnalysis problem) =>
        (
            problem.Record.Dimension,
            [
                .. Analysis.Algorithms.Select(label =>
                    problem.Find(label) is { } own ? ValueRecord.Of(RunsOf(own, problem)) : null
                ),
            ]
        );
}
