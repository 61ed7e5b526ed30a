using Microsoft.Data.Analysis;
using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Frames;

namespace Workbench.Analysis;

/// <summary>
/// An experiment's results as data frames, with the columns of the CSV files of the same names. Rows are in manifest
/// order, <c>algorithm</c> and <c>objective</c> hold labels, and a value that does not exist is null. With several
/// budgets, a table ends with the column <c>budget</c>.
/// </summary>
public sealed class ResultTables
{
    internal ResultTables(ExperimentAnalysis analysis)
    {
        Trials = RunFrames.Trials(analysis).ToDataFrame();
        Summary = RunFrames.Summary(analysis).ToDataFrame();
        Solutions = RunFrames.Solutions(analysis).ToDataFrame();
        Failures = RunFrames.Failures(analysis).ToDataFrame();
        Timings = RunFrames.Timings(analysis).ToDataFrame();
        Comparisons = ComparisonFrames.Comparisons(analysis).ToDataFrame();
        Ranks = ComparisonFrames.Ranks(analysis).ToDataFrame();
        Overall = ComparisonFrames.Overall(analysis).ToDataFrame();
        Pairs = ComparisonFrames.Pairs(analysis).ToDataFrame();
        Scores = ScoreFrames.Scores(analysis).ToDataFrame();
        Ablation = AblationFrames.Effects(analysis).ToDataFrame();
        Speedups = SpeedFrames.Speedups(analysis).ToDataFrame();
    }

    /// <summary>
    /// A row for each trial: <c>algorithm, objective, dimension, instance, run, seed, status, evaluations, best, error,
    /// violation, solved_at</c>. Errors are raw, not rounded to the precision. Where <c>violation</c> is above 0,
    /// <c>best</c> is no result.
    /// </summary>
    public DataFrame Trials { get; }

    /// <summary>
    /// The scores of each algorithm on each problem: <c>algorithm, objective, dimension, runs, best, median, mean, std,
    /// worst</c>. Failed and infeasible runs count in <c>runs</c> and rank last; a statistic that would need their
    /// value is null.
    /// </summary>
    public DataFrame Summary { get; }

    /// <summary>
    /// Each algorithm's best run on each problem: <c>algorithm, objective, dimension, instance, run, best, violation,
    /// x, constraints</c>. The last two are text, with spaces between the values. Where variables have names, a last
    /// column <c>variables</c> gives those.
    /// </summary>
    public DataFrame Solutions { get; }

    /// <summary>
    /// How far each trial had come when it failed or timed out: <c>algorithm, objective, dimension, instance, run,
    /// status, evaluations, best_so_far, x, constraints</c>.
    /// </summary>
    public DataFrame Failures { get; }

    /// <summary>
    /// The processor time of each trial: <c>algorithm, objective, dimension, instance, run, evaluations,
    /// cpu_seconds</c>. It is the one table that differs from run to run.
    /// </summary>
    public DataFrame Timings { get; }

    /// <summary>
    /// The test of each algorithm against the baseline on each problem: <c>objective, dimension, algorithm, baseline,
    /// p, p_holm, a12, verdict</c> in the final order, and then the last four again with the prefix
    /// <c>convergence_</c>. A verdict is <c>better</c>, <c>worse</c> or <c>same</c>.
    /// </summary>
    public DataFrame Comparisons { get; }

    /// <summary>
    /// The Friedman ranks in each dimension, 1 being best: <c>dimension, algorithm, mean_rank, win_share</c> in the
    /// final order, and then <c>convergence_rank, convergence_win_share</c>.
    /// </summary>
    public DataFrame Ranks { get; }

    /// <summary>
    /// The ranks over all dimensions, with the columns of <see cref="Ranks"/> but for <c>dimension</c>.
    /// </summary>
    public DataFrame Overall { get; }

    /// <summary>
    /// Each algorithm against each other across the problems: <c>dimension, order, algorithm, rival, wins, ties,
    /// losses, r_plus, r_minus, p, p_holm, verdict</c>. The dimension is text, as it may be <c>all</c>.
    /// </summary>
    public DataFrame Pairs { get; }

    /// <summary>
    /// The score of the competition that the manifest's <c>protocol</c> names, and its parts: <c>score, algorithm,
    /// value</c>. The total has the protocol's name. Without such a score there are no rows.
    /// </summary>
    public DataFrame Scores { get; }

    /// <summary>
    /// What each part under a manifest's <c>ablate</c> adds: <c>algorithm, part, form, order, group, a12, a12_low,
    /// a12_high, unit, p, p_holm, verdict, wins, ties, losses, speedup, speedup_low, speedup_high</c>. Without an
    /// ablation there are no rows.
    /// </summary>
    public DataFrame Ablation { get; }

    /// <summary>
    /// How many times faster the headline's algorithm is than each rival: <c>objective, dimension, algorithm, rival,
    /// speedup, low, high</c>. The first two are text, as they may be <c>all</c>.
    /// </summary>
    public DataFrame Speedups { get; }
}
