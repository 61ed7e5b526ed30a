using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Loading;

namespace Workbench.Running;

/// <summary>Runs one trial again, with the same numbers, and without touching the store.</summary>
internal sealed class ReplayTrial(Loader loader, Confirmations confirmations, WorkerPool pool)
{
    public (TrialResult Result, ProblemRecord Problem) Execute(
        RunRequest request,
        string code,
        Action<PlannedTrial> onFound
    )
    {
        var plan = confirmations.AppliedTo(loader.PlanToReplay(request.Manifest), request.Work);
        var trial = plan.Trials.FirstOrDefault(trial =>
            trial.Slot.Code().Equals(code, StringComparison.OrdinalIgnoreCase)
        )
            ?? throw new InputException(
                plan.Definition.FilePath,
                null,
                $"has no trial with the code {Spelling.Quote(code)}; "
                    + "copy it from the report, and keep the labels as they were"
            );
        onFound(trial);
        var problem = plan.RecordOf(trial);

        // Nothing catches an exception in this process before a debugger has seen it.
        if (request.InProcess && System.Diagnostics.Debugger.IsAttached)
            return (
                TrialResult.Of(new TrialExecutor().Run(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed)),
                problem
            );

        var result = TrialResult.Failed("it did not run");
        pool.Run(
            [trial],
            request.OptionsFor(plan),
            giveUpRule: null,
            finished => result = finished[0].Result,
            CancellationToken.None
        );
        return (result, problem);
    }
}
