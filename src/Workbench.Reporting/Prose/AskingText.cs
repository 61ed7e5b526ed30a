using Workbench.Core.Records;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Prose;

/// <summary>What was evaluated outside the budget to check the users' own code, for the methods.</summary>
internal static class AskingText
{
    public static IEnumerable<string> Of(Experiment experiment, PrintedNames names)
    {
        if (Objectives(problem => problem.Conduct is { IsSpared: false }) is { } asked)
            yield return $"To check {asked}, each run’s best point and a few other points were evaluated again, "
                + $"outside the budget.";
        if (Objectives(problem => problem.Conduct is { Remembers: true, IsNoisy: false }) is { } warm)
            yield return $"The values of {warm} depend on earlier evaluations, "
                + $"so a run whose best point gave another value was replayed to check it.";
        foreach (
            var problems in experiment
                .Problems.Where(problem => problem.Reevaluations > 0)
                .GroupBy(problem => problem.Reevaluations)
        )
            yield return $"On {List(problems.Select(problem => names[problem]).Distinct())}, "
                + $"a run’s best value is the mean of {Count(problems.Key, "fresh evaluation")} of its best point, "
                + $"outside the budget.";
        var stateful = experiment.Algorithms.Where(algorithm => algorithm.Conduct is { Remembers: true }).ToList();
        if (stateful.Count > 0)
            yield return $"Each run of {List(stateful.Select(algorithm => names[algorithm.Label]))} started in a new "
                + $"process, as its code carries state from run to run.";

        string? Objectives(Func<ProblemRecord, bool> test) =>
            experiment.Problems.Where(test).Select(problem => names[problem]).Distinct().ToList() is [_, ..] found
                ? List(found)
                : null;
    }
}
