using Workbench.Core.Records;

namespace Workbench.Analysis.Scores;

/// <summary>The runs on one objective in one dimension.</summary>
internal sealed class ProblemAnalysis
{
    private readonly Dictionary<string, Sample> byAlgorithm;
    private readonly Lazy<OrderedRuns> final;
    private readonly Lazy<OrderedRuns> convergence;

    /// <param name="problem">The problem.</param>
    /// <param name="trials">Its trials.</param>
    /// <param name="results">The experiment that they belong to.</param>
    /// <param name="printedDigits">See <see cref="PrintedDigits"/>.</param>
    public ProblemAnalysis(
        ProblemRecord problem,
        IEnumerable<TrialRecord> trials,
        ResultSet results,
        IReadOnlyDictionary<string, int> printedDigits
    )
    {
        var trialsOf = trials.ToLookup(trial => trial.Slot.Algorithm);
        var labels = results.Experiment.Algorithms.Select(algorithm => algorithm.Label).Where(trialsOf.Contains);
        var usesErrors = problem.OptimumKnown && trials.All(trial => !trial.IsFeasible || trial.Error is not null);
        Scoring = new Scoring(problem, usesErrors, results.Experiment.Precision)
        {
            Digits = trialsOf.Min(own => printedDigits.GetValueOrDefault(own.Key, Rounding.MostDigits)),
        };
        Samples = [.. labels.Select(label => new Sample(label, [.. trialsOf[label]], Scoring, results.DetailOf))];
        byAlgorithm = Samples.ToDictionary(sample => sample.Algorithm);
        Horizon = Math.Max(1, Math.Max(problem.Budget ?? 0, trials.Max(trial => trial.Evaluations)));

        final = new(() => Ordered(RunOrder.Final));
        convergence = new(() => HasSolvingTimes ? Ordered(RunOrder.Convergence) : final.Value);

        OrderedRuns Ordered(RunOrder order) => new(Samples, sample => sample.Standings(order));
    }

    public Scoring Scoring { get; }
    public ProblemRecord Record => Scoring.Problem;
    public string Objective => Record.Objective;

    /// <summary>The objective with its dimension, as sentences name it.</summary>
    public string Title => $"{Objective} in {Record.Dimension}-D";

    /// <summary>Of the algorithms that have runs here, in manifest order.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>The budget, or the longest run if that is longer or no budget is known.</summary>
    public long Horizon { get; }

    public bool AllSolve => Samples.All(sample => sample.Solved == sample.Runs);

    /// <summary>Whether some runs are solved, and all of those say when. If not, the two orders are one.</summary>
    public bool HasSolvingTimes => Samples.Any(sample => sample.Solved > 0) && Samples.All(sample => sample.IsTimed);

    public Sample this[string algorithm] => byAlgorithm[algorithm];

    public Sample? Find(string algorithm) => byAlgorithm.GetValueOrDefault(algorithm);

    public OrderedRuns In(RunOrder order) => order == RunOrder.Final ? final.Value : convergence.Value;

    /// <summary>The order that stands for the one asked for.</summary>
    public RunOrder Effective(RunOrder order) => HasSolvingTimes ? order : RunOrder.Final;
}
