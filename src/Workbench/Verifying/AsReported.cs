using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>
/// Runs and scores a report's trials as its own run came to, from what that found of the users' code.
/// </summary>
internal sealed class AsReported(Experiment reported, Asker asker)
{
    private readonly ILookup<string, Conduct?> algorithms = reported.Algorithms.ToLookup(
        each => each.Label,
        each => each.Conduct
    );
    private readonly ILookup<(string, int), Conduct?> problems = reported.Problems.ToLookup(
        each => (each.Objective, each.Dimension),
        each => each.Conduct
    );

    public PlannedTrial Prepared(PlannedTrial trial) => trial.Given(OfAlgorithm(trial), OfProblem(trial));

    public TrialRecord Scored(PlannedTrial trial, TrialResult result) =>
        result.Status == TrialStatus.Ok && OfProblem(trial).IsNoisy && trial.Problem.Asking is { Scoring: > 0 }
            ? NoisyScore.Of([(result.ToRecord(trial), result.Detail)], trial.Problem, asker)[0].Record
            : result.ToRecord(trial);

    private Conduct OfAlgorithm(PlannedTrial trial) => algorithms[trial.Slot.Algorithm].FirstOrDefault() ?? new();

    private Conduct OfProblem(PlannedTrial trial) =>
        problems[(trial.Slot.Objective, trial.Slot.Dimension)].FirstOrDefault() ?? new();
}
