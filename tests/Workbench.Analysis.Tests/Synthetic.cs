using Workbench.Analysis.Comparisons;
using Workbench.Core.Records;

namespace Workbench.Analysis.Tests;

/// <summary>
/// Builds small result sets from final values. Problems have their optimum at 0 unless they are declared otherwise.
/// </summary>
internal sealed class Synthetic
{
    private readonly List<AlgorithmRecord> algorithms = [];
    private readonly List<ProblemRecord> problems = [];
    private readonly List<TrialRecord> trials = [];
    private readonly Dictionary<string, TrialDetail> details = [];
    private readonly Dictionary<TrialSlot, int> runs = [];

    /// <summary>The instance that the next runs are on.</summary>
    public int Instance { get; set; } = 1;

    public string Candidate { get; set; }
    public double Precision { get; set; } = 1e-8;
    public ReportOptions Options { get; set; } = new();

    public static ProblemRecord Problem(string objective, int dimension = 2, double? optimum = 0) =>
        new()
        {
            Objective = objective,
            Id = objective,
            Dimension = dimension,
            Budget = 100,
            OptimumKnown = optimum is not null,
            Instances = [new InstanceRecord(1, optimum)],
        };

    /// <summary>A run each of algorithms "A", "B", … on problems "f1", "f2", …, which are the rows.</summary>
    public static Synthetic Table(IEnumerable<double[]> rows)
    {
        var results = new Synthetic();
        foreach (var (i, row) in rows.Index())
        {
            results.With(Problem($"f{i + 1}", optimum: null));
            foreach (var (j, value) in row.Index())
                results.Runs($"{(char)('A' + j)}", $"f{i + 1}", value);
        }
        return results;
    }

    public Synthetic With(ProblemRecord problem)
    {
        problems.Add(problem);
        return this;
    }

    public Synthetic With(AlgorithmRecord algorithm)
    {
        algorithms.Add(algorithm);
        return this;
    }

    public Synthetic Runs(string algorithm, string objective, params IEnumerable<double> values)
    {
        foreach (var value in values)
            Run(algorithm, objective, value, trial => trial);
        return this;
    }

    public Synthetic Failed(string algorithm, string objective, TrialStatus status = TrialStatus.Failed) =>
        Run(algorithm, objective, 0, trial =>
            trial with
            {
                Status = status,
                Evaluations = 0,
                Best = null,
                Error = null,
                Violation = null,
                Message = "It broke.",
            }
        );

    public Synthetic Infeasible(string algorithm, string objective, double value, double violation) =>
        Run(algorithm, objective, value, trial => trial with { Error = null, Violation = violation });

    public Synthetic Traced(
        string algorithm,
        string objective,
        long evaluations,
        TracePoint[] trace,
        params Series[] series
    )
    {
        Run(algorithm, objective, trace[^1].Value, trial => trial with { Evaluations = evaluations });
        return Detailed(new TrialDetail([], trace, series));
    }

    /// <summary>Gives the last run its detail.</summary>
    public Synthetic Detailed(TrialDetail detail)
    {
        details[trials[^1].Key] = detail;
        return this;
    }

    /// <summary>Runs that are solved at these evaluations, and stop there.</summary>
    public Synthetic Solved(string algorithm, string objective, params IEnumerable<int> evaluations)
    {
        foreach (var evaluation in evaluations)
            Traced(algorithm, objective, evaluation, [new(1, 50 + trials.Count), new(evaluation, 0)]);
        return this;
    }

    /// <summary>Adds a run on the problem that was last declared with this objective.</summary>
    public Synthetic Run(string algorithm, string objective, double value, Func<TrialRecord, TrialRecord> change)
    {
        if (!algorithms.Exists(known => known.Label == algorithm))
            With(new AlgorithmRecord { Label = algorithm, Id = algorithm });
        if (!problems.Exists(known => known.Objective == objective))
            With(Problem(objective));
        var problem = problems.FindLast(known => known.Objective == objective);
        var slot = new TrialSlot(algorithm, objective, problem.Dimension, Instance, 0);
        runs[slot] = runs.GetValueOrDefault(slot) + 1;
        trials.Add(
            change(
                new TrialRecord
                {
                    Key = $"{trials.Count:x12}cafe",
                    Slot = slot with { Run = runs[slot] },
                    Status = TrialStatus.Ok,
                    Evaluations = problem.Budget ?? 0,
                    Best = value,
                    Error = problem.Instances[0].Optimum is { } optimum
                        ? Math.Max(0, problem.Maximize ? optimum - value : value - optimum)
                        : null,
                    Violation = 0,
                }
            )
        );
        return this;
    }

    public ResultSet Build() =>
        new(
            new Experiment
            {
                Name = "Test",
                Algorithms = algorithms,
                Problems = problems,
                Baseline = algorithms[0].Label,
                Candidate = Candidate,
                Precision = Precision,
                Report = Options,
            },
            trials,
            trial => details.GetValueOrDefault(trial.Key, TrialDetail.Empty)
        );

    public ExperimentAnalysis Analyse() => ExperimentAnalysis.Of(Build());
}
