using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Analysis.Scores;

/// <summary>The runs on one objective in one dimension, at one budget.</summary>
internal sealed class ProblemAnalysis
{
    private readonly Dictionary<string, Sample> byAlgorithm;
    private readonly Lazy<OrderedRuns> final;
    private readonly Lazy<OrderedRuns> convergence;
    private readonly Lazy<Dictionary<Sample, Standing[]>?> timed;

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
            SolvedError = results.Experiment.SolvedError,
            Digits = trialsOf.Min(own => printedDigits.GetValueOrDefault(own.Key, Rounding.MostDigits)),
        };
        Samples = [.. labels.Select(label => new Sample(label, [.. trialsOf[label]], Scoring, results.DetailOf))];
        byAlgorithm = Samples.ToDictionary(sample => sample.Algorithm);
        Horizon = Math.Max(1, Math.Max(problem.Budget ?? 0, trials.Max(trial => trial.Evaluations)));

        SharesBudget =
            problem is { Budget: not null, Stop: not { Seconds: not null } }
            && results.Experiment.Protocol?.StopGenerations is null;
        timed = new(Timed);
        final = new(() => Ordered(RunOrder.Final));
        convergence = new(() => OrdersDiffer ? Ordered(RunOrder.Convergence) : final.Value);

        OrderedRuns Ordered(RunOrder order) => new(Samples, sample => Standings(sample, order));
    }

    public Scoring Scoring { get; }
    public ProblemRecord Record => Scoring.Problem;
    public string Objective => Record.PlainObjective;

    /// <summary>Problems with the same one count once across problems; see <see cref="ProblemFunctions"/>.</summary>
    public string Function
    {
        get => field ?? Objective;
        init;
    }

    /// <summary>Its place among several budgets; null if the experiment has one.</summary>
    public Quantity? Step => Record.Step?.Budget;

    public string Title => Record.Title;

    /// <summary>As file names have it.</summary>
    public string Slug => $"{Objective}-{Record.Dimension}d" + (Step is { } step ? $"-{step}" : "");

    /// <summary>Whether all were allowed the same evaluations, so that one that stops sooner has chosen to.</summary>
    public bool SharesBudget { get; }

    /// <summary>Of the algorithms that have runs here, in manifest order.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>The budget, or the longest run if that is longer or no budget is known.</summary>
    public long Horizon { get; }

    public bool AllSolve => Samples.All(sample => sample.Solved == sample.Runs);

    /// <summary>Whether some runs are solved, and all of those say when.</summary>
    public bool HasSolvingTimes => Samples.Any(sample => sample.Solved > 0) && Samples.All(sample => sample.IsTimed);

    public Sample this[string algorithm] => byAlgorithm[algorithm];

    public Sample? Find(string algorithm) => byAlgorithm.GetValueOrDefault(algorithm);

    public OrderedRuns In(RunOrder order) => order == RunOrder.Final ? final.Value : convergence.Value;

    /// <summary>Whether some runs end level, and say when they got there.</summary>
    public bool OrdersDiffer => timed.Value is not null;

    /// <summary>Where each of a sample's trials stands.</summary>
    public Standing[] Standings(Sample sample, RunOrder order) =>
        order == RunOrder.Convergence && timed.Value is { } all ? all[sample] : sample.Standings();

    public Standing MedianStanding(Sample sample, RunOrder order)
    {
        var sorted = Standings(sample, order).Order().ToList();
        return Standing.Between(sorted[(sample.Runs - 1) / 2], sorted[sample.Runs / 2], 0.5);
    }

    // Only the traces of runs that end level are read. If one of them does not say when, they all stay level.
    private Dictionary<Sample, Standing[]>? Timed()
    {
        var standings = Samples.ToDictionary(sample => sample, sample => sample.Standings());
        var levels = Samples
            .SelectMany(sample => Enumerable.Range(0, sample.Runs), (sample, run) => (Sample: sample, Run: run))
            .GroupBy(each => standings[each.Sample][each.Run])
            .Where(level => level.Key.Tier == Tier.Solved || (level.Key.Tier == Tier.Feasible && level.Count() > 1));
        var isTimed = false;
        foreach (var level in levels)
        {
            var times = level
                .Select(each => each.Sample.ReachedAt(each.Run))
                .TakeWhile(time => time is not null)
                .ToList();
            if (times.Count < level.Count())
                continue;
            isTimed = true;
            foreach (var ((sample, run), time) in level.Zip(times))
                standings[sample][run] = level.Key with { ReachedAt = time!.Value };
        }
        return isTimed ? standings : null;
    }
}
