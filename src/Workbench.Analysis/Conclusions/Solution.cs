using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Conclusions;

/// <summary>The best point that any run found on a problem whose answer someone wants.</summary>
internal sealed record Solution(ProblemAnalysis Problem, TrialRecord Trial, TrialDetail Detail)
{
    /// <summary>Scores the runs by the objective's own values, such as costs, and not by errors.</summary>
    public Scoring ByValue { get; } = Problem.Scoring with { UsesErrors = false };

    /// <summary>Each algorithm's runs, scored <see cref="ByValue"/>.</summary>
    public IEnumerable<Sample> Values =>
        Problem.Samples.Select(sample => new Sample(sample.Algorithm, sample.Trials, ByValue, _ => TrialDetail.Empty));

    /// <summary>
    /// For designs and users' own problems. A benchmark function's best point is of no use to anyone.
    /// </summary>
    public static IEnumerable<Solution> Of(ExperimentAnalysis analysis)
    {
        // Of several budgets, the largest is where the best point is to be expected.
        var largest = analysis.Budgets.LastOrDefault()?.Step;
        var problems = analysis.Problems.Where(problem => problem.Step is null || problem.Step == largest);
        foreach (var problem in problems.Where(problem => IsWanted(problem, analysis.Experiment)))
        {
            var best = problem.Samples.Select(sample => sample.BestTrial).MinBy(problem.Scoring.Unrounded)!;
            if (best is { Status: TrialStatus.Ok, Best: not null })
                yield return new Solution(problem, best, analysis.Results.DetailOf(best));
        }
    }

    private static bool IsWanted(ProblemAnalysis problem, Experiment experiment) =>
        problem.Record.Id != AlgorithmRecord.ImportedId
        && (
            problem.Record.Constrained
            || problem.Record.Variables is not null
            || problem.Record.IsDefinedInManifest
            || experiment.Plugins.Any(plugin => plugin.Name == problem.Record.Plugin && !plugin.Bundled)
        );
}
