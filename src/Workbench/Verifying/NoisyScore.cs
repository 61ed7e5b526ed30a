using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>Scores trials on an objective that was found to be noisy, as <c>reevaluate</c> would have.</summary>
internal static class NoisyScore
{
    /// <summary>So many are scored and stored together, so that a kill loses little.</summary>
    public const int MostAtOnce = 64;

    /// <returns>A trial for which the objective gave no answer is as it was.</returns>
    public static List<(TrialRecord Record, TrialDetail Detail)> Of(
        IReadOnlyList<(TrialRecord Record, TrialDetail Detail)> trials,
        PlannedInstance problem,
        Asker asker
    )
    {
        var asking = problem.Asking!;
        var lists = trials.Select(trial => Enumerable.Repeat(trial.Detail.BestPoint, asking.Scoring).ToArray());
        return
        [
            .. trials.Zip(asker.AskAtOnce(problem, [.. lists]), (trial, answers) =>
                Scored(trial.Record, trial.Detail, answers, asking)
            ),
        ];
    }

    private static (TrialRecord, TrialDetail) Scored(
        TrialRecord record,
        TrialDetail detail,
        List<PointAnswer> answers,
        Asking asking
    )
    {
        if (answers.TrueForAll(answer => answer.Values.Length == 0))
            return (record, detail);
        var seen = new TrialOutcome
        {
            Evaluations = record.Evaluations,
            Best = record.Best!.Value,
            Violation = record.Violation ?? 0,
            Error = record.Error,
            BestPoint = detail.BestPoint,
            NaNs = record.NaNs,
            Trace = [.. detail.Trace.Select(point => new Sample(point.Evaluations, point.Value))],
            Series = new Dictionary<string, List<Sample>>(),
            Stop = StopReason.Returned,
            IgnoredStop = false,
        };
        try
        {
            var values = answers.Select(answer => answer.Values.Length > 0 ? answer.Values : [double.NaN]);
            var result = TrialResult.Of(Reevaluation.Scored(seen, asking.Problem, values));
            var scored = record with
            {
                Best = result.Best,
                Error = result.Error,
                Violation = result.Violation,
                NaNs = result.NaNs,
                Message = result.Message ?? record.Message,
                Asked = 1 + asking.Scoring,
            };
            return (scored, result.Detail with { Series = detail.Series, Milestones = detail.Milestones });
        }
        catch (TrialFailedException e)
        {
            return (record.Failing(e.Message), detail);
        }
    }
}
