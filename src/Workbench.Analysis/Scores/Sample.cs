using Workbench.Analysis.Statistics;
using Workbench.Core.Records;

namespace Workbench.Analysis.Scores;

/// <summary>All runs of one algorithm on one problem. There is at least one.</summary>
internal sealed class Sample
{
    private const int FewestRunsInAStratum = 5;
    private readonly Scoring scoring;
    private readonly Func<TrialRecord, TrialDetail> detailOf;
    private readonly Lazy<long?[]> solvedAt;

    public Sample(
        string algorithm,
        IReadOnlyList<TrialRecord> trials,
        Scoring scoring,
        Func<TrialRecord, TrialDetail> detailOf
    )
    {
        this.scoring = scoring;
        this.detailOf = detailOf;
        Algorithm = algorithm;
        Trials = trials;
        Longest = trials.Max(trial => trial.Status == TrialStatus.Ok ? trial.Evaluations : 0);
        Scores = [.. trials.Select(scoring.Of).Order()];
        Losses = [.. Scores.Where(score => score.IsFeasible).Select(score => score.Loss)];
        Solved = Scores.Count(scoring.IsSolved);

        var instances = trials.Index().GroupBy(run => run.Item.Slot.Instance, run => run.Index);
        var sorted = instances.OrderBy(instance => instance.Key).ToList();
        Instances = [.. sorted.Select(instance => instance.Key)];
        RunsByInstance = [.. sorted.Select(instance => instance.ToArray())];
        CanStratify = sorted.Count > 1 && RunsByInstance.All(runs => runs.Length >= FewestRunsInAStratum);

        solvedAt = new(() => [.. trials.Select(WhenSolved)]);

        long? WhenSolved(TrialRecord trial) =>
            scoring.IsSolved(scoring.Of(trial))
                ? trial.StatedSolvedAt ?? scoring.SolvedAt(trial, detailOf(trial).Trace)
                : null;
    }

    /// <summary>The algorithm's label.</summary>
    public string Algorithm { get; }

    public IReadOnlyList<TrialRecord> Trials { get; }

    /// <summary>Of every run, best first.</summary>
    public Score[] Scores { get; }

    /// <summary>Of the feasible runs, best first.</summary>
    public double[] Losses { get; }

    /// <summary>How many runs have an error that counts as 0.</summary>
    public int Solved { get; }

    /// <summary>The numbers of the instances that were run, rising.</summary>
    public int[] Instances { get; }

    /// <summary>For each of <see cref="Instances"/>, where its runs are in <see cref="Trials"/>.</summary>
    public int[][] RunsByInstance { get; }

    /// <summary>Whether it has several instances, each with enough runs to be compared on its own.</summary>
    public bool CanStratify { get; }

    /// <summary>
    /// For each trial, the evaluation at which it was solved; null if it was not, or does not say when.
    /// </summary>
    public IReadOnlyList<long?> SolvedAt => solvedAt.Value;

    /// <summary>Of the solved runs that say when, soonest first.</summary>
    public double[] SolvingTimes => field ??= [.. SolvedAt.OfType<long>().Order().Select(at => (double)at)];

    /// <summary>Whether every solved run says when it was solved.</summary>
    public bool IsTimed => SolvingTimes.Length == Solved;

    public int Runs => Scores.Length;

    /// <summary>The evaluations of its longest run that did not fail; 0 if none is known.</summary>
    public long Longest { get; }

    /// <summary>Whether more evaluations could have helped some run.</summary>
    public bool LeavesUnsolved => Math.Max(Solved, Trials.Count(scoring.HasReachedTarget)) + Failed < Runs;

    public int Failed => Scores.Count(score => score.Outcome == Outcome.Failed);

    /// <summary>Whether some run is known to have asked for its budget or its progress.</summary>
    public bool PacesItself => Trials.Any(trial => trial.ReadBudget == true);
    public bool AllFeasible => Losses.Length == Runs;
    public Score Median => Quantile(0.5);

    /// <summary>Of the feasible runs.</summary>
    public double? Mean => Descriptive.Mean(Losses);

    /// <summary>Of the feasible runs.</summary>
    public double? StandardDeviation => Descriptive.StandardDeviation(Losses);

    /// <summary>Of the solved runs.</summary>
    public double? MedianSolvingTime => SolvingTimes.Length > 0 ? Descriptive.Quantile(SolvingTimes, 0.5) : null;

    public double? MeanSolvingTime => Descriptive.Mean(SolvingTimes);
    public double? SolvingTimeDeviation => Descriptive.StandardDeviation(SolvingTimes);

    /// <summary>The run with the best score before any rounding; of equals, the first.</summary>
    public TrialRecord BestTrial => Trials.MinBy(scoring.Unrounded)!;

    public Interval<Score>? MedianInterval() => Bootstrap.Median(Scores, (low, high) => Score.Between(low, high, 0.5));

    public Interval<double>? MedianSolvingTimeInterval() =>
        Bootstrap.Median(SolvingTimes, (low, high) => (low + high) / 2);

    public Score Quantile(double level)
    {
        var position = level * (Runs - 1);
        return Score.Between(Scores[(int)position], Scores[(int)Math.Ceiling(position)], position % 1);
    }

    /// <summary>Where each trial stands in the final order.</summary>
    public Standing[] Standings() => [.. Trials.Select(trial => scoring.StandingOf(scoring.Of(trial)))];

    /// <summary>Null if it has no trace. It is read anew each time.</summary>
    public Course? CourseOf(TrialRecord trial) =>
        Course.Of(trial, trial.IsFeasible ? detailOf(trial).Trace : [], scoring);

    /// <summary>When one of the trials first had its final score; null if it does not say.</summary>
    public long? ReachedAt(int run) =>
        scoring.IsSolved(scoring.Of(Trials[run])) ? SolvedAt[run]
        : scoring.Problem.IsNoisy ? null
        : CourseOf(Trials[run])?.End;
}
