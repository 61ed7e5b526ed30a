using Workbench.Analysis.Scores;
using Workbench.Core.Records;

namespace Workbench.Analysis.Traces;

/// <summary>One run's best feasible loss over time. A failed or infeasible run never has one.</summary>
internal sealed class RunTrace
{
    private readonly TracePoint[] losses;

    /// <param name="trial">The run.</param>
    /// <param name="detail">Its trace.</param>
    /// <param name="problem">Its problem.</param>
    /// <param name="goal">The error at which a run has no reason to go on.</param>
    public RunTrace(TrialRecord trial, TrialDetail detail, ProblemAnalysis problem, double goal)
    {
        var lossOf = problem.Scoring.LossesOf(trial);
        losses = trial.IsFeasible
            ? Array.ConvertAll(detail.Trace, point => point with { Value = lossOf(point.Value) })
            : [];
        // A crash must not make an algorithm look cheap.
        Spent = trial.Status == TrialStatus.Ok ? trial.Evaluations : problem.Horizon;
        Series = trial.Status == TrialStatus.Ok ? detail.Recorded : [];
        GaveUp = Spent < problem.Horizon && !(trial.Error <= goal) && !problem.Scoring.HasReachedTarget(trial);
    }

    /// <summary>The evaluations that the run is charged with if it misses a target.</summary>
    public long Spent { get; }

    /// <summary>Whether it stopped unsolved with evaluations to spare.</summary>
    public bool GaveUp { get; }

    public IReadOnlyList<Series> Series { get; }
    public bool IsEmpty => losses.Length == 0;

    /// <summary>
    /// The loss at each of some rising counts of evaluations; infinite before the first feasible point.
    /// </summary>
    public double[] LossesAt(long[] evaluations)
    {
        var result = new double[evaluations.Length];
        var next = 0;
        var best = double.PositiveInfinity;
        for (var i = 0; i < result.Length; i++)
        {
            while (next < losses.Length && losses[next].Evaluations <= evaluations[i])
            {
                best = Math.Min(best, losses[next].Value);
                next++;
            }
            result[i] = best;
        }
        return result;
    }

    /// <summary>The evaluations at which each target was first reached, for as many targets as were.</summary>
    public List<long> Runtimes()
    {
        List<long> runtimes = [];
        foreach (var point in losses)
        {
            while (runtimes.Count < Checkpoints.Targets.Count && point.Value <= Checkpoints.Targets[runtimes.Count])
                runtimes.Add(Math.Max(1, point.Evaluations));
        }
        return runtimes;
    }
}
