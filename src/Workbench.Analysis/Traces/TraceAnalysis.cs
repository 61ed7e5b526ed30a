using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Traces;

/// <summary>
/// The statistics of the runs' traces. Each thread holds the details of only one algorithm on one problem at a time.
/// </summary>
internal sealed class TraceAnalysis
{
    private readonly Dictionary<ProblemAnalysis, ProblemTraces> problems;
    private readonly Dictionary<Scope, ScopeTraces> scopes = [];

    public TraceAnalysis(ExperimentAnalysis analysis)
    {
        var traces = Concurrently.Map(analysis.Problems, problem => new ProblemTraces(problem, analysis.Results));
        problems = analysis.Problems.Zip(traces).ToDictionary();
        var affected = analysis.Problems.Count(problem => problem.Samples.Any(own => FinishesEarly(problem, own)));
        OftenFinishEarly = 4 * affected > analysis.Problems.Count;
    }

    /// <summary>Whether, on over a quarter of the problems, some algorithm is done within 3% of the budget.</summary>
    public bool OftenFinishEarly { get; }

    public ScopeTraces Of(Scope scope)
    {
        if (!scopes.ContainsKey(scope))
            scopes[scope] = new ScopeTraces(scope, problems);
        return scopes[scope];
    }

    /// <summary>Null where the algorithm has no runs, or its runs have no traces.</summary>
    public SampleTraces? Find(ProblemAnalysis problem, string algorithm) => problems[problem].Find(algorithm);

    private bool FinishesEarly(ProblemAnalysis problem, Sample sample)
    {
        if (Find(problem, sample.Algorithm) is not { } traces)
            return false;
        var early = Checkpoints.AtPercent(problem.Horizon, 3);
        return traces.Convergence[^1].Effort < early || (problem.Scoring.UsesErrors && traces.MedianLossAt(early) == 0);
    }
}
