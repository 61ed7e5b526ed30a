using Workbench.Analysis.Scores;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Sdk.Hosting;
using Workbench.Tuning.Racing;

namespace Workbench.Tuning;

/// <summary>A trial that a race waits for, and the way to tell it the result.</summary>
internal sealed record TrainingRun(PlannedTrial Trial, Action<TrialRecord, TrialDetail> End);

/// <summary>One algorithm's races: it turns the runs that they want into trials, and results into standings.</summary>
internal sealed class AlgorithmTuning
{
    // An algorithm that cannot run at all should say so before it has spent a race's worth of timeouts.
    private const int FirstSample = 10;

    private readonly TuningPlan plan;
    private readonly IteratedRace races;
    private readonly Dictionary<Entrant, PlannedAlgorithm> configured = [];
    private readonly Dictionary<(string, int), Scoring> scorings;
    private readonly Dictionary<(Entrant, int), TrialRecord> results = [];

    public AlgorithmTuning(Tunable algorithm, TuningPlan plan)
    {
        this.plan = plan;
        Algorithm = algorithm;
        races = new IteratedRace(
            algorithm.Parameters,
            algorithm.Start,
            IsAllowed,
            plan.Runs,
            plan.Definition.Seed,
            algorithm.WithoutUnused
        );
        scorings = plan.Training.Problems.ToDictionary(
            problem => (problem.Objective, problem.Dimension),
            problem => new Scoring(problem, problem.OptimumKnown, plan.Definition.Precision)
            {
                SolvedError = Math.Max(plan.Definition.Precision, plan.Definition.Rules.StopError ?? 0),
            }
        );

        bool IsAllowed(double[] values) => algorithm.Configure(values).Fault is null;
    }

    public Tunable Algorithm { get; }

    /// <summary>The runs so far, by setting and then by instance. Settings are numbered from 1.</summary>
    public IEnumerable<(int Setting, TriedSetting Tried, TrialRecord Trial)> Trials =>
        from entrant in races.Tried.Index()
        let tried = Described(entrant.Item)
        from instance in entrant.Item.Results.Keys.Order()
        select (entrant.Index + 1, tried, results[(entrant.Item, instance)]);

    /// <summary>The trials of each round, which must all have ended before the next is asked for.</summary>
    /// <exception cref="InputException">No setting in the ranges is valid.</exception>
    /// <exception cref="TrialFailedException">No setting seems able to run.</exception>
    public IEnumerable<List<TrainingRun>> Rounds()
    {
        foreach (var round in races.Rounds())
        {
            if (results.Count == 0)
            {
                var spread = Enumerable.Range(0, FirstSample).Select(k => k * (round.Count - 1) / (FirstSample - 1));
                yield return [.. spread.Distinct().Select(place => RunOf(round[place]))];
                RefuseIfAllFailed();
            }
            yield return [.. round.Where(run => !results.ContainsKey((run.Entrant, run.Instance))).Select(RunOf)];
        }
        if (races.Best is null)
            throw new InputException(
                plan.Definition.FilePath,
                Algorithm.Entry.Tune?.Line,
                $"tune: no setting of {Algorithm.Label} in these ranges was valid; change them. "
                    + $"With the first: {Algorithm.Configure(Algorithm.Start).Fault}"
            );
    }

    /// <summary>Call it after the last round.</summary>
    public TuningRecord Record() =>
        new()
        {
            Budget = plan.Runs,
            Runs = results.Count,
            RankBy = plan.RankBy,
            Problems = [.. plan.Training.Problems.Select(TrainingProblem.Of)],
            Parameters = Algorithm.Parameters,
            Settings = races.Tried.Count(entrant => entrant.Results.Count > 0),
            Start = Algorithm.Spell(Algorithm.Start),
            Best = Algorithm.Spell(races.Best!.Values),
            Tried = [.. races.Tried.Where(entrant => entrant.Results.Count > 0).Select(Described)],
        };

    private TriedSetting Described(Entrant entrant) =>
        new(entrant.Iteration, entrant.Results.Count, Algorithm.Spell(entrant.Values));

    private TrainingRun RunOf(WantedRun wanted)
    {
        var entrant = wanted.Entrant;
        if (!configured.ContainsKey(entrant))
            configured[entrant] = Algorithm.Configure(entrant.Values).Algorithm;
        return new TrainingRun(plan.Training.Trial(configured[entrant], wanted.Instance), End);

        void End(TrialRecord trial, TrialDetail detail)
        {
            results[(entrant, wanted.Instance)] = trial;
            wanted.End(StandingOf(trial, detail));
        }
    }

    private Standing StandingOf(TrialRecord trial, TrialDetail detail)
    {
        var scoring = scorings[(trial.Slot.Objective, trial.Slot.Dimension)];
        var isTimed = plan.RankBy == RunOrder.Convergence && trial.IsFeasible;
        var reachedAt = isTimed ? Course.Of(trial, detail.Trace, scoring)?.End ?? trial.Evaluations : 0;
        return scoring.StandingOf(scoring.Of(trial)) with { ReachedAt = reachedAt };
    }

    private void RefuseIfAllFailed()
    {
        if (results.Values.Any(trial => trial.Status == TrialStatus.Ok))
            return;
        var first = Trials.First().Trial;
        throw new TrialFailedException(
            $"{Algorithm.Label} was not tuned, as its first runs all failed; mend the cause, and add --retry-failed\n"
                + $"  on {first.Slot.Objective}: {first.Message}"
        );
    }
}
