using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Analysis.Traces;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Viewing;

/// <summary>Where a view cuts every run: after a count of evaluations, or else at a share of its budget.</summary>
internal sealed record CutPoint(Quantity? Count, double Percent)
{
    public const string Needs = "needs evaluations such as 5000 or 1000*D, or a share such as 50%";

    /// <returns>Null unless it reads like 5000, 1000*D or 50%.</returns>
    public static CutPoint? Parse(string text)
    {
        if (text.Trim() is [.. var share, '%'])
            return Numbers.Real(share.Trim()) is > 0 and <= 100 and { } percent ? new(null, percent) : null;
        return Quantity.Parse(text) is { Factor: > 0 } count ? new(count, 0) : null;
    }

    public override string ToString() => Count?.ToString() ?? $"{Phrases.Typed(Percent)}%";

    /// <exception cref="InputException">Some run does not say how it stood there.</exception>
    public ResultSet AppliedTo(ResultSet results, Blame blame)
    {
        var experiment = results.Experiment;
        var analysis = ExperimentAnalysis.Of(results).WithForms;
        if (analysis.HasSteps)
            throw blame("at", "these results have runs of their own at each of several budgets; leave it out");

        if (Count is null && analysis.Problems.FirstOrDefault(problem => problem.Record.Budget is null) is { } open)
            throw blame("at", $"the runs on {open.Title} have no common budget; give a count of evaluations");

        var counts = analysis.Problems.ToDictionary(problem => problem, problem => CountOn(problem, experiment));
        var cut = Concurrently
            .Map(analysis.Problems, problem => CutAt(counts[problem], problem, results, blame))
            .SelectMany(trials => trials)
            .ToDictionary(trial => trial.Slot);
        if (cut.Count == 0)
            return results;

        var budgets = counts.ToDictionary(
            each => (each.Key.Record.Objective, each.Key.Record.Dimension),
            each => each.Value
        );
        return results with
        {
            // Neither a competition's score nor a published mean is of cut runs.
            Experiment = experiment with
            {
                Problems = [.. experiment.Problems.Select(Limited)],
                Competition = null,
                Quoted = null,
                View = experiment.View! with { CutAt = Describe(counts) },
            },
            Trials = [.. results.Trials.Select(trial => cut.GetValueOrDefault(trial.Slot, trial))],
            DetailOf = trial =>
                cut.ContainsKey(trial.Slot)
                    ? CutRun.Of(results.DetailOf(trial), trial.Evaluations)
                    : results.DetailOf(trial),
        };

        // Where some budget was smaller still, the budgets stay unequal.
        ProblemRecord Limited(ProblemRecord problem)
        {
            if (!budgets.TryGetValue((problem.Objective, problem.Dimension), out var count) || count >= problem.Budget)
                return problem;
            var isCommon = count <= (problem.Budget ?? problem.LeastBudget);
            return isCommon ? problem with { Budget = count, LeastBudget = null } : problem;
        }
    }

    private static List<TrialRecord> CutAt(long count, ProblemAnalysis problem, ResultSet results, Blame blame)
    {
        var longer = problem
            .Samples.SelectMany(sample => sample.Trials)
            .Where(trial => CutRun.IsLonger(trial, count) || trial is { Status: TrialStatus.Ok, Evaluations: 0 });
        return
        [
            .. longer.Select(trial =>
                CutRun.Of(trial, results.DetailOf(trial).Trace, count, problem.Scoring)
                ?? throw blame("at", Obstacle(trial, problem))
            ),
        ];
    }

    private long AskedOn(ProblemAnalysis problem)
    {
        if (Count is { } count)
            return Math.Min(count.In(problem.Record.Dimension), problem.Horizon);
        return Math.Max(1, (long)(problem.Record.Budget!.Value * (decimal)Percent / 100));
    }

    // Our own traces are thinned, and only at their checkpoints are they equally up to date for every algorithm.
    private long CountOn(ProblemAnalysis problem, Experiment experiment)
    {
        var asked = AskedOn(problem);
        var isImported = experiment.Algorithms.All(algorithm => algorithm.Id == AlgorithmRecord.ImportedId);
        if (isImported || asked == problem.Horizon)
            return asked;
        IEnumerable<long> exact = problem.Record.Budget is { } budget ? Checkpoints.UpTo(budget) : Checkpoints.Grid;
        return exact.Last(count => count <= asked);
    }

    private string Describe(Dictionary<ProblemAnalysis, long> counts)
    {
        var asked = Count is { } count ? $"{count.Title} evaluations" : $"{this} of their budget";
        return counts.All(each => each.Value == AskedOn(each.Key))
            ? asked
            : $"{Phrases.Range(counts.Values)} evaluations, where their traces are last exact before {asked}";
    }

    private static string Obstacle(TrialRecord trial, ProblemAnalysis problem) =>
        problem.Record.IsNoisy
            ? $"{problem.Objective} is noisy, so its traces hold lucky draws; leave it out with --objectives"
            : $"the runs of {trial.Slot.Algorithm} have no traces; leave it out with --algorithms";
}
