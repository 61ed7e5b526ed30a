using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Comparisons;

/// <summary>The problems of one dimension, or of all, and the comparison over them in both orders of runs.</summary>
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
        Algorithms =
        [
            .. experiment
                .Algorithms.Select(algorithm => algorithm.Label)
                .Where(label => problems.Any(problem => problem.Find(label) is not null)),
        ];
        leadingOrder = experiment.Report.RankBy;
        final = new Contest(Algorithms, problems, RunOrder.Final, rules);
        convergence = new Contest(Algorithms, problems, RunOrder.Convergence, rules);
    }

    /// <summary>Null if the problems have several.</summary>
    public int? Dimension { get; }

    /// <summary>As sentences name it: "10-D" or "all dimensions".</summary>
    public string Title => Dimension is { } dimension ? $"{dimension}-D" : "all dimensions";

    /// <summary>As file names have it: "10d" or "all".</summary>
    public string Slug => Dimension is { } dimension ? $"{dimension}d" : "all";

    public IReadOnlyList<ProblemAnalysis> Problems { get; }

    /// <summary>The labels of those with runs here, in manifest order.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>Whether some objective is here in more than one dimension.</summary>
    public bool RepeatsObjectives => Problems.DistinctBy(problem => problem.Objective).Count() < Problems.Count;

    /// <summary>False where no run is known to be solved sooner than another, so that the two orders are one.</summary>
    public bool OrdersDiffer => Problems.Any(problem => problem.HasSolvingTimes);

    /// <summary>In the order that leads the report.</summary>
    public Contest Leading => this[leadingOrder];

    public Contest Other => this[leadingOrder == RunOrder.Final ? RunOrder.Convergence : RunOrder.Final];

    /// <summary>The leading contest, and the other if the orders differ.</summary>
    public IReadOnlyList<Contest> Contests => OrdersDiffer ? [Leading, Other] : [Leading];

    public Contest this[RunOrder order] => order == RunOrder.Final ? final : convergence;
}
