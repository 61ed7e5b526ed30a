using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;

namespace Workbench.Analysis.Conclusions;

/// <summary>
/// Cuts runs with unequal budgets to the least of them. A run that may have paced itself by its budget is never cut:
/// L-SHADE beats itself, cut from ten times the budget, on nearly every function.
/// </summary>
internal static class EqualEvaluations
{
    // A trace is exact at counts that lie 12% apart, so one of them is always this near.
    private const double Slack = 1.06;

    /// <returns>Null if some run would have to be cut, and cannot be.</returns>
    public static ExperimentAnalysis? Of(ExperimentAnalysis analysis, IReadOnlyList<BudgetGap> gaps)
    {
        var results = analysis.Results;
        Dictionary<TrialSlot, TrialRecord> cut = [];
        Dictionary<ProblemRecord, long> budgets = new(ReferenceEqualityComparer.Instance);
        foreach (var (problem, shorter, _) in gaps)
        {
            var exact = Checkpoints.Grid.Where(count => count <= Slack * shorter.Longest).ToList();
            var below = exact.FindLast(count => count <= shorter.Longest);
            var choice = new[] { below, exact[^1] }
                .Distinct()
                .Select(count => (Count: count, Trials: CutAt(count, problem, results)))
                .FirstOrDefault(each => each.Trials is not null);
            if (choice.Trials is null)
                return null;
            budgets[problem.Record] = choice.Count;
            foreach (var trial in choice.Trials)
                cut[trial.Slot] = trial;
        }

        var experiment = results.Experiment with
        {
            Problems =
            [
                .. results.Experiment.Problems.Select(problem =>
                    budgets.TryGetValue(problem, out var count) ? problem with { Budget = count } : problem
                ),
            ],
        };
        var trials = results.Trials.Select(trial => cut.GetValueOrDefault(trial.Slot, trial));
        return ExperimentAnalysis.Of(
            results with
            {
                Experiment = experiment,
                Trials = [.. trials],
                DetailOf = DetailOf,
            }
        );

        TrialDetail DetailOf(TrialRecord trial)
        {
            var detail = results.DetailOf(trial);
            return cut.ContainsKey(trial.Slot) ? CutRun.Of(detail, trial.Evaluations) : detail;
        }
    }

    private static List<TrialRecord>? CutAt(long count, ProblemAnalysis problem, ResultSet results)
    {
        List<TrialRecord> cut = [];
        var trials = problem.Samples.SelectMany(sample => sample.Trials);
        foreach (var trial in trials.Where(trial => CutRun.IsLonger(trial, count)))
        {
            var shorter =
                trial.ReadBudget == false
                    ? CutRun.Of(trial, results.DetailOf(trial).Trace, count, problem.Scoring)
                    : null;

            // The rival's infeasible runs have a violation to be ranked by, and a cut one has none.
            if (shorter is { IsFeasible: true })
                cut.Add(shorter);
            else if (trial.Evaluations > Slack * count)
                return null;
        }
        return cut;
    }
}
