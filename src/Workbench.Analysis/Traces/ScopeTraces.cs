using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;

namespace Workbench.Analysis.Traces;

/// <summary>The course of the runs on the problems of a scope.</summary>
internal sealed class ScopeTraces
{
    private readonly IReadOnlyDictionary<ProblemAnalysis, ProblemTraces> traces;

    public ScopeTraces(Scope scope, IReadOnlyDictionary<ProblemAnalysis, ProblemTraces> traces)
    {
        this.traces = traces;
        Scope = scope;
        Algorithms = [.. scope.Algorithms.Where(HasTraces)];
        Problems = [.. scope.Problems.Where(problem => Algorithms.Count > 0 && AllHaveTraces(problem))];
        TargetProblems = [.. Problems.Where(problem => problem.Scoring.UsesErrors)];

        // A sample without any result has empty traces, which say nothing of whether its algorithm logs them.
        bool HasTraces(string label)
        {
            var scored = scope.Problems.Where(at => at.Find(label)?.Losses.Any(double.IsFinite) == true).ToList();
            return scored.Count == 0 || scored.Exists(problem => Find(problem, label) is not null);
        }

        bool AllHaveTraces(ProblemAnalysis problem) => Algorithms.All(label => Find(problem, label) is not null);
    }

    public Scope Scope { get; }

    /// <summary>The labels of those that have traces, in manifest order.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    /// <summary>Those on which all of <see cref="Algorithms"/> have traces.</summary>
    public IReadOnlyList<ProblemAnalysis> Problems { get; }

    /// <summary>Those of <see cref="Problems"/> whose optimum is known.</summary>
    public IReadOnlyList<ProblemAnalysis> TargetProblems { get; }

    /// <summary>
    /// At each of <see cref="Checkpoints.Percents"/>, an algorithm's mean win share. It needs <see cref="Problems"/>.
    /// </summary>
    public double[] WinSharesOf(string algorithm)
    {
        var functions = Problems.GroupBy(problem => problem.Function, problem => traces[problem]).ToList();
        return
        [
            .. Checkpoints.Percents.Select(
                (_, moment) =>
                    Rounding.Share(functions.Average(own => own.Average(at => at.WinShareAt(moment, algorithm))))
            ),
        ];
    }

    public bool HasRestarts =>
        Algorithms.Any(label => RuntimesOf(label, TargetProblems).Exists(own => own.HasRestarts));

    public SampleTraces? Find(ProblemAnalysis problem, string algorithm) => traces[problem].Find(algorithm);

    /// <summary>
    /// An algorithm's ECDF averaged over some problems, against the evaluations divided by the dimension.
    /// </summary>
    public IEnumerable<(double PerDimension, double Share)> Ecdf(IReadOnlyList<ProblemAnalysis> problems, string label)
    {
        var runtimes = RuntimesOf(label, problems);
        var longest = problems.MaxBy(problem => (double)problem.Horizon / problem.Record.Dimension)!;
        double dimension = longest.Record.Dimension;
        foreach (var evaluations in Checkpoints.UpTo(longest.Horizon))
        {
            var shares = problems.Select(
                (at, i) => runtimes[i].ShareReached(evaluations * (at.Record.Dimension / dimension))
            );
            yield return (evaluations / dimension, shares.Average());
        }
    }

    /// <summary>Whether any run reaches any target on these problems.</summary>
    public bool ReachesTargets(IReadOnlyList<ProblemAnalysis> problems) =>
        Algorithms.Any(label => RuntimesOf(label, problems).Exists(own => own.Successes[0] > 0));

    /// <summary>Who has the largest win share, at the first checkpoint and wherever that changes.</summary>
    public IReadOnlyList<(int Percent, IReadOnlyList<string> Leaders)> LeadChanges()
    {
        var shares = Algorithms.Select(WinSharesOf).ToList();
        List<(int Percent, IReadOnlyList<string> Leaders)> changes = [];
        foreach (var (moment, percent) in Checkpoints.Percents.Index())
        {
            var best = shares.Max(own => own[moment]);
            var leaders = Algorithms.Where((_, i) => shares[i][moment] == best).ToList();
            if (changes.Count == 0 || !changes[^1].Leaders.SequenceEqual(leaders))
                changes.Add((percent, leaders));
        }
        return changes;
    }

    private List<Runtimes> RuntimesOf(string algorithm, IEnumerable<ProblemAnalysis> problems) =>
        [.. problems.Select(problem => Find(problem, algorithm)!.Runtimes!)];
}
