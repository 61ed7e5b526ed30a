using Workbench.Analysis.Scores;
using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Analysis.Comparisons;

/// <summary>
/// Some problems, such as those of one dimension, and the comparison over them in both orders of runs.
/// </summary>
internal sealed class Scope
{
    private readonly RunOrder leadingOrder;
    private readonly Contest final;
    private readonly Contest convergence;

    public Scope(IReadOnlyList<ProblemAnalysis> problems, Experiment experiment, TestRules rules)
    {
        Problems = problems;
        var dimensions = problems.Select(problem => problem.Record.Dimension).Distinct().ToList();
        Dimension = dimensions is [var only] ? only : null;
        var steps = problems.Select(problem => problem.Step).Distinct().ToList();
        Step = steps is [var step] ? step : null;
        MixesBudgets = steps.Count > 1;
        Algorithms =
        [
            .. experiment
                .Algorithms.Select(algorithm => algorithm.Label)
                .Where(label => problems.Any(problem => problem.Find(label) is not null)),
        ];
        leadingOrder = experiment.Report.Order;
        final = new Contest(Algorithms, problems, RunOrder.Final, rules);
        convergence = new Contest(Algorithms, problems, RunOrder.Convergence, rules);
    }

    /// <summary>Null if the problems have several.</summary>
    public int? Dimension { get; }

    /// <summary>Null unless all its problems are at one of several budgets.</summary>
    public Quantity? Step { get; }

    public bool MixesBudgets { get; }

    /// <summary>As sentences name it: "10-D", "all dimensions" or "10-D at 5,000 evaluations".</summary>
    public string Title => (Dimension is { } dimension ? $"{dimension}-D" : "all dimensions") + AtBudget;

    /// <summary>What follows the dimension in a title; nothing unless there are several budgets.</summary>
    public string AtBudget =>
        Step is { } step ? $" at {step.Title} evaluations"
        : MixesBudgets ? " over all budgets"
        : "";

    /// <summary>As file names have it: "10d", "all" or "10d-5000".</summary>
    public string Slug =>
        (Dimension is { } dimension ? $"{dimension}d" : "all")
        + (
            Step is { } step ? $"-{step}"
            : MixesBudgets ? "-all"
            : ""
        );

    public IReadOnlyList<ProblemAnalysis> Problems { get; }

    /// <summary>The labels of those with runs here, in manifest order.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>Whether some objective is here in more than one dimension, or at more than one budget.</summary>
    public bool RepeatsObjectives => Problems.DistinctBy(problem => problem.Objective).Count() < Problems.Count;

    /// <summary>False where no runs end level and say when, so that the two orders are one.</summary>
    public bool OrdersDiffer => Problems.Any(problem => problem.OrdersDiffer);

    /// <summary>In the order that leads the report.</summary>
    public Contest Leading => this[leadingOrder];

    public Contest Other => this[leadingOrder == RunOrder.Final ? RunOrder.Convergence : RunOrder.Final];

    /// <summary>The leading contest, and the other if the orders differ.</summary>
    public IReadOnlyList<Contest> Contests => OrdersDiffer ? [Leading, Other] : [Leading];

    public Contest this[RunOrder order] => order == RunOrder.Final ? final : convergence;
}
