using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Analysis.Traces;
using Workbench.Core.Records;
using Workbench.Core.Suites;

namespace Workbench.Analysis.Protocols;

/// <summary>
/// One algorithm's runs on a problem with a known optimum, as a competition sees them: with all their digits, and with
/// errors up to 1e-8 as 0. A run without a result has an infinite error.
/// </summary>
internal sealed class EntrantRuns(Sample sample, ProblemAnalysis problem, ResultSet results, Competition rules)
{
    public string Algorithm => sample.Algorithm;
    public IReadOnlyList<TrialRecord> Trials => sample.Trials;

    /// <summary>The problem's own, or else the competition's: a table of results need not state one.</summary>
    public long Budget =>
        problem.Record.Budget is null
            ? Math.Max(problem.Horizon, rules.BudgetIn(problem.Record.Dimension) ?? 0)
            : problem.Horizon;

    /// <summary>In the order of the trials.</summary>
    public double[] Errors { get; } =
    [.. sample.Trials.Select(trial => trial.IsFeasible ? Floored(trial.Error) : double.PositiveInfinity)];

    public double Best => Errors.Min();
    public double Worst => Errors.Max();
    public double Median => Descriptive.Median(Errors);

    /// <summary>Summed in rising order, so that the same errors in another order give the same mean.</summary>
    public double Mean => Descriptive.Mean([.. Errors.Order()])!.Value;
    public double? StandardDeviation => Descriptive.StandardDeviation(Errors);

    /// <summary>Whether some run has a result but no history.</summary>
    public bool LacksTraces => Trials.Any(trial => trial.IsFeasible && results.DetailOf(trial).Trace.Length == 0);

    /// <summary>Whether some run is solved but does not say when.</summary>
    public bool LacksSolvingTimes => Trials.Where((_, i) => Errors[i] == 0).Any(trial => SolvedAt(trial) is null);

    /// <summary>For each run, the evaluation at which it was solved, or else the budget.</summary>
    public long[] Terminations() =>
        [.. Trials.Select((trial, i) => (Errors[i] == 0 ? SolvedAt(trial) : trial.StatedSolvedAt) ?? Budget)];

    /// <summary>For each run, its error at each of some rising counts of evaluations.</summary>
    public double[][] ErrorsAt(long[] checkpoints) =>
        [.. Trials.Select((trial, i) => ErrorsAt(checkpoints, trial, Errors[i]))];

    /// <summary>For each run, its best point after so many evaluations, feasible or not.</summary>
    public IEnumerable<ConstrainedPoint> PointsAt(long evaluations) =>
        Trials.Select(trial => ConstrainedPoint.Of(trial, results.DetailOf(trial), problem.Scoring, evaluations));

    /// <summary>Whether some run went past this count of evaluations without a note of its best point there.</summary>
    public bool LacksMilestone(long evaluations) =>
        Trials.Any(trial =>
            trial.Status == TrialStatus.Ok
            && trial.Evaluations > evaluations
            && results.DetailOf(trial).Milestones.All(noted => noted.Evaluations != evaluations)
        );

    /// <summary>For each run that gets to this error, the evaluation at which it does.</summary>
    public IEnumerable<long> Reaching(double error) =>
        Trials.Where(trial => trial.Error <= error).Select(trial => FirstAt(error, trial) ?? trial.Evaluations);

    private double[] ErrorsAt(long[] checkpoints, TrialRecord trial, double final)
    {
        var losses = new RunTrace(trial, results.DetailOf(trial), problem, Competition.Precision).LossesAt(checkpoints);
        return [.. losses.Select((loss, k) => checkpoints[k] >= Budget ? final : Floored(loss))];
    }

    private long? SolvedAt(TrialRecord trial) => trial.StatedSolvedAt ?? FirstAt(Competition.Precision, trial);

    private long? FirstAt(double error, TrialRecord trial) =>
        (problem.Scoring with { SolvedError = error }).SolvedAt(trial, results.DetailOf(trial).Trace);

    private static double Floored(double? error) =>
        error <= Competition.Precision ? 0 : error ?? double.PositiveInfinity;
}

/// <summary>The runs of every algorithm of an experiment on one problem, in manifest order.</summary>
internal sealed record Field(ProblemAnalysis Problem, IReadOnlyList<EntrantRuns> Entrants)
{
    public int Dimension => Problem.Record.Dimension;

    /// <summary>
    /// For each algorithm, the pairs of runs that it wins against the others, with a half for a tie. This is its rank
    /// sum less n(n + 1)/2, where the best of all runs has the highest rank.
    /// </summary>
    /// <param name="keysOf">For each run of an algorithm, what orders it: the smaller the better.</param>
    public double[] Wins<T>(Func<EntrantRuns, IEnumerable<T>> keysOf)
        where T : IComparable<T>
    {
        var ranks = MidRanks.Of(Entrants.SelectMany(keysOf)).Ranks;
        var wins = new double[Entrants.Count];
        var first = 0;
        foreach (var (k, entrant) in Entrants.Index())
        {
            var runs = entrant.Errors.Length;
            wins[k] = ranks.Skip(first).Take(runs).Sum(rank => ranks.Length + 1 - rank) - runs * (runs + 1.0) / 2;
            first += runs;
        }
        return wins;
    }
}
