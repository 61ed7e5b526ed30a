using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;
using Workbench.Loading;
using Workbench.Watching.Tracing;

namespace Workbench.Watching;

/// <summary>A trial, and how much of it to show.</summary>
internal sealed record TraceRequest(
    ManifestRequest Manifest,
    TrialChoice Choice,
    Excerpt Generations,
    int Digits,
    int Variables
);

/// <summary>Replays one trial, and words some of its generations as a hand calculation.</summary>
internal sealed class TraceTrial(Loader loader)
{
    public (TrialResult Result, ProblemRecord Problem) Execute(
        TraceRequest request,
        Action<PlannedTrial> onChosen,
        Action<string> print
    )
    {
        // Narration must be allowed before any plugin's code runs.
        Sdk.Narration.Listening.Allow();
        if (request.Choice.Algorithms.Count > 1)
            throw new InputException(null, null, "--algorithm: a trace follows one algorithm; name only one");
        var plan = loader.PlanToReplay(request.Manifest);
        var trial = request.Choice.Among(plan)[0];
        onChosen(trial);
        return (
            HandCalculation.Print(trial, request.Generations, request.Digits, request.Variables, print),
            plan.RecordOf(trial)
        );
    }
}
